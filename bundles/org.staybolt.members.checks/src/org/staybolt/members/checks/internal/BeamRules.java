package org.staybolt.members.checks.internal;

import static org.staybolt.books.Authors.BURG;
import static org.staybolt.checks.MaterialKind.COPPER;
import static org.staybolt.checks.MaterialKind.STEEL;
import static org.staybolt.members.checks.internal.BeamChecks.LARGEST_COMPRESSION;
import static org.staybolt.members.checks.internal.BeamChecks.SIDEWAYS_SHARE;
import static org.staybolt.members.checks.internal.LateralBuckling.SAFE_MOMENT;
import static org.staybolt.members.checks.internal.WallChecks.SAFE_WALL_STRESS;
import static org.staybolt.members.checks.internal.names.BeamNames.LOCAL_BUCKLING_STRESS;
import static org.staybolt.members.checks.internal.names.BeamNames.MAX_MOMENT;
import static org.staybolt.members.checks.internal.names.BeamNames.SAFE_LOAD_BURG;
import static org.staybolt.members.checks.internal.names.BeamNames.SAFE_LOAD_GERSTNER;
import static org.staybolt.members.checks.internal.names.BeamNames.TIPPING_MOMENT;
import static org.staybolt.members.checks.internal.names.CommonNames.SECTION_MODULUS_BOTTOM;
import static org.staybolt.members.checks.internal.names.CommonNames.SECTION_MODULUS_TOP;
import static org.staybolt.members.checks.internal.names.PartNames.MATERIAL;
import static org.staybolt.members.checks.tables.BurgsTables.BREAKING_COEFFICIENT;
import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.NUMBER;
import static org.staybolt.units.Measure.SECOND_MOMENT;
import static org.staybolt.units.Measure.STRESS;

import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.staybolt.books.Authors;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.checks.ValueRule;
import org.staybolt.mechanics.bars.Bending;
import org.staybolt.members.MembersPackage;
import org.staybolt.members.checks.tables.Beams;
import org.staybolt.members.checks.tables.BurgsTables;

/** Applies Burg's rules for strength, §255 to §261, and the limits of deflection that he quotes, §264 to §268. */
final class BeamRules {
    private static final FigureName BAY_LENGTH = FigureName.of("l_b");

    /** The least section is worked out for a beam of one section, with its own weight as it is, as Burg does. */
    static final Predicate<Subject> PLAIN =
            beam -> beam.children(MembersPackage.Literals.BEAM__STEPS).isEmpty();

    private static final Predicate<Subject> UNSTRAINED = beam -> Beams.axialForce(beam) == 0;
    private static final String NO_AXIAL_FORCE = "the books' rules are for a beam with no axial force";

    private BeamRules() {}

    static void define(Sheet sheet) {
        sheet.uses(BeamRules.class);
        sheet.letters("h = section.overallHeight");
        strength(sheet);
        String method = "the bay that bends most for its length, measured from its supports";
        sheet.step("Deflection of the worst bay", LENGTH)
                .solved("f_b", method, beam -> Bays.worst(Beams.solved(beam)).depth());
        sheet.step("Length of that bay", LENGTH)
                .solved("l_b", method, beam -> Bays.worst(Beams.solved(beam)).span());

        Source gerstner = Authors.GERSTNER.at("in Burg §267");
        sheet.step("Deflection that Gerstner allows", LENGTH)
                .from(gerstner)
                .onlyWhen(Beams::isBent)
                .when(BurgsTables::isWood, "f_G = l_b / 288")
                .forMaterials("wroughtIron", "castIron", "wood")
                .is("f_G = l_b / 480");
        stiffness(sheet, gerstner, "G");
        Source tredgold = Authors.TREDGOLD.at("in Burg §268");
        sheet.step("Deflection that Tredgold allows", LENGTH)
                .from(tredgold)
                .onlyWhen(Beams::isBent)
                .forMaterials("castIron")
                .is("f_T = l_b / 1200");
        stiffness(sheet, tredgold, "T");

        sheet.note(
                beam -> beam.number(SAFE_LOAD_GERSTNER) < beam.number(SAFE_LOAD_BURG),
                "By Burg's rules stiffness governs: Gerstner's limit is reached before the safe stress.");
        sheet.note(
                beam -> beam.number(SAFE_LOAD_GERSTNER) >= beam.number(SAFE_LOAD_BURG),
                "By Burg's rules strength governs: the safe stress is reached before Gerstner's limit.");
    }

