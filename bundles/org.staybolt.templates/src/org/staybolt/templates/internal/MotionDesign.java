package org.staybolt.templates.internal;

import java.util.List;
import org.staybolt.units.Measure;
import org.staybolt.units.quantity.Numbers;

/** Writes the cylinders, and the rods, crank pins and balance weights of the coupled wheelsets. */
final class MotionDesign {
    private final Draft draft;
    private final Proportions engine;
    /** Of one piston, with its rod and crosshead. */
    private final double reciprocating;

    MotionDesign(Draft draft, Proportions engine) {
        this.draft = draft;
        this.engine = engine;
        reciprocating = 1500 * engine.bore * engine.bore * engine.stroke;
    }

    /** The cylinders clear the wheels and the coupling rods. */
    double cylinderSpacing() {
        return Math.max(
                engine.track.gauge() + 3.6 * engine.track.tyre(), engine.track.frameSpacing() + 1.35 * engine.bore);
    }

    void cylinders(Piece locomotive) {
        Piece pair = locomotive.part("sb:Assembly", "cylinders");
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
                .set("thickness", draft.size("cylinderWall", 0.06 * engine.bore))
                .set("pressure", "steam")
                .set("length", "pistonStroke + left.pistonThickness")
                .sizedBy("cylinderWall");
    }

    /** @param index of the coupled wheelset, from the front */
    void equip(Piece wheelset, int index) {
        int beyond = index < engine.wheels.main() ? index + 1 : engine.wheels.coupled() - index;
        boolean main = index == engine.wheels.main();
        // Rods that drive the same number of wheelsets are alike.
        String kind = main ? "main" : "coupling" + beyond;
        double pin = draft.size(kind + "Pin", (main ? 0.24 : 0.17) * engine.bore);
        double depth = draft.size(kind + "Rod", (main ? 0.2 : 0.17) * engine.bore);
        Piece rod = main
                ? wheelset.part("locomotive:ConnectingRod", "connectingRod")
                        .set("length", engine.rod)
                        .set("cylinder", "cylinders.left")
                        .set("reciprocatingMass", draft.sizes.text(reciprocating, Measure.MASS))
                : wheelset.part("locomotive:CouplingRod", "couplingRod").set("length", "pitch");
        rod.set("eyeDiameter", Math.max(1.7 * pin, 1.3 * depth))
                .set("eyeBore", "crankPin.diameter")
                .rectangle(0.45 * depth, depth)
                .sizedBy(kind + "Rod");
        wheelset.part("shafts:CrankPin", "crankPin")
                .set("diameter", pin)
                .set("length", "diameter")
                .sizedBy(kind + "Pin");
        double balanced = 0.4 / Math.max(2, engine.wheels.coupled()) / draft.growth("hammerBlow");
        wheelset.part("locomotive:Balance", "balance")
                .set("rotatingMass", draft.sizes.text((main ? 0.6 : 0.25) * reciprocating, Measure.MASS))
                .set("fraction", Numbers.round(balanced, 2))
                .set("radius", 0.35 * engine.wheel)
                .sizedBy("hammerBlow");
    }
}
