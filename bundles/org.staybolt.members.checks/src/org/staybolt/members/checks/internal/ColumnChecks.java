package org.staybolt.members.checks.internal;

import static org.staybolt.books.Authors.BURG;
import static org.staybolt.books.Authors.HOLZMUELLER;
import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.checks.MaterialKind.CAST_IRON;
import static org.staybolt.checks.MaterialKind.WROUGHT_IRON;
import static org.staybolt.members.checks.internal.WallChecks.SAFE_WALL_STRESS;
import static org.staybolt.members.checks.internal.names.ColumnNames.ENDS_CANTILEVER;
import static org.staybolt.members.checks.internal.names.ColumnNames.ENDS_FIXED;
import static org.staybolt.members.checks.internal.names.ColumnNames.ENDS_PROPPED;
import static org.staybolt.members.checks.internal.names.ColumnNames.EULER_LOAD;
import static org.staybolt.members.checks.internal.names.ColumnNames.LOCAL_BUCKLING_STRESS;
import static org.staybolt.members.checks.internal.names.ColumnNames.RANKINE_LOAD;
import static org.staybolt.members.checks.internal.names.ColumnNames.SAFE_LOAD;
import static org.staybolt.members.checks.internal.names.PartNames.MATERIAL;
import static org.staybolt.members.checks.internal.names.PartNames.MATERIAL_ELASTIC_LIMIT;
import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.NUMBER;
import static org.staybolt.units.Measure.STRESS;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Duty;
import org.staybolt.checks.Failure;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.MaterialKind;
import org.staybolt.checks.Option;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.checks.ValueRule;
import org.staybolt.members.MembersPackage;
import org.staybolt.members.checks.internal.names.ColumnNames;
import org.staybolt.members.checks.tables.BurgsTables;
import org.staybolt.members.checks.tables.Metals;

/** Checks a bar in compression, by theory, by Burg §269 to §271, and by Holzmüller Nr. 87. */
@Component
public final class ColumnChecks implements CheckProvider {
    static final FigureName LEAST_SIZE = FigureName.of("s");
    private static final FigureName LENGTH_RATIO = FigureName.of("r");
    private static final FigureName SAFE_EULER_LOAD = FigureName.of("F_E");

    private static final Source EULER = THEORY.at("Euler's buckling about the weakest axis");
    private static final Source CRUSHING = BURG.at("§271");

    private static final Predicate<Subject> YIELDS =
            column -> !column.isProofTest() && Metals.isDuctile(column) && column.has(MATERIAL_ELASTIC_LIMIT);

    /** Holds Burg's share of the crushing load of a cube, at one slenderness. */
    private record Knot(int slenderness, String share) {}

    private static final List<Knot> WOOD = List.of(new Knot(1, "1"), new Knot(12, "5 / 6"), new Knot(24, "1 / 2"));
    private static final List<Knot> WROUGHT = List.of(new Knot(1, "1"), new Knot(12, "5 / 8"), new Knot(24, "1 / 2"));
    private static final List<Knot> CAST =
            List.of(new Knot(1, "1"), new Knot(4, "2 / 3"), new Knot(8, "1 / 2"), new Knot(36, "1 / 15"));

    @Override
    public EClass type() {
        return MembersPackage.Literals.COLUMN;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.uses(ColumnNames.class);
        sheet.sketch(BarSketches::column);
        sheet.solid(BarSolids::column);
        sheet.duty(StressLimits.inVessel(Duty.PRESSURE));
        sheet.letters(
                "F = force, l = length, ν = bucklingSafety, A = section.area, I = section.inertiaMin, s = section.leastSize, E = material.elasticModulus");
        theory(sheet);
        yieldingAndBuckling(sheet);
        crushing(sheet);
        burg(sheet);
        Source simple = HOLZMUELLER.at("Nr. 87");
        sheet.value("bucklingLoadHolzmueller", "Buckling load by Holzmüller's elementary method", FORCE)
                .from(simple)
                .onlyWhen(ends(ENDS_CANTILEVER))
                .is("P_H = 2 * E * I / l^2");
        sheet.step("That load divided by the buckling safety", FORCE).is("F_H = P_H / ν");
        sheet.check("buckling-holzmueller", "Buckling", simple)
                .beside("buckling")
                .holds("F <= F_H");
    }

