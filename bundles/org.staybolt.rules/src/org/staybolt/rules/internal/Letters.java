package org.staybolt.rules.internal;

import org.staybolt.checks.FigureName;

/** Holds the letters that the rules read in Java. Each is on only some sheets, so the method that reads one gives it to {@code sheet.uses}. */
public final class Letters {
    public static final FigureName ALLOWED_SETTING = FigureName.of("p_a");
    public static final FigureName BACKHEAD_STRESS = FigureName.of("σ_h");
    public static final FigureName CRUSHING_STRENGTH = FigureName.of("CS");
    public static final FigureName HIGHEST_SETTING = FigureName.of("p_v");
    public static final FigureName MEMBRANE_FORCE = FigureName.of("N");
    public static final FigureName PLATE_LIMIT = FigureName.of("S");
    public static final FigureName PLATE_STRENGTH = FigureName.of("TS");
    public static final FigureName PLATE_THICKNESS = FigureName.of("δ");
    public static final FigureName RIVET_DIAMETER = FigureName.of("d");
    public static final FigureName RIVET_SHEAR_STRENGTH = FigureName.of("SS");
    public static final FigureName SAFETY_FACTOR_IN_FORCE = FigureName.of("n_s");
    public static final FigureName SEAM_EFFICIENCY = FigureName.of("η");
    public static final FigureName SHELL_RADIUS = FigureName.of("R");
    public static final FigureName STRAP_THICKNESS = FigureName.of("δ_l");
    public static final FigureName STRENGTH_AT_HOLES = FigureName.of("TS_h");
    public static final FigureName VALVE_COUNT = FigureName.of("n");
    public static final FigureName WEAKEST_RATING = FigureName.of("P_w");
    public static final FigureName WORKING_PRESSURE = FigureName.of("p");
    public static final FigureName WORKING_STRESS = FigureName.of("σ");

    private Letters() {}
}
