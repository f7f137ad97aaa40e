package org.staybolt.rules.internal;

import static org.staybolt.checks.MaterialKind.STEEL;
import static org.staybolt.checks.MaterialKind.WROUGHT_IRON;
import static org.staybolt.rules.internal.Letters.BACKHEAD_STRESS;
import static org.staybolt.rules.internal.Letters.CRUSHING_STRENGTH;
import static org.staybolt.rules.internal.Letters.MEMBRANE_FORCE;
import static org.staybolt.rules.internal.Letters.PLATE_THICKNESS;
import static org.staybolt.rules.internal.Letters.RIVET_DIAMETER;
import static org.staybolt.rules.internal.Letters.RIVET_SHEAR_STRENGTH;
import static org.staybolt.rules.internal.Letters.SAFETY_FACTOR_IN_FORCE;
import static org.staybolt.rules.internal.Letters.STRAP_THICKNESS;
import static org.staybolt.rules.internal.Letters.STRENGTH_AT_HOLES;
import static org.staybolt.rules.internal.Letters.WORKING_PRESSURE;
import static org.staybolt.rules.internal.PartNames.HOLDS;
import static org.staybolt.rules.internal.PartNames.MATERIAL;
import static org.staybolt.rules.internal.PartNames.NET_WIDTH;
import static org.staybolt.rules.internal.PartNames.PLANES_IN_ROW;
import static org.staybolt.rules.internal.PartNames.REACH;
import static org.staybolt.rules.internal.PartNames.RIVETS_IN_ROW;
import static org.staybolt.rules.internal.PartNames.RIVET_MATERIAL;
import static org.staybolt.rules.internal.PartNames.SHEAR_PLANES;
import static org.staybolt.rules.internal.PartNames.STAY_MATERIAL;
import static org.staybolt.rules.internal.PartNames.TENSILE_STRENGTH;
import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.NUMBER;
import static org.staybolt.units.Measure.PRESSURE;
import static org.staybolt.units.Measure.STRESS;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.checks.Basis;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.MaterialInput;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.checks.ValueRule;
import org.staybolt.model.ModelPackage;

/** Holds the rules that the American sets share: iron and steel, the strength of a riveted seam, and stayed plate. */
public abstract class AmericanRules extends BoilerRules {
    /** A plate is thin up to 7/16 in, with room for the round-off of other units. */
    private static final double THIN_PLATE = 7.0 / 16 * 0.0254 * (1 + 1e-9);

    private static final Function<Subject, List<Subject>> ROWS =
            seam -> seam.children(BoilersPackage.Literals.RIVETED_SEAM__RIVET_ROWS);

    protected AmericanRules(Basis basis, String suffix, FigureName rating, String name) {
        super(basis, suffix, rating, name);
    }

    /** Writes down the factor of safety FS: the code's least, or the safetyFactor in force if that is stricter. */
    public static void safetyFactor(Sheet sheet, Source source, String least) {
        sheet.uses(SAFETY_FACTOR_IN_FORCE);
        sheet.link(
                "around",
                part -> part.isA(ModelPackage.Literals.GROUP)
                        ? Optional.of(part)
                        : part.enclosing(ModelPackage.Literals.GROUP),
                ModelPackage.Literals.GROUP);
        sheet.letters("n_s = around.safetyFactor");
        sheet.step("Factor of safety", NUMBER)
                .from(source)
                .when(part -> part.has(SAFETY_FACTOR_IN_FORCE), "FS = max(" + least + ", n_s)")
                .is("FS = " + least);
    }

    /** Writes down the plate's tensile strength TS, with {@link #strengthStep}. */
    public abstract void strength(Sheet sheet);

    /** The strength is known only if the file states it: a handbook's figure is no test of this plate. */
    protected final ValueRule strengthStep(Sheet sheet, Source source) {
        return ferrous(
                        sheet.step("Tensile strength of the plate", STRESS)
                                .sharedAs(named("plateStrength"))
                                .from(source),
                        MATERIAL)
                .when(part -> part.isTyped(TENSILE_STRENGTH), "TS = material.tensileStrength");
    }

