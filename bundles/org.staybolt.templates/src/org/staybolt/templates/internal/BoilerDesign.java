package org.staybolt.templates.internal;

import org.staybolt.api.Template;
import org.staybolt.units.Measure;

/** Writes a locomotive boiler: riveted steel with a stayed crown, or brazed copper with girders. */
final class BoilerDesign {
    /**
     * Holds the main sizes of a boiler, in metres.
     *
     * @param barrel the bore of a steel barrel, or the outside diameter of a copper tube
     * @param depth the depth of the firebox below the barrel's axis
     */
    record MainSizes(double barrel, double length, double fireboxLength, double fireboxWidth, double depth) {}

    /** A barrel up to this diameter is a drawn tube. */
    private static final double LARGEST_TUBE = 0.35;
    /** A square metre of grate raises this much steam at full size, in kilograms a second. */
    private static final double STEAM = 3000 / 3600.0;

    /**
     * A square metre of heating surface raises at least this much: about 9 lb/h from a square foot. It counts in a long
     * boiler.
     */
    private static final double LEAST_STEAM = 44 / 3600.0;

    /** The shell holds a strip of an end plate that is at most this wide. The tubes hold two thirds as much. */
    private static final double STRIP = 0.075;

    private final SizingLoop loop;
    private final MainSizes shape;
    private final boolean copper;
    private final double barrel;
    /** This factor scales the small sizes, which shrink less than the barrel does. It is 1 for a barrel of 1.25 m. */
    private final double fine;

    private final double tube;
    private final double tubePitch;

    BoilerDesign(SizingLoop loop, MainSizes shape, boolean copper) {
        this.loop = loop;
        this.shape = shape;
        this.copper = copper;
        barrel = shape.barrel();
        fine = Math.pow(Math.min(1.1, barrel / 1.25), 0.72);
        tube = loop.sizes.near(0.048 * fine);
        tubePitch = loop.size("tubePitch", 1.33 * tube);
    }

    static void requirePossible(SettingsReader settings, SettingValue pressure, boolean copper)
            throws Template.Refusal {
        settings.within(
                pressure,
                25 * SettingsReader.PSI,
                Double.MAX_VALUE,
                Measure.PRESSURE,
                "no locomotive has worked on so little steam");
        settings.within(
                pressure,
                0,
                (copper ? 150 : 350) * SettingsReader.PSI,
                Measure.PRESSURE,
                copper
                        ? "brazed copper loses its strength in hotter steam"
                        : "a stayed firebox has not been made to hold more");
    }

    /** Adds the case of its hydraulic test. */
    static ElementWriter test(ElementWriter machine, ElementWriter boiler, boolean copper) {
        String pressure = boiler.path() + ".pressure";
        return machine.child("sb:LoadCase")
                .set("name", "hydraulic test")
                .set("kind", "proof")
                .set("notes", "Assumed: " + (copper ? "twice" : "one and a half times") + " the working pressure.")
                .change(pressure, (copper ? "2 * " : "1.5 * ") + pressure);
    }

    /** Adds the boiler, with the given text as its pressure. */
    ElementWriter write(ElementWriter around, String pressure) {
        double grate = 0.7 * shape.fireboxLength() * shape.fireboxWidth();
        double surface = tubeCount() * Math.PI * tube * (shape.length() + waterSpace())
                + shape.fireboxLength() * shape.fireboxWidth();
        ElementWriter boiler = around.part("boilers:Boiler", "boiler")
                .set("pressure", pressure)
                .set("material", copper ? "copper-annealed" : "boiler-steel")
                .set(
                        "steamOutput",
                        loop.sizes.text(
                                Math.max(grate * STEAM * Math.sqrt(fine), LEAST_STEAM * surface), Measure.MASS_FLOW));
        if (copper) {
            boiler.set("rules", "harris");
        }
        shell(boiler);
        tubes(boiler);
        firebox(boiler);
        double valve = loop.size("valve", 0.06 * barrel);
        boiler.part("boilers:SafetyValve", "valves")
                .count("count", 2)
                .set("diameter", valve)
                .set("lift", "diameter / 20")
                .set("coefficient", "0.7")
                .set("setPressure", pressure.matches("\\p{L}+") ? pressure : "boiler.pressure")
                .set("height", 0.25 * barrel)
                .set("outsideDiameter", 1.6 * valve)
                .sizedBy("valve", "capacity.*");
        return boiler;
    }

