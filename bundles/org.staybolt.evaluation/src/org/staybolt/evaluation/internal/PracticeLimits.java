package org.staybolt.evaluation.internal;

import java.util.Optional;
import java.util.Set;
import org.staybolt.checks.Basis;
import org.staybolt.checks.Duty;
import org.staybolt.checks.Source;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.units.Measure;

/**
 * The limits of practice: the working stresses at which engines ran, as shares of the tensile strength R_m and the
 * elastic limit R_e. The divisors are Staybolt's own; the manual says what each is set to match.
 */
final class PracticeLimits {
    private static final Source RULES =
            Basis.THEORY.at("where a binding code sets the margin, nothing may yield or break");
    static final Set<Duty> UNDER_PRESSURE = Set.of(Duty.PRESSURE, Duty.STAY, Duty.BRACE);

    /** The tensile strength for which the table of soft copper holds. */
    private static final double SOFT_COPPER_STRENGTH = 200e6;

    private final Evaluation evaluation;
    private final Node node;
    private final Strengths material;
    private final Metal metal;
    private final Duty duty;
    private final Derivation steps;
    private final boolean hot;

    PracticeLimits(Evaluation evaluation, Node node, Strengths material, Duty duty) {
        this.evaluation = evaluation;
        this.node = node;
        this.material = material;
        this.duty = duty;
        metal = material.metal;
        steps = new Derivation(node.owner);
        Figure temperature = metal.weakensWithHeat() ? evaluation.temperature(node) : null;
        hot = temperature != null && metal.heat(steps, temperature).value() < 1;
    }

    /** @return an {@link Outcome} */
    Object limit(StressKind kind, String letter) {
        if (isUnlisted() && (kind != StressKind.TENSION || duty != Duty.STAY && duty != Duty.BRACE)) {
            return ownLimit(kind);
        }
        boolean typed = material.isTyped(kind.property);
        String formula = kind == StressKind.TENSION
                ? tension()
                : typed ? heated(need("σ_own", kind.property)) : kind == StressKind.SHEAR ? shear() : compression();
        return formula.isEmpty()
                ? AbsentFigure.PLAIN
                : steps.figure(title(letter, kind.label + " in " + material.chain.name()), source(typed), formula);
    }

    /** Whether practice has no limit for it, so that the material's own holds. */
    private boolean isUnlisted() {
        return metal == Metal.OTHER || metal == Metal.ALUMINIUM && UNDER_PRESSURE.contains(duty);
    }

    private Object ownLimit(StressKind kind) {
        Object outcome = material.property(kind.property);
        return outcome instanceof AbsentFigure absent
                ? new AbsentFigure(
                        absent.reason
                                + (metal == Metal.OTHER
                                        ? ", and practice has limits only for the usual metals: give that, or the"
                                                + " material's kind"
                                        : ", and practice has no limit for " + metal.words
                                                + " under pressure: give that"),
                        absent.input)
                : outcome;
    }

    private static Figure.Title title(String letter, String label) {
        return new Figure.Title(letter, letter, label, Measure.STRESS);
    }

    private Source source(boolean typed) {
        String load = switch (duty) {
            case PRESSURE -> "under pressure";
            case STAY -> "in stays";
            case BRACE -> "in braces";
            case AXLE -> "in axles and turning shafts, at rest";
            case CRANK_PIN -> "in rods and their pins";
            case OVERHUNG_PIN -> "in crank pins";
            case LEAVES_ALIKE -> "in leaves that bend alike";
            case WORST_LEAF -> "in the worst leaf";
            case COIL -> "in coil springs";
            case STEADY, AS_LISTED -> "under a steady load";
        };
        return Basis.THEORY.at(
                (typed ? "the file's own limit for " : "Staybolt's limit of practice for ") + metal.words + " " + load);
    }

    /** Gives a letter to a property that the formula cannot do without. */
    private String need(String letter, String property) {
        Object outcome = material.property(property);
        if (outcome instanceof AbsentFigure absent) {
            throw new AbsentFigure(
                    absent.reason + ", which the limits of practice need: give that, or an allowableStress",
                    absent.input);
        }
        steps.given(letter, Outcome.figure(outcome));
        return letter;
    }

    private boolean has(String property) {
        return Outcome.optional(material.property(property)) != null;
    }

    private String strength() {
        return need("R_m", "tensileStrength");
    }

    private String elastic() {
        return need("R_e", "elasticLimit");
    }

    private String heated(String cold) {
        return hot ? cold + " * k_T" : cold;
    }

    private String tension() {
        boolean typed = isUnlisted() || material.isTyped("allowableStress");
        String limit;
        if (metal == Metal.SOFT_COPPER && UNDER_PRESSURE.contains(duty)) {
            limit = softCopper(typed);
            if (!typed && material.isTyped("elasticLimit")) {
                limit = "min(" + limit + ", " + heated(elastic() + " / 1.5") + ")";
            }
        } else {
            limit = heated(typed ? own() : coldOrListed());
        }
        return duty == Duty.STAY
                ? "min(" + limit + ", 7500 psi)"
                : duty == Duty.BRACE ? "min(" + limit + ", 9000 psi)" : limit;
    }