    private static Predicate<Subject> ends(Option option) {
        return column -> column.is(option);
    }

    private static void theory(Sheet sheet) {
        StressLimits.limits(sheet);
        Source even = THEORY.at("an even stress over the section");
        sheet.value("stress", "Compressive stress", STRESS).from(even).is("σ = F / A");
        sheet.value("shortening", "Shortening", LENGTH).is("Δl = σ * l / E");
        sheet.value("bucklingLength", "Buckling length", LENGTH)
                .from(EULER)
                .when(ends(ENDS_CANTILEVER), "l_k = 2 * l")
                .when(ends(ENDS_FIXED), "l_k = l / 2")
                .when(ends(ENDS_PROPPED), "l_k = 0.699156 * l")
                .is("l_k = l");
        sheet.value("slenderness", "Buckling length over radius of gyration", NUMBER)
                .is("λ = l_k / sqrt(I / A)");
        sheet.value("eulerLoad", "Euler's buckling load", FORCE).from(EULER).is("P_E = π^2 * E * I / l_k^2");
        sheet.step("That load divided by the buckling safety", FORCE).is("F_E = P_E / ν");
        sheet.value("safeLoad", "Load that meets all its checks", FORCE)
                .when(YIELDS.and(WallChecks.THIN), "F_a = min(σ_ac * A, F_E, F_Y, σ_ka * A)")
                .when(YIELDS, "F_a = min(σ_ac * A, F_E, F_Y)")
                .when(WallChecks.THIN, "F_a = min(σ_ac * A, F_E, σ_ka * A)")
                .is("F_a = min(σ_ac * A, F_E)");
        StressLimits.compression(sheet, "Compression", even, column -> true, "σ");
        sheet.check("buckling", "Buckling", EULER)
                .failsAt("P_E", Failure.BUCKLING)
                .holds("F < F_E");
        sheet.letters("ε_w = section.wallStrain");
        WallChecks.check(sheet, "σ").onlyWhen(WallChecks.THIN).is("σ_k = E * ε_w");
        sheet.warn(
                "past-euler-load",
                column -> column.number(ColumnNames.FORCE) >= column.number(EULER_LOAD),
                "the force is past Euler's load: the column buckles, and the even stress shown does not hold");
        sheet.value("rankineLoad", "Safe load if crushing and buckling act together", FORCE)
                .from(THEORY.at("Rankine's interaction"))
                .is("F_R = 1 / (1 / (σ_ac * A) + 1 / F_E)");
        sheet.warn(
                "over-rankine-load",
                column -> column.number(ColumnNames.FORCE) > column.number(RANKINE_LOAD)
                        && column.number(ColumnNames.FORCE) <= column.number(SAFE_LOAD),
                "the force is over rankineLoad: crushing and buckling act together here, and a bow or an off-centre load uses up much of the margin");
        sheet.notChecked(
                "a column's ends and holes",
                "an eccentric load on a column",
                "a column's fatigue",
                "torsional buckling of a short channel, tee or angle");
    }

    /** A metal's margin against yield is small, so a bar of middling length fails well below both its yield load and Euler's. */
    private static void yieldingAndBuckling(Sheet sheet) {
        Source both = THEORY.at("Rankine's interaction of yield and buckling, with Staybolt's safety of 1.35");
        sheet.step("Load at which it yields and buckles together", FORCE)
                .from(both)
                .onlyWhen(YIELDS)
                .is("P_R = 1 / (1 / (material.elasticLimit * A) + 1 / P_E)");
        sheet.step("That load divided by its safety", FORCE).is("F_Y = P_R / 1.35");
        sheet.check("inelastic-buckling", "Yielding and buckling together", both)
                .when(YIELDS)
                .failsAt("P_R", Failure.BUCKLING)
                .holds("F <= F_Y");
    }