    private void shell(ElementWriter boiler) {
        double plate = loop.size("barrel", 0.011 * fine);
        ElementWriter shell = boiler.part("boilers:Barrel", "barrel")
                .set("diameter", loop.sizes.text(barrel) + (copper ? " - 2 * thickness" : ""))
                .set("thickness", plate)
                .set("length", shape.length())
                .sizedBy("barrel");
        if (barrel > LARGEST_TUBE) {
            seam(shell, "longSeam", plate, 4.4)
                    .count("shearPlanes", 2)
                    .set("strapThickness", loop.sizes.atLeast(0.75 * plate));
            seam(shell, "ringSeam", plate, 3.2).set("direction", "ring");
        } else {
            shell.accept("seam", "Assumed: it is a drawn tube.");
        }
        if (!copper) {
            dome(boiler, shell);
        }
    }

    private ElementWriter seam(ElementWriter shell, String name, double plate, double pitch) {
        double rivet = loop.sizes.atLeast(Math.max(0.19 * Math.sqrt(plate), 1.25 * plate));
        return shell.part("boilers:RivetedSeam", name)
                .count("rows", 2)
                .set("rivetDiameter", rivet)
                .set("pitch", pitch * rivet)
                .set("margin", loop.sizes.atLeast(1.5 * rivet))
                .sizedBy("barrel");
    }

    private void dome(ElementWriter boiler, ElementWriter shell) {
        shell.part("boilers:Opening", "domeHole")
                .set("diameter", 0.32 * barrel)
                .set("linerThickness", loop.size("liner", 0.012 * fine))
                .set("linerDiameter", 0.6 * barrel)
                .sizedBy("liner");
        ElementWriter dome = boiler.part("boilers:Barrel", "dome")
                .set("diameter", 0.45 * barrel)
                .set("thickness", loop.size("dome", 0.01 * fine))
                .set("length", 0.36 * barrel)
                .sizedBy("dome");
        if (0.45 * barrel > LARGEST_TUBE) {
            dome.part("boilers:Joint", "seam").set("kind", "doubleLap").sizedBy("dome");
        } else {
            dome.accept("seam", "Assumed: it is a drawn tube.");
        }
        boiler.part("boilers:DishedEnd", "domeCap")
                .set("diameter", "dome.diameter")
                .set("crownRadius", "diameter")
                .set("knuckleRadius", "diameter / 8")
                .set("thickness", loop.size("domeCap", 0.012 * fine))
                .sizedBy("domeCap");
    }

    /**
     * Counts the tubes. They fill the part of the firebox's tube plate that lies within the barrel, and fan out over
     * the front plate.
     */
    private long tubeCount() {
        double nest = 0.52 * barrel * Math.max(0.6 * barrel, Math.min(0.8 * barrel, innerWidth()));
        return Math.max(4, Math.round(nest / (tubePitch * tubePitch)));
    }

    private double bracePitch() {
        return loop.sizes.near(Math.min(0.16 * barrel, 0.2));
    }

    private double strip() {
        return loop.sizes.atMost(Math.min(0.05 * barrel, STRIP));
    }

    private void tubes(ElementWriter boiler) {
        boiler.part("boilers:Flue", "tubes")
                .count("count", tubeCount())
                .set("outsideDiameter", tube)
                .set("thickness", loop.size("tube", 0.05 * tube))
                .set("length", "barrel.length + " + loop.sizes.text(waterSpace()))
                .sizedBy("tube");
        ElementWriter plate = tubePlate(boiler, "frontPlate")
                .set("diameter", "barrel.diameter")
                .set("segmentHeight", 0.33 * barrel)
                .set("shellSupport", strip())
                .set("tubeSupport", loop.sizes.atMost(2 * strip() / 3))
                .set("bracePitch", bracePitch());
        ElementWriter braces = braces(plate, "braces", 0.33 * barrel);
        if (copper) {
            // They run through the boiler, and hold the backhead too.
            braces.set("length", "barrel.length + firebox.outerLength");
        }
    }

