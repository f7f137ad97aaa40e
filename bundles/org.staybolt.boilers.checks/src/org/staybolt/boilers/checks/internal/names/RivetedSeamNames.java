package org.staybolt.boilers.checks.internal.names;

import static org.staybolt.boilers.BoilersPackage.Literals.RIVETED_SEAM;

import org.staybolt.checks.ChoiceInput;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.MaterialInput;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.Option;

/** Holds the names that the type RivetedSeam declares. */
public final class RivetedSeamNames {
    public static final FigureName BEARING_STRESS = FigureName.of("bearingStress", RIVETED_SEAM);
    public static final ChoiceInput DIRECTION = ChoiceInput.of("direction", RIVETED_SEAM);
    public static final FigureName EFFICIENCY = FigureName.of("efficiency", RIVETED_SEAM);
    public static final FigureName EFFICIENCY_MARGIN_SHEAR = FigureName.of("efficiencyMarginShear", RIVETED_SEAM);
    public static final FigureName EFFICIENCY_REDTENBACHER = FigureName.of("efficiencyRedtenbacher", RIVETED_SEAM);
    public static final FigureName EFFICIENCY_RIVET_SHEAR = FigureName.of("efficiencyRivetShear", RIVETED_SEAM);
    public static final FigureName EFFICIENCY_STRAPS = FigureName.of("efficiencyStraps", RIVETED_SEAM);
    public static final FigureName EFFICIENCY_TEARING = FigureName.of("efficiencyTearing", RIVETED_SEAM);
    public static final NumberInput FORCE = NumberInput.of("force", RIVETED_SEAM);
    public static final NumberInput LENGTH = NumberInput.of("length", RIVETED_SEAM);
    public static final NumberInput MARGIN = NumberInput.of("margin", RIVETED_SEAM);
    public static final FigureName MARGIN_STRESS = FigureName.of("marginStress", RIVETED_SEAM);
    public static final NumberInput PITCH = NumberInput.of("pitch", RIVETED_SEAM);
    public static final NumberInput RIVET_DIAMETER = NumberInput.of("rivetDiameter", RIVETED_SEAM);
    public static final MaterialInput RIVET_MATERIAL = MaterialInput.of("rivetMaterial", RIVETED_SEAM);
    public static final FigureName RIVET_STRESS = FigureName.of("rivetStress", RIVETED_SEAM);
    public static final NumberInput ROWS = NumberInput.of("rows", RIVETED_SEAM);
    public static final NumberInput SHEAR_PLANES = NumberInput.of("shearPlanes", RIVETED_SEAM);
    public static final NumberInput STRAP_THICKNESS = NumberInput.of("strapThickness", RIVETED_SEAM);
    public static final NumberInput THICKNESS = NumberInput.of("thickness", RIVETED_SEAM);
    public static final Option DIRECTION_RING = DIRECTION.option("ring");

    private RivetedSeamNames() {}
}