    private ValueRule ferrous(ValueRule rule, MaterialInput material) {
        return only(rule, material, WROUGHT_IRON, STEEL);
    }

    @Override
    public final void stay(Sheet sheet, MaterialInput material) {
        sheet.step("Stress that the code gives a stay", STRESS).from(stays()).is("S_c = 7500 psi");
        pulled(sheet, material);
    }

    /** Writes down S_b as the code's stress S_c, but at most the strength over FS. With no stated strength, that is the lesser of the codes'. */
    public final void pulled(Sheet sheet, MaterialInput material) {
        NumberInput strength = sheet.verified(NumberInput.of(material + ".tensileStrength"));
        ferrous(sheet.step("Stress allowed in a stay or brace", STRESS).from(stays()), material)
                .when(part -> part.isTyped(strength), "S_b = min(S_c, " + strength + " / FS)")
                .when(part -> part.is(material, STEEL), "S_b = min(S_c, 50000 psi / FS)")
                .is("S_b = min(S_c, 45000 psi / FS)");
    }

    /** Tells whether braces are the slings of a crown, or may be. Those that slant, or hold a tube plate or a backhead, are not. */
    public static boolean mayBeSlings(Subject braces) {
        return braces.part(HOLDS)
                .map(held ->
                        !held.isA(BoilersPackage.Literals.TUBE_PLATE) && !held.isA(BoilersPackage.Literals.FIREBOX))
                .orElse(!braces.has(REACH));
    }

    /**
     * A stayed wall is rated by the least of its plate, its stays, and what it spans as a backhead.
     *
     * @param direct whether the stress from the force in the plate's plane is counted with its bending
     */
    public final void wall(Sheet sheet, Source source, boolean direct) {
        sheet.uses(PLATE_THICKNESS, MEMBRANE_FORCE, WORKING_PRESSURE, BACKHEAD_STRESS);
        sheet.letters(
                "δ = thickness, e = pitch, e_c = crossPitch, A_s = stayArea, p = pressure, σ_s = stayStress, N = membraneForce, σ_h = backheadStress");
        strength(sheet);
        safetyFactor(sheet, source, "4");
        sheet.step("Stress allowed in the plate", STRESS).from(source).is("S_p = min(13800 psi, TS / FS)");
        sheet.step("Factor for screwed and riveted stays", NUMBER)
                .from(source)
                .when(wall -> wall.number(PLATE_THICKNESS) <= THIN_PLATE, "C = 2.1")
                .is("C = 2.2");
        value(sheet, "platePressure", "Pressure that the plate allows", PRESSURE)
                .from(source)
                .when(
                        wall -> direct && wall.has(MEMBRANE_FORCE) && wall.number(WORKING_PRESSURE) > 0,
                        "P_p = S_p / (max(e, e_c)^2 / (C * δ^2) + abs(N) / (p * δ))")
                .is("P_p = δ^2 * S_p * C / max(e, e_c)^2");
        stay(sheet, STAY_MATERIAL);
        value(sheet, "stayPressure", "Pressure that the stays allow", PRESSURE)
                .from(stays())
                .is("P_b = S_b * A_s / (e * e_c)");
        rating(sheet)
                .from(source)
                .when(
                        wall -> wall.has(BACKHEAD_STRESS) && wall.number(BACKHEAD_STRESS) > 0,
                        "P = min(P_p, P_b, p * S_p / σ_h)")
                .is("P = min(P_p, P_b)");
        check(sheet, "plate", "Working pressure of the plate", source, "plate-stress")
                .holds("p <= P_p");
        check(sheet, "backhead", "Bending of the backhead", byTheory(), "backhead-stress")
                .when(wall -> wall.has(BACKHEAD_STRESS))
                .holds("σ_h <= S_p");
        check(sheet, "stay", "Tension in the stays", stays(), "stay-stress").holds("σ_s <= S_b");
    }