    private ElementWriter tubePlate(ElementWriter around, String name) {
        return around.part("boilers:TubePlate", name)
                .set("thickness", loop.size(name, 0.018 * fine))
                .set("pitch", tubePitch)
                .set("holeDiameter", "tubes.outsideDiameter")
                .sizedBy("tube", "tube.*")
                .sizedBy(name);
    }

    /** Adds the braces of a segment of this height, which is taken as a parabola. */
    private ElementWriter braces(ElementWriter around, String name, double height) {
        double rise = height - 5 * strip() / 3;
        double area = 4.0 / 3 * rise * Math.sqrt(rise * (barrel - rise));
        return around.part("boilers:Braces", name)
                .count("count", (long) Math.ceil(area / (bracePitch() * bracePitch())))
                .set("diameter", loop.size(name, 0.02 * barrel))
                .set("length", Math.min(1.1 * barrel, 0.8 * shape.length()))
                .sizedBy(name);
    }

    /**
     * Returns the width of the water space. It must leave water in front of the tube plate, which is thick in a small
     * boiler.
     */
    private double waterSpace() {
        return Math.max(
                loop.sizes.near(0.085 * Math.pow(fine, 1.25)),
                loop.sizes.atLeast(1.4 * loop.size("tubePlate", 0.018 * fine)));
    }

    private double innerWidth() {
        return shape.fireboxWidth() - 2 * waterSpace();
    }

    private void firebox(ElementWriter boiler) {
        String space = " + 2 * " + loop.sizes.text(waterSpace());
        ElementWriter box = boiler.part("boilers:Firebox", "firebox")
                .set("roof", copper ? "bars" : "stays")
                .set("innerLength", shape.fireboxLength() - 2 * waterSpace())
                .set("innerWidth", innerWidth())
                .set("outerLength", "innerLength" + space)
                .set("outerWidth", "innerWidth" + space)
                .set("depth", shape.depth())
                .set("crownHeight", 0.17 * barrel)
                .set("roofHeight", 0.51 * barrel)
                .set("ringHeight", 0.8 * waterSpace())
                .parameter("stayPitch", 0.1 * fine * (copper ? 0.85 : 1), "the distance from one stay to the next");
        tubePlate(box, "tubePlate");
        wall(box, "innerWalls", "inner");
        wall(box, "outerWalls", "outer");
        if (copper) {
            long count = Math.round(innerWidth() / (0.1 * fine));
            double needed = loop.size("girders", 0.028 * fine);
            // Girders that would keep the water from the crown are made higher instead.
            double width = Math.min(needed, 0.65 * innerWidth() / count);
            box.part("boilers:CrownBars", "girders")
                    .set("span", "firebox.innerLength")
                    .set("width", "firebox.innerWidth")
                    .set("thickness", "innerWalls.thickness")
                    .count("count", count)
                    .set("barWidth", width)
                    .set("barHeight", 0.21 * barrel * Math.sqrt(needed / width))
                    .accept("bolts", "Assumed: the girders are brazed to the crown along their whole length.")
                    .sizedBy("innerWalls", "sheet.*")
                    .sizedBy("girders");
        } else {
            wall(box, "crown", "crown");
            braces(boiler, "backBraces", 0.34 * barrel).set("holds", "firebox");
        }
    }

    private void wall(ElementWriter box, String name, String kind) {
        box.part("boilers:StayedWall", name)
                .set("wall", kind)
                .set("thickness", loop.size(name, 0.01 * fine))
                .set("pitch", "stayPitch")
                .set("stayDiameter", loop.size("stays", 0.018 * fine))
                .sizedBy("stays", "stay.*")
                .sizedBy(name);
    }
}
