package org.staybolt.boilers.checks.internal.names;

import org.staybolt.checks.FigureName;

/** Holds the letters that several sheets have. The method that writes one down, or reads it, gives it to {@code sheet.uses}. */
public final class SharedLetters {
    public static final FigureName ALLOWABLE_STRESS = FigureName.of("σ_a");
    public static final FigureName ATMOSPHERES_AT_POLE = FigureName.of("n_max");
    public static final FigureName ATMOSPHERES_INSIDE = FigureName.of("n");
    public static final FigureName ELASTIC_MODULUS = FigureName.of("E");
    public static final FigureName INSIDE_RADIUS = FigureName.of("r");
    public static final FigureName POISSON_RATIO = FigureName.of("ν");
    public static final FigureName THICKNESS = FigureName.of("δ");
    public static final FigureName VIENNESE_GAUGE_ATMOSPHERES = FigureName.of("n_g");

    private SharedLetters() {}
}
