package org.staybolt.members.checks.internal;

import static org.staybolt.books.Authors.WIEBE;
import static org.staybolt.checks.MaterialKind.CAST_IRON;
import static org.staybolt.members.checks.internal.StressLimits.ALLOWABLE_STRESS;
import static org.staybolt.members.checks.internal.StretchChecks.BEAM_MODULUS;
import static org.staybolt.members.checks.internal.names.BeamNames.DEFLECTION_WIEBE;
import static org.staybolt.members.checks.internal.names.BeamNames.MAX_DEFLECTION;
import static org.staybolt.members.checks.internal.names.BeamNames.MAX_STRESS;
import static org.staybolt.members.checks.internal.names.PartNames.MATERIAL;
import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.NUMBER;
import static org.staybolt.units.Measure.SECOND_MOMENT;
import static org.staybolt.units.Measure.STRESS;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.mechanics.bars.Girder;
import org.staybolt.members.MembersPackage;
import org.staybolt.members.checks.tables.Beams;
import org.staybolt.members.checks.tables.BurgsTables;
import org.staybolt.model.ModelPackage;

/** Applies Wiebe §94 and §95, which put the resultant of the loads on a beam of one bay and hold it to a thousandth of its length. */
final class WiebesRules {
    private static final FigureName ALLOWED_DEFLECTION = FigureName.of("δ_a");
    private static final FigureName WIEBES_MODULUS = FigureName.of("E_W");

    private static final Source RULE = WIEBE.at("§94");
    private static final String ONE_BAY =
            "Wiebe's rule is for one bay of one section on rigid supports, loaded one way by forces within it";

    /**
     * Describes the beam as Wiebe sees it.
     *
     * @param arm the distance of the resultant from the first support
     * @param clamps how many of the supports are fixed
     */
    private record Bay(double load, double arm, double span, boolean cantilever, long clamps) {}

    private static final Function<Subject, Bay> BAY = WiebesRules::bay;

    private WiebesRules() {}

    private static Bay bay(Subject beam) {
        Girder girder = Beams.solved(beam).girder();
        List<Girder.Bearing> bearings = girder.bearings();
        double load =
                girder.actions().stream().mapToDouble(Girder.Action::resultant).sum();
        if (load == 0
                || bearings.size() + 2 * girder.hinges().size() > 2
                || !BeamRules.PLAIN.test(beam)
                || !girder.isLinear()) {
            throw beam.absence(ONE_BAY);
        }
        double centre =
                girder.actions().stream().mapToDouble(Girder.Action::turning).sum() / load;
        double first = bearings.get(0).at();
        boolean cantilever = bearings.size() == 1;
        double other = cantilever
                ? (centre > first ? girder.length() : 0)
                : bearings.get(1).at();
        if (!girder.actions().stream()
                .allMatch(action -> action.resultant() * load >= 0
                        && within(action, Math.min(first, other), Math.max(first, other)))) {
            throw beam.absence(ONE_BAY);
        }
        return new Bay(
                Math.abs(load),
                Math.abs(centre - first),
                Math.abs(other - first),
                cantilever,
                bearings.stream().filter(Girder.Bearing::clamps).count());
    }

    private static boolean within(Girder.Action action, double from, double to) {
        double slack = 1e-6 * (to - from);
        if (action instanceof Girder.Spread spread) {
            return spread.from() >= from - slack && spread.to() <= to + slack;
        }
        return action instanceof Girder.Force force && force.at() >= from - slack && force.at() <= to + slack;
    }

