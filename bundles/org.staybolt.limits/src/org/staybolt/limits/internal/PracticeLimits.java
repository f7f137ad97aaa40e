package org.staybolt.limits.internal;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.staybolt.checks.Basis;
import org.staybolt.checks.Duty;
import org.staybolt.checks.Source;
import org.staybolt.materials.limits.Steps;
import org.staybolt.materials.limits.StressKind;
import org.staybolt.materials.limits.Term;
import org.staybolt.units.Measure;

/**
 * The limits of practice: the working stresses at which engines ran, as shares of the tensile strength R_m and the
 * elastic limit R_e. The divisors are Staybolt's own; the manual says what each is set to match.
 */
final class PracticeLimits {
    /** Iron and steel under pressure keep this margin from their tensile strength, unless the file gives a {@code safetyFactor}. */
    static final int IRON_SAFETY_FACTOR = 4;

    private static final Source RULES =
            Basis.THEORY.at("where a binding code sets the margin, nothing may yield or break");

    /** A ductile metal is allowed these shares. One that names only R_m is also kept below the elastic limit. */
    private static final Map<Duty, String> SHARES = Map.of(
            Duty.STEADY, "min(R_e / 1.5, R_m / 2.4)",
            Duty.PRESSURE, "R_m / 6",
            Duty.STAY, "R_m / 6",
            Duty.BRACE, "R_m / 6",
            Duty.AXLE, "R_m / 6",
            Duty.CRANK_PIN, "R_m / 5",
            Duty.OVERHUNG_PIN, "0.27 * R_m",
            Duty.LEAVES_ALIKE, "R_e / 2",
            Duty.WORST_LEAF, "R_e / 1.5",
            Duty.COIL, "R_e / 1.5");

    /** These hold for every material, whatever the file allows. */
    private static final Map<Duty, String> CEILINGS = Map.of(Duty.STAY, "7500 psi", Duty.BRACE, "9000 psi");

    /** The table of soft copper holds for this tensile strength. */
    private static final double SOFT_COPPER_STRENGTH = 200e6;

    private final Strengths material;
    private final MetalClass metal;
    private final Duty duty;
    private final boolean underPressure;
    private final Steps steps;
    private final boolean hot;

    PracticeLimits(Strengths material, Duty duty) {
        this.material = material;
        this.duty = duty;
        underPressure = Loading.of(duty) == Loading.PRESSURE;
        metal = material.metal;
        steps = material.use.steps();
        Optional<Term> temperature = metal.weakensWithHeat() ? material.use.temperature() : Optional.empty();
        hot = temperature.isPresent()
                && metal.strengthKept(steps, temperature.get()).value() < 1;
    }

    Optional<Term> limit(StressKind kind, String letter) {
        boolean plain = duty.ceilings().isEmpty();
        if (isUnlisted() && plain && (kind != StressKind.TENSION || !CEILINGS.containsKey(duty))) {
            return Optional.of(ownLimit(kind));
        }
        boolean typed = material.isTyped(kind.property());
        String formula = kind == StressKind.TENSION ? tension() : besidesTension(kind, typed);
        return formula.isEmpty()
                ? Optional.empty()
                : Optional.of(steps.step(
                        letter, kind.label() + " in " + material.use.name(), Measure.STRESS, source(typed), formula));
    }

    private String besidesTension(StressKind kind, boolean typed) {
        if (isUnlisted()) {
            steps.given("σ_own", ownLimit(kind));
            return belowAddedCeilings("σ_own");
        }
        if (typed) {
            return belowAddedCeilings(heated(need("σ_own", kind.property())));
        }
        return kind == StressKind.SHEAR ? shear() : compression();
    }

    /** Tells whether practice has no limit for it, so that the material's own holds. */
    private boolean isUnlisted() {
        return metal == MetalClass.OTHER || metal == MetalClass.ALUMINIUM && underPressure;
    }

    private Term ownLimit(StressKind kind) {
        return material.property(kind.property())
                .orElseThrow(() -> material.use.lack(
                        kind.property(),
                        metal == MetalClass.OTHER
                                ? ", and practice has limits only for the usual metals: give that, or the material's kind"
                                : ", and practice has no limit for " + metal.words() + " under pressure: give that"));
    }

    private Source source(boolean typed) {
        String whose = typed ? "the file's own limit" : "Staybolt's limit of practice";
        return Basis.THEORY.at(whose + " for " + metal.words() + " " + duty.base()
                + (duty.ceilings().isEmpty() ? "" : ", and the ceiling " + duty));
    }

    /** Gives a letter to a property that the formula cannot do without. */
    private String need(String letter, String property) {
        steps.given(
                letter,
                material.property(property)
                        .orElseThrow(() -> material.use.lack(
                                property, ", which the limits of practice need: give that, or an allowableStress")));
        return letter;
    }

    private String strength() {
        return need("R_m", "tensileStrength");
    }

    private String elastic() {
        return need("R_e", "elasticLimit");
    }

    /** Gives their letters to the strengths that a formula names. */
    private String withStrengths(String formula) {
        if (formula.contains("R_e")) {
            elastic();
        }
        if (formula.contains("R_m")) {
            strength();
        }
        return formula;
    }

    private String heated(String cold) {
        return hot ? cold + " * k_T" : cold;
    }