    /** A library's material that lacks the strengths which practice goes by keeps its own allowable stress. */
    private String coldOrListed() {
        try {
            return cold();
        } catch (AbsentFigure lacking) {
            if (material.chain.own().isEmpty() && has("allowableStress")) {
                return need("σ_own", "allowableStress");
            }
            throw lacking;
        }
    }

    /** The file's allowable stress. Where it gives a safety factor too, the stricter of the two holds. */
    private String own() {
        String own = need("σ_own", "allowableStress");
        Figure factor = metal == Metal.IRON && UNDER_PRESSURE.contains(duty) ? evaluation.safetyFactor(node) : null;
        if (factor == null || !has("tensileStrength")) {
            return own;
        }
        steps.given("n_s", factor);
        return "min(" + own + ", " + strength() + " / n_s)";
    }

    /** The table is for sound copper, so a weaker one gets its share of it. */
    private String softCopper(boolean typed) {
        String cold = typed ? need("σ_own", "allowableStress") : "26 MPa";
        Figure strength = Outcome.optional(material.property("tensileStrength"));
        String share =
                strength != null && strength.value() < SOFT_COPPER_STRENGTH ? " * " + strength() + " / 200 MPa" : "";
        if (!hot) {
            return typed ? cold : cold + share;
        }
        return typed ? "min(" + cold + ", 6000 psi * k_T" + share + ")" : "min(" + cold + ", 6000 psi * k_T)" + share;
    }

    private String cold() {
        if (metal == Metal.CAST_IRON) {
            return strength() + (UNDER_PRESSURE.contains(duty) ? " / 10" : " / 6");
        }
        return switch (duty) {
            case PRESSURE, STAY, BRACE -> metal == Metal.IRON ? ironUnderPressure() : belowYield(strength() + " / 6");
            case AXLE -> belowYield(strength() + " / 6");
            case CRANK_PIN -> belowYield(strength() + " / 5");
            case OVERHUNG_PIN -> belowYield("0.27 * " + strength());
            case LEAVES_ALIKE -> elastic() + " / 2";
            case WORST_LEAF, COIL -> elastic() + " / 1.5";
            case STEADY, AS_LISTED -> "min(" + elastic() + " / 1.5, " + strength() + " / 2.4)";
        };
    }

    private String belowYield(String limit) {
        return has("elasticLimit") ? "min(" + limit + ", " + elastic() + " / 1.5)" : limit;
    }

    /** Below a factor of 4 the elastic limit may govern, so it must be known. */
    private String ironUnderPressure() {
        Figure factor = evaluation.safetyFactor(node);
        if (factor == null) {
            return belowYield(strength() + " / 4");
        }
        steps.given("n_s", factor);
        if (factor.value() < 4) {
            elastic();
        }
        return belowYield(strength() + " / n_s");
    }

    private String inTension() {
        boolean typed = material.isTyped("allowableStress");
        return steps.step(
                        "σ_ten",
                        "Allowable tension in " + material.chain.name(),
                        Measure.STRESS,
                        source(typed),
                        tension())
                .letter();
    }

    private String shear() {
        if (duty == Duty.COIL && metal.isDuctile() && !material.isTyped("allowableStress")) {
            return heated(elastic() + " / 2");
        }
        return UNDER_PRESSURE.contains(duty)
                ? "0.8 * " + inTension()
                : metal == Metal.CAST_IRON ? inTension() : inTension() + " / sqrt(3)";
    }

    /** Empty where it is the same as in tension. */
    private String compression() {
        if (metal.isDuctile() && material.isTyped("compressiveStrength")) {
            return "min(" + inTension() + ", " + heated(need("R_c", "compressiveStrength") + " / 2.4") + ")";
        }

        return metal == Metal.CAST_IRON && has("compressiveStrength") && has("tensileStrength")
                ? need("R_c", "compressiveStrength") + " * min(1 / 6, " + inTension() + " / " + strength() + ")"
                : "";
    }

    /** The stress at which it first yields or breaks; empty if that is not known. */
    Optional<Figure> yielding(StressKind kind, String letter) {
        if (!metal.isDuctile() || !has("elasticLimit")) {
            return Optional.empty();
        }
        String cold = has("tensileStrength") ? "min(" + elastic() + ", " + strength() + ")" : elastic();
        return Optional.of(steps.figure(
                title(letter, "Stress at which " + material.chain.name() + " yields"),
                RULES,
                heated(cold) + (kind == StressKind.SHEAR ? " / sqrt(3)" : "")));
    }
}