    static void define(Sheet sheet) {
        sheet.uses(WiebesRules.class);
        sheet.letters("m_W = modulusMargin, B = section.inertia");
        String statics = "the resultant of all loads, with its own weight";
        sheet.step("Resultant load", FORCE)
                .solved("P_W", statics, beam -> beam.shared(BAY).load());
        sheet.step("Distance of the resultant from the support", LENGTH)
                .solved("p", statics, beam -> beam.shared(BAY).arm());
        sheet.step("Length of the bay", LENGTH)
                .solved("L", "measured", beam -> beam.shared(BAY).span());
        sheet.step("Wiebe's elastic modulus, divided by the margin", STRESS)
                .from(RULE)
                .onlyWhen(Beams::isBent)
                .when(BurgsTables::isWood, "E_W = 1700000 Pfund_P/Zoll_P2 / m_W")
                .forMaterials("wroughtIron", "castIron", "wood")
                .when(beam -> beam.is(MATERIAL, CAST_IRON), "E_W = 17000000 Pfund_P/Zoll_P2 / m_W")
                .is("E_W = 29000000 Pfund_P/Zoll_P2 / m_W");
        sheet.step("Wiebe's factor for the end fixing", NUMBER)
                .from(RULE)
                .when(beam -> beam.shared(BAY).clamps() == 2, "c_W = 1 / 2")
                .when(beam -> beam.shared(BAY).clamps() == 1, "c_W = 2 / 3")
                .is("c_W = 1");
        sheet.value("deflectionWiebe", "Deflection by Wiebe", LENGTH)
                .from(RULE)
                .onlyWhen(beam -> beam.number(WIEBES_MODULUS) > 0)
                .when(beam -> beam.shared(BAY).cantilever(), "δ = P_W * p^3 / (3 * B * E_W)")
                .is("δ = c_W * P_W * (L - p)^2 * p^2 / (3 * L * B * E_W)");
        sheet.step("Deflection that Wiebe allows", LENGTH).from(RULE).is("δ_a = L / 1000");
        sheet.value("safeLoadWiebe", "Resultant load at Wiebe's deflection", FORCE)
                .from(RULE)
                .onlyWhen(beam -> beam.number(DEFLECTION_WIEBE) > 0)
                .is("Q_W = P_W * δ_a / δ");
        sheet.value("inertiaWiebe", "Least second moment by Wiebe", SECOND_MOMENT)
                .from(RULE)
                .is("I_W = δ / δ_a * B");
        sheet.value("depthWiebe", "Least depth of a similar section by Wiebe", LENGTH)
                .from(RULE)
                .is("h_W = h * (I_W / B)^(1 / 4)");
        sheet.value("heightWiebe", "Least height at this width by Wiebe", LENGTH)
                .from(RULE)
                .onlyWhen(beam ->
                        beam.child(MembersPackage.Literals.BEAM__SECTION).isA(ModelPackage.Literals.RECTANGLE))
                .is("h_b = h * cbrt(I_W / B)");
        checks(sheet);
    }

    private static void checks(Sheet sheet) {
        String why = "he puts the whole load at its centre of gravity, and takes the deflection there for the largest";
        Predicate<Subject> flattering = beam -> beam.number(MAX_DEFLECTION) * beam.number(BEAM_MODULUS)
                > 1.005 * beam.number(DEFLECTION_WIEBE) * beam.number(WIEBES_MODULUS);
        sheet.check("deflection-wiebe", "Deflection", RULE)
                .beside("deflection")
                .unsafe(flattering, why)
                .margin("he has his own modulus and his own limit")
                .holds("δ <= δ_a");
        sheet.warn(
                "true-deflection-over-limit",
                beam -> beam.number(DEFLECTION_WIEBE) <= beam.number(ALLOWED_DEFLECTION)
                        && beam.number(MAX_DEFLECTION) > beam.number(ALLOWED_DEFLECTION)
                        && flattering.test(beam),
                "Wiebe's rule is unsafe here: it passes, but the true deflection is over his thousandth of the length, because "
                        + why);
        sheet.note(
                beam -> beam.number(DEFLECTION_WIEBE) / beam.number(ALLOWED_DEFLECTION)
                        > beam.number(MAX_STRESS) / beam.number(ALLOWABLE_STRESS),
                "By Wiebe's comparison (§95) stiffness governs.");
        sheet.note(
                beam -> beam.number(DEFLECTION_WIEBE) / beam.number(ALLOWED_DEFLECTION)
                        <= beam.number(MAX_STRESS) / beam.number(ALLOWABLE_STRESS),
                "By Wiebe's comparison (§95) strength governs.");
    }
}
