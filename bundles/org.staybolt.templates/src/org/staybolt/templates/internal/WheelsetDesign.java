package org.staybolt.templates.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.staybolt.api.Template;
import org.staybolt.units.Measure;

/** Writes a wheelset with its spring, journal and axle. */
final class WheelsetDesign {
    /** The leaves of a coupled wheelset's spring. They are made thicker until they pass. */
    private static final double USUAL_LEAVES = 13;

    private final List<Piece> written = new ArrayList<>();
    private final Draft draft;
    private final Track track;
    /** 1 for an axle of 12.7 tonnes. */
    private final double scale;

    private final double load;

    /** @param load on the rails, of the axles that the springs' leaves are proportioned for */
    WheelsetDesign(Draft draft, Track track, double load) {
        this.draft = draft;
        this.track = track;
        this.load = load;
        scale = Math.cbrt(3 * load / Settings.GRAVITY / Proportions.REFERENCE_MASS);
    }

    /** Sets what the axles need to know of the vehicle. */
    void describe(Piece vehicle, Given gauge) {
        vehicle.set("material", "axle-steel")
                .set("gauge", gauge.text())
                .set("frameSpacing", track.frameSpacing())
                .set("journalSpacing", track.journalSpacing())
                .set("wheelSpacing", track.wheelSpacing());
    }

    /** An expression for a weight less that of each wheelset written so far, so that a measured one may be typed for any of them. */
    String lessUnsprung(String weight, Piece vehicle) {
        return written.stream()
                .map(wheelset ->
                        " - " + wheelset.path().substring(vehicle.path().length() + 1) + ".unsprungWeight")
                .collect(Collectors.joining("", weight, ""));
    }

    private String unsprungWeight(double share) {
        return draft.sizes.text(Proportions.UNSPRUNG * share * load, Measure.FORCE);
    }

    /**
     * @param kind wheelsets of one kind share the size of their axles
     * @param share of the load that it takes
     * @param springLength the same for all, so that their stiffness follows the number of their leaves
     */
    Piece write(Piece around, String name, String kind, double wheel, double share, double springLength)
            throws Template.Refusal {
        double journal = draft.size(kind + "Axle", 0.13 * Math.pow(scale, 1.2) * Math.sqrt(share));
        if (journal > 0.3 * wheel) {
            throw new Template.Refusal(
                    "wheelDiameter",
                    "the wheels are too small for their load, since their axles would be " + draft.sizes.text(journal)
                            + " thick");
        }
        Piece wheelset = around.part("locomotive:Wheelset", name)
                .set("unsprungWeight", unsprungWeight(share))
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
                .set("leafThickness", draft.size("leaves", 0.009 * Math.pow(scale, 1.35)))
                .set("width", 0.75 * Math.min(track.tyre(), 0.16 * scale))
                .set("buckleWidth", 0.1 * springLength)
                .sizedBy("leaves");
        wheelset.part("shafts:Journal", "journal")
                .set("diameter", journal)
                .set("length", 1.1 * journal)
                .sizedBy(kind + "Axle");
        wheelset.part("shafts:Axle", "axle")
                .set("journals", "inside")
                .set("diameter", "journal.diameter")
                .set("hubDiameter", draft.sizes.atLeast(1.15 * journal))
                .set("wheelOffset", (track.wheelSpacing() - track.journalSpacing()) / 2)
                .sizedBy(kind + "Axle");
        return wheelset;
    }
}
