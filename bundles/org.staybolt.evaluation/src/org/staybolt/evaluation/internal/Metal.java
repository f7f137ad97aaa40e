package org.staybolt.evaluation.internal;

import org.staybolt.checks.Basis;
import org.staybolt.checks.Source;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.Origin;
import org.staybolt.units.Measure;
import org.staybolt.units.quantity.Temperatures;

/** The classes of material that practice tells apart, and how each stands heat. */
enum Metal {
    IRON("wrought iron and steel", 650),
    CAST_IRON("cast iron", 650),
    SOFT_COPPER("soft copper", 400),
    FIREBOX_COPPER("firebox copper", 650),
    BRONZE("bronze", 500),
    BRASS("brass", 400),
    ALUMINIUM("aluminium", Double.NaN),
    /** Wood, stone, rope, lead and whatever has no kind. They keep their own allowable stresses. */
    OTHER("this material", Double.NaN);

    /** The Copper Development Association's allowable stress for soft copper in psi, from 100 °F in steps of 50. */
    private static final int[] SOFT_COPPER_TABLE = {6000, 5100, 4900, 4800, 4700, 4000, 3000};

    private static final Source TABLE = Basis.THEORY.at("the Copper Development Association's table for soft copper");
    private static final Source UNWIN =
            Basis.THEORY.at("Unwin's law for copper, which Staybolt also takes for its alloys");

    final String words;

    /** The temperature in kelvin above which nothing passes; not a number if it is not known. */
    final double hottest;

    Metal(String words, double fahrenheit) {
        this.words = words;
        hottest = (fahrenheit + 459.67) / 1.8;
    }

    static Metal of(String kind, String temper) {
        return switch (kind) {
            case "wroughtIron", "steel" -> IRON;
            case "castIron" -> CAST_IRON;
            case "copper" -> temper.equals("firebox") ? FIREBOX_COPPER : SOFT_COPPER;
            case "bronze" -> BRONZE;
            case "brass" -> BRASS;
            case "aluminium" -> ALUMINIUM;
            default -> OTHER;
        };
    }

    boolean isDuctile() {
        return this != CAST_IRON && this != OTHER;
    }

    boolean isCopper() {
        return this == SOFT_COPPER || this == FIREBOX_COPPER;
    }

    boolean weakensWithHeat() {
        return isCopper() || this == BRONZE || this == BRASS;
    }

    /** The share of its cold strength that it keeps at a temperature in kelvin. */
    double keeps(double kelvin) {
        if (!weakensWithHeat()) {
            return 1;
        }
        Figure temperature = new Figure(
                Figure.Owner.NONE,
                new Figure.Title("", "T", "", Measure.TEMPERATURE),
                Temperatures.KELVIN.times(kelvin),
                new Origin.Standard());
        return heat(new Derivation(Figure.Owner.NONE), temperature).value();
    }

    /**
     * Works out k_T, the share of its strength that a copper or one of its alloys keeps. Past the hottest that it may be,
     * the share is that at the hottest, and the part fails for its temperature.
     */
    Figure heat(Derivation steps, Figure temperature) {
        steps.given("T", temperature);
        boolean table = this == SOFT_COPPER;
        Source source = table ? TABLE : UNWIN;
        double degrees = steps.step(
                        "t_F",
                        "Temperature in degrees Fahrenheit",
                        Measure.NUMBER,
                        source,
                        temperature.value() > hottest
                                ? Math.round(Temperatures.FAHRENHEIT.count(hottest)) + ""
                                : "1.8 * T / 1 K - 459.67")
                .value();
        String share = degrees <= (table ? 100 : 60)
                ? "1"
                : table ? betweenRows(degrees) : "1 - 0.000014 * (t_F - 60)^2 / 14.8";
        return steps.step(
                "k_T", "Share of its strength that " + words + " keeps when so hot", Measure.NUMBER, source, share);
    }

    private static String betweenRows(double degrees) {
        int row = Math.min(SOFT_COPPER_TABLE.length - 2, (int) ((degrees - 100) / 50));
        return "(" + SOFT_COPPER_TABLE[row] + " - " + (SOFT_COPPER_TABLE[row] - SOFT_COPPER_TABLE[row + 1])
                + " * (t_F - " + (100 + 50 * row) + ") / 50) / 6000";
    }
}