    /** Returns the largest M/W of any solution of this beam. He takes every section as bending in its own plane. */
    private static ToDoubleFunction<Bending> stress(Subject beam) {
        double[] moduli = Beams.stretches(beam).stream()
                .mapToDouble(stretch ->
                        Math.min(stretch.number(SECTION_MODULUS_TOP), stretch.number(SECTION_MODULUS_BOTTOM)))
                .toArray();
        return solved -> IntStream.range(0, moduli.length)
                .mapToDouble(i -> solved.extremes(Bending.Line.MOMENT, i).magnitude() / moduli[i])
                .max()
                .orElseThrow();
    }

    private static ValueRule burgs(ValueRule rule, Source source) {
        return rule.from(source).onlyWhen(Beams::isBent).absentWhen(UNSTRAINED.negate(), NO_AXIAL_FORCE);
    }

    private static void strength(Sheet sheet) {
        Source rule = BURG.at("§255 to §261");
        BurgsTables.breakingCoefficient(sheet);
        sheet.step("Burg's safety factor: 4 for metals, 10 for the rest", NUMBER)
                .from(BURG.at("§260"))
                .when(
                        beam -> BurgsTables.isIron(beam) || beam.is(MATERIAL, STEEL) || beam.is(MATERIAL, COPPER),
                        "ν_B = 4")
                .is("ν_B = 10");
        sheet.step("Burg's safe stress", STRESS).is("σ_B = m / ν_B");
        burgs(sheet.step("Bending stress as Burg calculates it", STRESS), rule)
                .solved("σ_0", "the largest M / W", beam -> stress(beam).applyAsDouble(Beams.solved(beam)));
        burgs(sheet.value("breakingLoadBurg", "Breaking load by Burg", FORCE), rule)
                .solved(
                        "Q_b",
                        LoadLimit.METHOD,
                        beam -> LoadLimit.reaching(beam, stress(beam), beam.number(BREAKING_COEFFICIENT)));
        burgs(sheet.value("safeLoadBurg", "Safe load by Burg", FORCE), BURG.at("§261"))
                .is("Q_B = Q_b / ν_B");
        burgs(sheet.value("depthBurg", "Least depth of a similar section by Burg", LENGTH), rule)
                .onlyWhen(PLAIN)
                .is("h_B = h * cbrt(σ_0 / σ_B)");
        sheet.check("stress-burg", "Bending", rule)
                .beside("bending-stress", "tensile-stress", "compressive-stress", "lateral-buckling", "local-buckling")
                .unsafe(
                        beam -> beam.has(TIPPING_MOMENT) && beam.number(MAX_MOMENT) >= beam.number(SAFE_MOMENT)
                                || beam.has(LOCAL_BUCKLING_STRESS)
                                        && beam.number(LARGEST_COMPRESSION) >= beam.number(SAFE_WALL_STRESS),
                        "he does not know that a deep or thin beam buckles before it breaks")
                .unsafe(
                        beam -> beam.number(SIDEWAYS_SHARE) > 0,
                        "a section that is not symmetric also bends sideways, which he leaves out")
                .holds("σ_0 <= σ_B");
    }

    private static void stiffness(Sheet sheet, Source source, String mark) {
        String author = source.basis().name();
        FigureName limit = sheet.verified(FigureName.of("f_" + mark));
        burgs(sheet.value("safeLoad" + author, "Load at " + author + "'s deflection", FORCE), source)
                .solved(
                        "Q_" + mark,
                        LoadLimit.METHOD,
                        beam -> LoadLimit.reaching(
                                beam,
                                solved -> Bays.worst(solved).ratio(),
                                beam.number(limit) / beam.number(BAY_LENGTH)));
        burgs(sheet.value("inertia" + author, "Least second moment by " + author, SECOND_MOMENT), source)
                .onlyWhen(PLAIN)
                .is("I_%1$s = I * f_b / f_%1$s".formatted(mark));
        sheet.value("depth" + author, "Least depth of a similar section by " + author, LENGTH)
                .from(source)
                .is("h_%1$s = h * (I_%1$s / I)^(1 / 4)".formatted(mark));
        sheet.check("deflection-" + source.basis().id(), "Deflection", source)
                .beside("deflection")
                .margin("his limit is wider than this beam's own")
                .holds("f_b <= " + limit);
    }
}
