package org.staybolt.templates.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.staybolt.api.Template;
import org.staybolt.units.Measure;
import org.staybolt.units.quantity.Numbers;

/** Writes the cylinders, and the rods, crank pins and balance weights of the coupled wheelsets. */
final class MotionDesign {
    /** A rod's width is this share of its depth. */
    private static final double ROD_WIDTH = 0.45;

    private final SizingLoop loop;
    private final EngineProportions engine;
    /** This is the mass of one piston, with its rod and crosshead. */
    private final double reciprocating;

    MotionDesign(SizingLoop loop, EngineProportions engine) {
        this.loop = loop;
        this.engine = engine;
        reciprocating = 1500 * engine.bore * engine.bore * engine.stroke;
    }

    /** Outside cylinders clear the frames, and their rods clear the coupling rods. Inside ones lie over the cranks of the axle. */
    double cylinderSpacing(WheelsetDesign wheelsets) throws Template.Refusal {
        GaugeProportions track = engine.track;
        if (engine.insideCylinders) {
            if (wheelsets.crankSpacing() < Math.max(1.1 * engine.bore, wheelsets.leastCrankSpacing())) {
                throw new Template.Refusal(
                        "cylinders",
                        "there is no room between the frames of this gauge for the cylinders and the crank axle of such an engine");
            }
            return wheelsets.crankSpacing();
        }
        double coupling = IntStream.range(0, engine.wheels.coupled())
                .filter(index -> index != engine.wheels.main())
                .mapToDouble(index -> 1.25 * ROD_WIDTH * rodDepth(index))
                .max()
                .orElse(0.1 * track.tyre());
        return loop.sizes.atLeast(Math.max(
                track.wheelSpacing() + 1.2 * track.tyre() + 2 * coupling + pin(engine.wheels.main()),
                track.frameSpacing() + 1.35 * engine.bore));
    }

    /** Rods that drive the same number of wheelsets are alike, and so are their pins. */
    private String kind(int index) {
        int main = engine.wheels.main();
        return index == main ? "main" : "coupling" + (index < main ? index + 1 : engine.wheels.coupled() - index);
    }

    private double rodDepth(int index) {
        return loop.size(kind(index) + "Rod", (index == engine.wheels.main() ? 0.2 : 0.17) * engine.bore);
    }

    private double pin(int index) {
        return loop.size(kind(index) + "Pin", (index == engine.wheels.main() ? 0.24 : 0.17) * engine.bore);
    }

    void cylinders(ElementWriter locomotive) {
        ElementWriter pair = locomotive.part("sb:Assembly", "cylinders");
        for (String side : List.of("left", "right")) {
            pair.part("locomotive:Cylinder", side)
                    .set("bore", "cylinderBore")
                    .set("stroke", "pistonStroke")
                    .set("pressure", side.equals("left") ? "steam" : "left.pressure")
                    .set("pistonThickness", 0.2 * engine.stroke)
                    .set("coverThickness", 0.075 * engine.bore);
        }
        pair.part("boilers:Barrel", "wall")
                .set("material", "cast-iron")
                .set("diameter", "cylinderBore")
                .set("thickness", loop.size("cylinderWall", 0.06 * engine.bore))
                .set("pressure", "steam")
                .set("length", "pistonStroke + left.pistonThickness")
                .sizedBy("cylinderWall");
    }

    /** Adds the motion of the coupled wheelset with this index, counted from the front. */
    void equip(ElementWriter wheelset, int index, WheelsetDesign wheelsets) {
        boolean main = index == engine.wheels.main();
        boolean cranked = main && engine.insideCylinders;
        double depth = rodDepth(index);
        ElementWriter rod = main
                ? wheelset.part("locomotive:ConnectingRod", "connectingRod")
                        .set("length", engine.rod)
                        .set("cylinder", "cylinders.left")
                        .set("reciprocatingMass", loop.sizes.text(reciprocating, Measure.MASS))
                : wheelset.part("locomotive:CouplingRod", "couplingRod").set("length", "pitch");
        rod.set(
                        "eyeDiameter",
                        Math.max(
                                cranked ? 1.4 * wheelsets.journal(WheelsetDesign.CRANKED, 1) : 1.7 * pin(index),
                                1.3 * depth))
                .set("eyeBore", cranked ? "axle.pinDiameter" : "crankPin.diameter")
                .rectangle(ROD_WIDTH * depth, depth)
                .sizedBy(kind(index) + "Rod");
        if (!cranked || engine.wheels.coupled() > 1) {
            ElementWriter pin = wheelset.part("shafts:CrankPin", "crankPin")
                    .set("diameter", pin(index))
                    .set("length", "diameter");
            if (main && !cranked) {
                pin.set("seatDiameter", Math.max(pin(index), loop.size("mainSeat", 0.27 * engine.bore)))
                        .sizedBy("mainSeat", "bending-stress|coupling-stress");
            }
            pin.sizedBy(kind(index) + "Pin");
        }
        double balanced = 0.4 / Math.max(2, engine.wheels.coupled()) / loop.growth("hammerBlow");
        wheelset.part("locomotive:Balance", "balance")
                .set("rotatingMass", loop.sizes.text((main ? 0.6 : 0.25) * reciprocating, Measure.MASS))
                .set("fraction", Numbers.round(balanced, 2))
                .set("radius", 0.35 * engine.wheel)
                .sizedBy("hammerBlow");
    }
}