    private static void crushing(Sheet sheet) {
        sheet.step("Length over least thickness", NUMBER).is("r = l / s");
        sheet.step("Burg's crushing strength of a cube", STRESS)
                .from(CRUSHING)
                .forMaterials("oak", "fir", "wroughtIron", "castIron")
                .when(column -> column.is(MATERIAL, CAST_IRON), "K = 124000 Pfund_W/Zoll_W2")
                .when(column -> column.is(MATERIAL, WROUGHT_IRON), "K = 49560 Pfund_W/Zoll_W2")
                .is("K = 3700 Pfund_W/Zoll_W2");
        ValueRule share = sheet.step("Fraction of that strength that Burg allows at this length", NUMBER)
                .from(CRUSHING)
                .when(column -> column.number(LENGTH_RATIO) <= 1, "c = 1");
        between(share, CAST, column -> column.is(MATERIAL, CAST_IRON));
        between(share, WROUGHT, column -> column.is(MATERIAL, WROUGHT_IRON));
        between(share, WOOD, BurgsTables::isWood);
        share.absentWhen(column -> true, "Burg's table ends at 24 thicknesses, and at 36 for cast iron");
        sheet.value("crushingLoadBurg", "Crushing load by Burg", FORCE)
                .from(CRUSHING)
                .is("P_B = K * c * A");
    }

    private static void between(ValueRule share, List<Knot> knots, Predicate<Subject> kind) {
        for (int i = 1; i < knots.size(); i++) {
            Knot low = knots.get(i - 1);
            Knot high = knots.get(i);
            share.when(
                    kind.and(column -> column.number(LENGTH_RATIO) <= high.slenderness() * (1 + 1e-9)),
                    "c = %1$s - (%1$s - %2$s) * (r - %3$d) / (%4$d - %3$d)"
                            .formatted(low.share(), high.share(), low.slenderness(), high.slenderness()));
        }
    }

    private static void burg(Sheet sheet) {
        Predicate<Subject> slender = column -> column.number(LENGTH_RATIO) >= 20;
        Predicate<Subject> stone = column -> Stream.of(MaterialKind.STONE, MaterialKind.BRICK, MaterialKind.MORTAR)
                .anyMatch(kind -> column.is(MATERIAL, kind));
        sheet.step("Burg's safety factor: 10 for wood and stone, and for iron the most of 4 to 6", NUMBER)
                .from(CRUSHING)
                .when(BurgsTables::isIron, "ν_B = 6")
                .absentWhen(
                        stone.or(BurgsTables::isWood).negate(),
                        "Burg gives his rules for columns of wood, stone and iron")
                .is("ν_B = 10");
        sheet.value("safeLoadBurg", "Safe load by Burg, who trusts Euler from 20 thicknesses up", FORCE)
                .from(BURG.at("§269 to §271"))
                .when(slender, "F_B = π^2 * E * I / l^2 / ν_B")
                .when(stone, "F_B = material.compressiveStrength * A / ν_B")
                .is("F_B = P_B / ν_B");
        sheet.check("load-burg", "Load", CRUSHING)
                .beside("compressive-stress", "buckling", "local-buckling")
                .unsafe(
                        column -> column.has(LOCAL_BUCKLING_STRESS)
                                && column.number(ColumnNames.STRESS) >= column.number(SAFE_WALL_STRESS),
                        "he does not know that thin walls buckle")
                .unsafe(
                        ends(ENDS_CANTILEVER)
                                .and(column -> column.number(ColumnNames.FORCE) >= column.number(SAFE_EULER_LOAD)),
                        "he takes every column as held at both ends")
                .unsafe(
                        column -> column.number(ColumnNames.FORCE) >= column.number(SAFE_EULER_LOAD),
                        "he judges a column by its outside size, not by its radius of gyration")
                .holds("F <= F_B");
    }
}
