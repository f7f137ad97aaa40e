package org.staybolt.limits.internal;

import org.staybolt.checks.Duty;
import org.staybolt.materials.limits.Grades;

/**
 * Says how good a kind of material can be. The figures are Staybolt's own, and lie a little above the best grades in ordinary use. Stresses
 * are in MPa.
 *
 * @param strongest the tensile strength that no grade exceeds
 * @param strongestPlate the same for the plates and stays of a vessel under pressure
 * @param good the tensile strength of a good grade, which stands in where a file gives an allowable stress and no strength
 * @param stiffest the elastic modulus that no grade exceeds
 * @param lightest the density in kg/m³ that every grade exceeds
 */
record UsualGrades(String words, double strongest, double strongestPlate, double good, double stiffest, double lightest)
        implements Grades {
    private static final double MEGAPASCAL = 1e6;
    private static final double STRONGEST_AXLE = 1100;

    static UsualGrades of(String kind) {
        return switch (kind) {
            case "wroughtIron" -> new UsualGrades("wrought iron", 520, 450, 430, 230e3, 7200);
            case "steel" -> new UsualGrades("steel", 2500, 650, 650, 230e3, 7400);
            case "castIron" -> new UsualGrades("cast iron", 450, 450, 250, 190e3, 6600);
            case "copper" -> new UsualGrades("copper", 460, 300, 250, 140e3, 8200);
            case "bronze" -> new UsualGrades("bronze", 900, 500, 350, 140e3, 7300);
            case "brass" -> new UsualGrades("brass", 750, 500, 350, 130e3, 7900);
            case "aluminium" -> new UsualGrades("aluminium", 620, 350, 300, 80e3, 2500);
            case "lead" -> new UsualGrades("lead", 50, 50, 20, 25e3, 10_000);
            case "stone", "brick", "mortar" -> new UsualGrades("masonry", 30, 30, 15, 110e3, 500);
            case "oak", "fir", "beech", "hornbeam", "ash", "spruce", "pine", "larch", "elm", "wood" ->
                new UsualGrades("wood", 200, 200, 100, 30e3, 100);
            default -> new UsualGrades("material in ordinary use", 2500, 650, 650, 450e3, 0);
        };
    }

    @Override
    public double most(String property) {
        return MEGAPASCAL
                * switch (property) {
                    case "tensileStrength", "elasticLimit" -> strongest;
                    case "compressiveStrength" -> strongest * crushingRatio();
                    case "elasticModulus" -> stiffest;
                    case "shearModulus" -> stiffest / 2.3;
                    default -> Double.NaN;
                };
    }

    @Override
    public double mostFor(Duty duty) {
        return MEGAPASCAL
                * switch (Loading.of(duty)) {
                    case PRESSURE -> strongestPlate;
                    case REVERSED -> Math.min(strongest, STRONGEST_AXLE);
                    case STEADY, SPRING -> Double.POSITIVE_INFINITY;
                };
    }

    /** Gives a strength of a good grade for a duty, in SI. It is not a number for any other property. */
    double good(String property, Duty duty) {
        boolean steel = strongest > 2000;
        boolean spring = steel && Loading.of(duty) == Loading.SPRING;
        double tensile = spring ? 1500 : steel && Loading.of(duty) == Loading.PRESSURE ? 500 : good;
        return MEGAPASCAL
                * switch (property) {
                    case "tensileStrength" -> tensile;
                    case "elasticLimit" -> tensile * (spring ? 0.85 : 0.6);
                    case "compressiveStrength" -> tensile * crushingRatio();
                    default -> Double.NaN;
                };
    }

    private double crushingRatio() {
        return words.equals("masonry") ? 13 : words.equals("cast iron") ? 4 : 1;
    }
}
