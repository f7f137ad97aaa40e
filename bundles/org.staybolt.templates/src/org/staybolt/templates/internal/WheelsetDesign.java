package org.staybolt.templates.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.staybolt.api.Template;

/** Writes a wheelset with its spring, journal and axle. */
final class WheelsetDesign {
    /** Names the kind of wheelset that has a crank axle. */
    static final String CRANKED = "cranked";

    /** Gives the thickness of a crank axle's webs and the length of its pins, in diameters of its journals. */
    private static final double WEB = 0.55;

    private static final double CRANK_PIN = 0.5;

    /** A coupled wheelset's spring has this many leaves. They are made thicker until they pass. */
    private static final double USUAL_LEAVES = 13;

    private final List<ElementWriter> written = new ArrayList<>();
    private final SizingLoop loop;
    private final GaugeProportions track;
    /** This factor scales the sizes. It is 1 for an axle of 12.7 tonnes. */
    private final double scale;

    /** Proportions the springs' leaves for axles that put this load on the rails. */
    WheelsetDesign(SizingLoop loop, GaugeProportions track, double load) {
        this.loop = loop;
        this.track = track;

        scale = Math.cbrt(3 * load / SettingsReader.GRAVITY / EngineProportions.REFERENCE_MASS);
    }

    /** Sets what the axles need to know of the vehicle. */
    void describe(ElementWriter vehicle, SettingValue gauge) {
        vehicle.set("material", "axle-steel")
                .set("gauge", gauge.text())
                .set("frameSpacing", track.frameSpacing())
                .set("journalSpacing", track.journalSpacing())
                .set("wheelSpacing", track.wheelSpacing());
    }

    /**
     * Writes an expression for a weight less that of each wheelset so far, so that a measured weight may be typed for
     * any of them.
     */
    String lessUnsprung(String weight, ElementWriter vehicle) {
        return written.stream()
                .map(wheelset ->
                        " - " + wheelset.path().substring(vehicle.path().length() + 1) + ".unsprungWeight")
                .collect(Collectors.joining("", weight, ""));
    }

    List<ElementWriter> written() {
        return List.copyOf(written);
    }

    /** Returns the diameter of the journals of one kind of wheelset. */
    double journal(String kind, double share) {
        return loop.size(kind + "Axle", 0.13 * Math.pow(scale, 1.2) * Math.sqrt(share));
    }

    private double wheelOffset() {
        return (track.wheelSpacing() - track.journalSpacing()) / 2;
    }

    /** A crank axle's journals are short, to leave room for its webs. */
    private double journalLength(String kind, double journal) {
        return Math.min((kind.equals(CRANKED) ? 0.9 : 1.1) * journal, 1.85 * wheelOffset());
    }

    /** Returns the distance between the two cranks of a crank axle, each as near to its journal as its web allows. */
    double crankSpacing() {
        double journal = journal(CRANKED, 1);
        return loop.sizes.atMost(
                track.journalSpacing() - journalLength(CRANKED, journal) - (2 * WEB + CRANK_PIN) * journal);
    }

    /** Returns the least distance between the cranks at which the two inner webs clear each other. */
    double leastCrankSpacing() {
        return (2 * WEB + CRANK_PIN) * journal(CRANKED, 1);
    }

    /**
     * Adds one wheelset.
     *
     * @param kind wheelsets of one kind share the size of their axles
     * @param share its share of the load
     * @param springLength the same for all, so that their stiffness follows the number of their leaves
     */
    ElementWriter write(ElementWriter around, String name, String kind, double wheel, double share, double springLength)
            throws Template.Refusal {
        double journal = journal(kind, share);
        if (journal > 0.3 * wheel) {
            throw new Template.Refusal(
                    "wheelDiameter",
                    "the wheels are too small for their load, since their axles would be " + loop.sizes.text(journal)
                            + " thick");
        }
        ElementWriter wheelset = around.part("locomotive:Wheelset", name)
                .set("unsprungWeight", "1.05 * totalMass")
                .set("tyreWidth", track.tyre())
                .set("rimThickness", Math.min(0.075 * wheel, 0.7 * track.tyre()))
                .count("spokes", 2 * Math.round(Math.min(10, 3 + 3.5 * wheel / track.gauge())))
                .set("spokeWidth", 0.03 * Math.min(wheel, 1.4 * scale))
                .set("spokeThickness", 0.45 * track.tyre())
                .set("bossDiameter", 1.75 * journal);
        written.add(wheelset);
        wheelset.part("springs:LeafSpring", "spring")
                .set("material", "spring-steel-modern")
                .count("count", Math.round(USUAL_LEAVES * share))
                .set("longest", springLength)
                .set("shortest", 0.24 * springLength)
                .set("leafThickness", loop.size("leaves", 0.009 * Math.pow(scale, 1.35)))
                .set("width", 0.75 * Math.min(track.tyre(), 0.16 * scale))
                .set("buckleWidth", 0.1 * springLength)
                .sizedBy("leaves");
        wheelset.part("shafts:Journal", "journal")
                .set("diameter", journal)
                .set("length", journalLength(kind, journal))
                .sizedBy(kind + "Axle");
        (kind.equals(CRANKED)
                        ? crankAxle(wheelset, journal)
                        : wheelset.part("shafts:Axle", "axle").set("journals", "inside"))
                .set("diameter", "journal.diameter")
                .set("hubDiameter", loop.sizes.atLeast(1.15 * journal))
                .set("wheelOffset", wheelOffset())
                .sizedBy(kind + "Axle");
        return wheelset;
    }

    private ElementWriter crankAxle(ElementWriter wheelset, double journal) {
        return wheelset.part("shafts:CrankAxle", "axle")
                .set("crankOffset", "(journalSpacing - engine.cylinderSpacing) / 2")
                .set("journalDiameter", "journal.diameter")
                .set("pinDiameter", "journal.diameter")
                .set("pinLength", CRANK_PIN * journal)
                .set("webThickness", WEB * journal)
                .set("webWidth", 1.6 * journal);
    }
}
