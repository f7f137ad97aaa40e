package org.staybolt.limits.internal;

import java.math.BigDecimal;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.checks.Basis;
import org.staybolt.checks.Source;
import org.staybolt.materials.limits.AddedMetal;
import org.staybolt.materials.limits.MaterialInUse;
import org.staybolt.materials.limits.Metal;
import org.staybolt.materials.limits.Steps;
import org.staybolt.materials.limits.Term;
import org.staybolt.units.Measure;

/** The classes of material that practice tells apart, and how each stands heat. */
final class MetalClass implements Metal {
    /** Says how a metal's strength falls with heat. */
    private interface HeatLaw {
        /** Works out {@code k_T}. The steps already know the temperature as {@code T}. */
        Term share(MetalClass metal, Steps steps, double kelvin);
    }

    private enum Toughness {
        DUCTILE,
        BRITTLE,
        UNKNOWN
    }

    static final MetalClass IRON = builtIn("wrought iron and steel", Toughness.DUCTILE, 650, null);
    static final MetalClass CAST_IRON = builtIn("cast iron", Toughness.BRITTLE, 650, null);
    static final MetalClass SOFT_COPPER = builtIn("soft copper", Toughness.DUCTILE, 400, MetalClass::byTable);
    static final MetalClass FIREBOX_COPPER = builtIn("firebox copper", Toughness.DUCTILE, 650, MetalClass::byUnwin);
    static final MetalClass BRONZE = builtIn("bronze", Toughness.DUCTILE, 500, MetalClass::byUnwin);
    static final MetalClass BRASS = builtIn("brass", Toughness.DUCTILE, 400, MetalClass::byUnwin);
    static final MetalClass ALUMINIUM = builtIn("aluminium", Toughness.DUCTILE, Double.NaN, null);
    /** Wood, stone, rope, lead and whatever has no kind keep their own allowable stresses. */
    static final MetalClass OTHER = builtIn("this material", Toughness.UNKNOWN, Double.NaN, null);

    /** This is the Copper Development Association's allowable stress for soft copper in psi, from 100 °F in steps of 50. */
    private static final int[] SOFT_COPPER_TABLE = {6000, 5100, 4900, 4800, 4700, 4000, 3000};

    private static final Source TABLE = Basis.THEORY.at("the Copper Development Association's table for soft copper");
    private static final Source UNWIN =
            Basis.THEORY.at("Unwin's law for copper, which Staybolt also takes for its alloys");

    private final String words;
    private final Toughness toughness;
    private final double hottest;
    private final @Nullable HeatLaw heatLaw;

    private MetalClass(String words, Toughness toughness, double hottest, @Nullable HeatLaw heatLaw) {
        this.words = words;
        this.toughness = toughness;
        this.hottest = hottest;
        this.heatLaw = heatLaw;
    }

    private static MetalClass builtIn(String words, Toughness toughness, double fahrenheit, @Nullable HeatLaw heatLaw) {
        return new MetalClass(words, toughness, (fahrenheit + 459.67) / 1.8, heatLaw);
    }

    static MetalClass of(MaterialInUse material) {
        String temper = material.temper();
        return switch (material.kind()) {
            case "wroughtIron", "steel" -> IRON;
            case "castIron" -> CAST_IRON;
            // Brazing leaves copper soft, unless the file itself says otherwise.
            case "copper" ->
                temper.equals("firebox") && (material.isTyped("temper") || !material.isBrazed())
                        ? FIREBOX_COPPER
                        : SOFT_COPPER;
            case "bronze" -> BRONZE;
            case "brass" -> BRASS;
            case "aluminium" -> ALUMINIUM;
            default -> material.addedMetal().map(MetalClass::added).orElse(OTHER);
        };
    }

    private static MetalClass added(AddedMetal added) {
        return new MetalClass(
                added.words(),
                added.brittle() ? Toughness.BRITTLE : Toughness.DUCTILE,
                added.hottest(),
                added.strengthKept().isEmpty()
                        ? null
                        : (metal, steps, kelvin) -> metal.byFormula(added, steps, kelvin));
    }

    @Override
    public String words() {
        return words;
    }

    @Override
    public boolean isDuctile() {
        return toughness == Toughness.DUCTILE;
    }

    boolean isBrittle() {
        return toughness == Toughness.BRITTLE;
    }

    @Override
    public boolean hasTemper() {
        return isCopper();
    }

    boolean isCopper() {
        return this == SOFT_COPPER || this == FIREBOX_COPPER;
    }

    @Override
    public double hottest() {
        return hottest;
    }

    @Override
    public boolean weakensWithHeat() {
        return heatLaw != null;
    }

    /** Past the hottest that it may be, the share is that at the hottest, and the part fails for its temperature. */
    @Override
    public Term strengthKept(Steps steps, Term temperature) {
        steps.given("T", temperature);
        return Objects.requireNonNull(heatLaw).share(this, steps, temperature.value());
    }

    private Term byTable(Steps steps, double kelvin) {
        double degrees = fahrenheit(steps, kelvin, TABLE);
        return share(steps, TABLE, degrees <= 100 ? "1" : betweenRows(degrees));
    }

    private static String betweenRows(double degrees) {
        int row = Math.min(SOFT_COPPER_TABLE.length - 2, (int) ((degrees - 100) / 50));
        return "(" + SOFT_COPPER_TABLE[row] + " - " + (SOFT_COPPER_TABLE[row] - SOFT_COPPER_TABLE[row + 1])
                + " * (t_F - " + (100 + 50 * row) + ") / 50) / 6000";
    }

    private Term byUnwin(Steps steps, double kelvin) {
        return share(steps, UNWIN, fahrenheit(steps, kelvin, UNWIN) <= 60 ? "1" : "1 - 0.000014 * (t_F - 60)^2 / 14.8");
    }

    /** Cold never counts as making a metal stronger. */
    private Term byFormula(AddedMetal added, Steps steps, double kelvin) {
        Source source = Basis.THEORY.at(added.source());
        if (kelvin > hottest) {
            steps.step(
                    "T",
                    "Highest temperature",
                    Measure.TEMPERATURE,
                    source,
                    BigDecimal.valueOf(hottest).toPlainString() + " * 1 K");
        }
        return share(steps, source, "min(1, " + added.strengthKept() + ")");
    }

    private double fahrenheit(Steps steps, double kelvin, Source source) {
        String formula =
                kelvin > hottest ? Long.toString(Math.round(1.8 * hottest - 459.67)) : "1.8 * T / 1 K - 459.67";
        return steps.step("t_F", "Temperature in degrees Fahrenheit", Measure.NUMBER, source, formula)
                .value();
    }

    private Term share(Steps steps, Source source, String formula) {
        return steps.step(
                "k_T", "Share of its strength that " + words + " keeps when so hot", Measure.NUMBER, source, formula);
    }
}