    private String tension() {
        boolean typed = isUnlisted() || material.isTyped("allowableStress");
        String limit;
        if (metal == MetalClass.SOFT_COPPER && underPressure) {
            limit = softCopper(typed);
            if (!typed && material.isTyped("elasticLimit")) {
                limit = "min(" + limit + ", " + heated(elastic() + " / 1.5") + ")";
            }
        } else {
            limit = heated(typed ? own() : coldOrListed());
        }
        String ceiling = CEILINGS.get(duty.base());
        return belowAddedCeilings(ceiling == null ? limit : "min(" + limit + ", " + ceiling + ")");
    }

    /** A ceiling that is a share of a strength falls with heat, as that strength does. */
    private String belowAddedCeilings(String limit) {
        return duty.ceilings().isEmpty()
                ? limit
                : duty.ceilings().stream()
                        .map(ceiling -> hot && ceiling.contains("R_")
                                ? heated("(" + withStrengths(ceiling) + ")")
                                : withStrengths(ceiling))
                        .collect(Collectors.joining(", ", "min(" + limit + ", ", ")"));
    }

    /** A library's material that lacks the strengths which practice goes by keeps its own allowable stress. */
    private String coldOrListed() {
        String share = share();
        if (material.use.isFromLibrary() && material.has("allowableStress") && lacksStrengthFor(share)) {
            return need("σ_own", "allowableStress");
        }
        if (needsElasticLimit()) {
            elastic();
        }
        withStrengths(share);
        return metal.isBrittle() || share.contains("R_e") || !material.has("elasticLimit")
                ? share
                : "min(" + share + ", " + elastic() + " / 1.5)";
    }

    private boolean lacksStrengthFor(String share) {
        return (share.contains("R_e") || needsElasticLimit()) && !material.has("elasticLimit")
                || share.contains("R_m") && !material.has("tensileStrength");
    }

    /** Gives the share of the cold strength that the metal is allowed in this duty. */
    private String share() {
        if (metal.isBrittle()) {
            return underPressure ? "R_m / 10" : "R_m / 6";
        }
        if (metal == MetalClass.IRON && underPressure) {
            return safetyFactor().isPresent() ? "R_m / n_s" : "R_m / " + IRON_SAFETY_FACTOR;
        }
        return Objects.requireNonNull(SHARES.get(duty.base()));
    }

    /** Gives the file's safety factor its letter, if it counts here. */
    private Optional<Term> safetyFactor() {
        Optional<Term> factor =
                metal == MetalClass.IRON && underPressure ? material.use.safetyFactor() : Optional.empty();
        factor.ifPresent(given -> steps.given("n_s", given));
        return factor;
    }

    /** Below the usual safety factor the elastic limit may govern, so it must be known. */
    private boolean needsElasticLimit() {
        return safetyFactor()
                .filter(factor -> factor.value() < IRON_SAFETY_FACTOR)
                .isPresent();
    }

    /** Gives the file's allowable stress. Where the file gives a safety factor too, the stricter of the two holds. */
    private String own() {
        String own = need("σ_own", "allowableStress");
        return safetyFactor().isPresent() && material.has("tensileStrength")
                ? "min(" + own + ", " + strength() + " / n_s)"
                : own;
    }

    /** The table is for sound copper, so a weaker one gets its share of it. */
    private String softCopper(boolean typed) {
        String cold = typed ? need("σ_own", "allowableStress") : "26 MPa";
        String share =
                material.amount("tensileStrength") < SOFT_COPPER_STRENGTH ? " * " + strength() + " / 200 MPa" : "";
        if (!hot) {
            return typed ? cold : cold + share;
        }
        return typed ? "min(" + cold + ", 6000 psi * k_T" + share + ")" : "min(" + cold + ", 6000 psi * k_T)" + share;
    }

    private String inTension() {
        boolean typed = material.isTyped("allowableStress");
        steps.step("σ_ten", "Allowable tension in " + material.use.name(), Measure.STRESS, source(typed), tension());
        return "σ_ten";
    }

    private String shear() {
        if (duty.base() == Duty.COIL && metal.isDuctile() && !material.isTyped("allowableStress")) {
            // The wire's limit in shear is three quarters of that in tension.
            return duty.ceilings().isEmpty() ? heated(elastic() + " / 2") : "0.75 * " + inTension();
        }
        return underPressure ? "0.8 * " + inTension() : metal.isBrittle() ? inTension() : inTension() + " / sqrt(3)";
    }

    /** The formula is empty where the limit is the same as in tension. */
    private String compression() {
        if (metal.isDuctile() && material.isTyped("compressiveStrength")) {
            return "min(" + inTension() + ", " + heated(need("R_c", "compressiveStrength") + " / 2.4") + ")";
        }
        return metal.isBrittle() && material.has("compressiveStrength") && material.has("tensileStrength")
                ? need("R_c", "compressiveStrength") + " * min(" + heated("1 / 6") + ", " + inTension() + " / "
                        + strength() + ")"
                : "";
    }

    Optional<Term> yielding(StressKind kind, String letter) {
        if (!metal.isDuctile() || !material.has("elasticLimit")) {
            return Optional.empty();
        }
        String cold = material.has("tensileStrength") ? "min(" + elastic() + ", " + strength() + ")" : elastic();
        return Optional.of(steps.step(
                letter,
                "Stress at which " + material.use.name() + " yields",
                Measure.STRESS,
                RULES,
                heated(cold) + (kind == StressKind.SHEAR ? " / sqrt(3)" : "")));
    }
}