    /** Writes down, for a riveted seam, the letters of {@link ShellRatings#inShell}, its thickness δ, its plate's strength TS_h and its efficiency E_j. */
    public final void efficiency(Sheet sheet, Source rivets, Source crushing) {
        sheet.uses(
                WORKING_PRESSURE,
                PLATE_THICKNESS,
                STRAP_THICKNESS,
                RIVET_DIAMETER,
                STRENGTH_AT_HOLES,
                RIVET_SHEAR_STRENGTH,
                CRUSHING_STRENGTH);
        Predicate<Subject> listed = seam -> !ROWS.apply(seam).isEmpty();
        ShellRatings.inShell(this, sheet, ShellRatings::isRing);
        strength(sheet);
        // A_t is the family's own figure, which refuses holes that leave no plate between them.
        sheet.letters(
                "δ = thickness, δ_l = strapThickness, d = rivetDiameter, e = pitch, z = rows, m = shearPlanes, A_t ="
                        + " netArea, TS_s = shell."
                        + named("plateStrength"));
        sheet.step("Tensile strength of the plate at the holes", STRESS)
                .when(seam -> seam.has(WORKING_PRESSURE), "TS_h = min(TS, TS_s)")
                .is("TS_h = TS");
        ferrous(sheet.step("Shear strength of a rivet", STRESS).from(rivets), RIVET_MATERIAL)
                .when(seam -> seam.is(RIVET_MATERIAL, STEEL), "SS = 44000 psi")
                .is("SS = 38000 psi");
        sheet.step("Crushing strength of the plate", STRESS).from(crushing).is("CS = 95000 psi");
        sheet.step("Thickness of the straps, as a share of the plate's", NUMBER).is("s = min(1, m * δ_l / δ)");
        sheet.step("Strength of one pitch", FORCE)
                .solved(
                        "F_j",
                        "the least of each row tearing while the rivets outside it give way, all rivets giving way,"
                                + " and the straps tearing",
                        AmericanRules::byRows);
        seamEfficiency(sheet)
                .from(rivets)
                .when(listed, "E_j = F_j / (TS_h * e * δ)")
                .when(
                        seam -> seam.has(STRAP_THICKNESS),
                        "E_j = min(TS_h * A_t * s, SS * z * m * π * d^2 / 4, CS * z * d * δ * s) / (TS_h * e * δ)")
                .is("E_j = min(TS_h * A_t, SS * z * m * π * d^2 / 4, CS * z * d * δ) / (TS_h * e * δ)");
    }

    /** The codes do not look at the margin, which so keeps the limit of practice. */
    public final void checkSeam(Sheet sheet, Source source) {
        checkPressure(sheet, source, "plate-tearing", "rivet-shear", "bearing", "strap-tearing");
    }

    /** Tells whether its innermost rivets are in double shear. */
    public static boolean isButt(Subject seam) {
        return ROWS.apply(seam).stream()
                        .reduce((outer, inner) -> inner)
                        .orElse(seam)
                        .number(SHEAR_PLANES)
                == 2;
    }

    private static double byRows(Subject seam) {
        double rivet = seam.number(RIVET_DIAMETER);
        double plate = seam.number(PLATE_THICKNESS);
        double strap = seam.has(STRAP_THICKNESS) ? seam.number(STRAP_THICKNESS) : Double.POSITIVE_INFINITY;
        double least = Double.POSITIVE_INFINITY;
        double rivets = 0;
        double straps = least;
        for (Subject row : ROWS.apply(seam)) {
            double tearing = row.number(NET_WIDTH) * seam.number(STRENGTH_AT_HOLES);
            double planes = row.number(PLANES_IN_ROW) / row.number(RIVETS_IN_ROW);
            least = Math.min(least, tearing * plate + rivets);
            rivets += row.number(RIVETS_IN_ROW)
                    * Math.min(
                            seam.number(RIVET_SHEAR_STRENGTH) * planes * Math.PI * rivet * rivet / 4,
                            seam.number(CRUSHING_STRENGTH) * rivet * Math.min(plate, planes * strap));
            straps = tearing * planes * strap;
        }
        return Math.min(least, Math.min(rivets, straps));
    }
}
