package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.names.FlueNames.OUTSIDE_DIAMETER;
import static org.staybolt.boilers.checks.internal.names.SharedLetters.ALLOWABLE_STRESS;
import static org.staybolt.boilers.checks.internal.names.TubePlateNames.AREA_TO_STAY;
import static org.staybolt.boilers.checks.internal.names.TubePlateNames.BRACE_PITCH;
import static org.staybolt.boilers.checks.internal.names.TubePlateNames.CRUSHING_STRESS;
import static org.staybolt.boilers.checks.internal.names.TubePlateNames.DIAMETER;
import static org.staybolt.boilers.checks.internal.names.TubePlateNames.EDGE_STRESS;
import static org.staybolt.boilers.checks.internal.names.TubePlateNames.HOLE_DIAMETER;
import static org.staybolt.boilers.checks.internal.names.TubePlateNames.LIGAMENT_EFFICIENCY;
import static org.staybolt.boilers.checks.internal.names.TubePlateNames.PITCH;
import static org.staybolt.boilers.checks.internal.names.TubePlateNames.SEGMENT_HEIGHT;
import static org.staybolt.boilers.checks.internal.names.TubePlateNames.SEGMENT_STRESS;
import static org.staybolt.boilers.checks.internal.names.TubePlateNames.TUBES;
import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.units.Measure.AREA;
import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.NUMBER;
import static org.staybolt.units.Measure.STRESS;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.boilers.checks.internal.names.TubePlateNames;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Fill;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;

/** Checks a tube plate between its tubes, above them, and under the crown bars. */
@Component
public final class TubePlateChecks implements CheckProvider {
    private static final FigureName BRACED_AREA = FigureName.of("A_b");
    static final FigureName SEGMENT_RADIUS = FigureName.of("R");
    static final FigureName SEGMENT_RISE = FigureName.of("h");
    private static final FigureName TUBES_STAY_LIMIT = FigureName.of("σ_as");

    private static final Source STRIP = THEORY.at("a strip built in at its supports");
    private static final Function<Subject, Optional<Subject>> FIREBOX =
            plate -> plate.enclosing(BoilersPackage.Literals.FIREBOX);

    private static final Predicate<Subject> MIXED =
            plate -> !FlueFields.others(plate).isEmpty();

    @Override
    public EClass type() {
        return BoilersPackage.Literals.TUBE_PLATE;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.uses(TubePlateNames.class);
        sheet.sketch(PlateSketches::tubePlate);
        sheet.place(EndSolids::place);
        sheet.solid(EndSolids::tubePlate);
        PlateBasics.letters(sheet);
        sheet.letters(
                "e = pitch, d = holeDiameter, D = diameter, H = segmentHeight, s_1 = shellSupport, s_2 = tubeSupport,"
                        + " e_b = bracePitch");
        sheet.value("ligamentEfficiency", "Share of the plate that is left between the holes", NUMBER)
                .refuseWhen(
                        plate -> plate.number(HOLE_DIAMETER) >= plate.number(PITCH),
                        "holeDiameter",
                        "it must be less than the pitch")
                .is("η = (e - d) / e");
        sheet.step("Span between the tubes or the flues", LENGTH)
                .when(MIXED.negate(), "e_s = e")
                .solved(
                        "e_s",
                        "the larger of the tubes' pitch and the clear diagonal between the flues",
                        FlueFields::span);
        sheet.step("Bending stress between the tubes", STRESS)
                .onlyWhen(plate -> plate.number(LIGAMENT_EFFICIENCY) > 0)
                .is("σ_l = p * e_s^2 / (2 * δ^2)");
        sheet.check("plate-stress", "Bending between the tubes", STRIP).holds("σ_l <= σ_a");
        Ends.defineWithDiameter(sheet);
        TubeFields.define(sheet);
        tubes(sheet);
        segment(sheet);
        SegmentGaps.define(sheet);
        crushing(sheet);
        sheet.step("Larger stress in the field of the tubes", STRESS)
                .when(plate -> plate.has(EDGE_STRESS), "σ_f = max(σ_l, σ_e)")
                .is("σ_f = σ_l");
        sheet.value("stress", "Largest of the stresses in the plate", STRESS)
                .when(plate -> plate.has(CRUSHING_STRESS) && plate.has(SEGMENT_STRESS), "σ = max(σ_f, σ_g, σ_c)")
                .when(plate -> plate.has(CRUSHING_STRESS), "σ = max(σ_f, σ_c)")
                .when(plate -> plate.has(SEGMENT_STRESS), "σ = max(σ_f, σ_g)")
                .is("σ = σ_f");
        sheet.notChecked("tubes that pull out of their plate", "a firebox's tube plate round its tubes");
    }

    private static void crushing(Sheet sheet) {
        sheet.link("firebox", FIREBOX, BoilersPackage.Literals.FIREBOX);
        sheet.step("Share of the plate that is left under the crown", NUMBER)
                .onlyWhen(plate -> FIREBOX.apply(plate).isPresent() && plate.number(LIGAMENT_EFFICIENCY) > 0)
                .when(MIXED.negate(), "η_c = η")
                .solved("η_c", "the lesser for a row of tubes and a row of flues", FlueFields::ligament);
        sheet.value("crushingStress", "Compression between the holes, under the crown", STRESS)
                .onlyWhen(plate -> FIREBOX.apply(plate).isPresent())
                .is("σ_c = abs(firebox.tubePlateForce) / (η_c * δ)");
        sheet.check("crushing", "Crushing between the holes", THEORY.at("the crown's load on the plate that is left"))
                .when(plate -> plate.has(CRUSHING_STRESS) && plate.number(CRUSHING_STRESS) > 0)
                .holds("σ_c <= σ_a");
    }

    private static void tubes(Sheet sheet) {
        Predicate<Subject> known = plate -> plate.has(TUBES);
        sheet.letters("D_t = tubes.outsideDiameter, δ_t = tubes.thickness, σ_as = tubes.stayLimit");
        sheet.value("tubePull", "Pull on one tube", FORCE)
                .onlyWhen(plate -> plate.number(LIGAMENT_EFFICIENCY) > 0)
                .is("F = p * (e^2 - π * d^2 / 4)");
        sheet.step("Stress in the other flues from their pull, scaled to the limit of its tubes", STRESS)
                .onlyWhen(MIXED)
                .solved(
                        "σ_o",
                        "each holds the square of its pitch, less its hole",
                        plate -> FlueFields.pull(plate) * plate.number(TUBES_STAY_LIMIT));
        sheet.value("stayStress", "Stress in a tube from that pull", STRESS)
                .onlyWhen(known)
                .when(MIXED, "σ_s = max(F / (π * (D_t - δ_t) * δ_t), σ_o)")
                .is("σ_s = F / (π * (D_t - δ_t) * δ_t)");
        sheet.check("stay-stress", "Tension in the tubes", THEORY.at("one tube holds its own field"))
                .when(known)
                .holds("σ_s <= σ_as");
        sheet.note(known, "The ends of its tubes are taken as flared or beaded, so that they hold the plate.");
        sheet.gapOf(
                "tubes",
                plate -> Optional.of(plate)
                        .filter(any ->
                                !known.test(plate) && TubeFields.fitting(plate).isEmpty())
                        .map(any -> "the pull on its tubes is not checked, since its Boiler has none that fit holes of "
                                + plate.words(plate.number(HOLE_DIAMETER), LENGTH)
                                + "; add a Flue, correct its holeDiameter, or name its tubes"));
        sheet.fill(
                "tubes",
                plate -> Boilers.beside(plate, BoilersPackage.Literals.FLUE).isEmpty()
                        ? new Fill.Add(Boilers.scope(plate), BoilersPackage.Literals.FLUE)
                                .named("tubes")
                                .with(OUTSIDE_DIAMETER, plate.words(plate.number(HOLE_DIAMETER), LENGTH))
                        : new Fill.Ask(plate, HOLE_DIAMETER));
    }

    private static void segment(Sheet sheet) {
        Predicate<Subject> given = plate -> plate.has(SEGMENT_HEIGHT);
        Predicate<Subject> braced =
                given.and(plate -> !BraceChecks.holding(plate).isEmpty());
        Predicate<Subject> free = given.and(braced.negate());
        sheet.step("Radius within the strip that the shell holds", LENGTH)
                .refuseWhen(plate -> !plate.has(DIAMETER), "diameter", "it is missing: a segmentHeight needs it")
                .refuseWhen(
                        plate -> plate.number(SEGMENT_HEIGHT) > plate.number(DIAMETER),
                        "segmentHeight",
                        "it must not be more than the diameter")
                .is("R = D / 2 - s_1");
        sheet.step("Height between the two strips", LENGTH).is("h = H - s_1 - s_2");
        sheet.step("Square of half the chord", AREA).is("c_2 = max(0 m2, 2 * R * h - h^2)");
        sheet.value("areaToStay", "Area of the segment that braces must hold", AREA)
                .onlyWhen(given)
                .when(
                        plate -> plate.number(SEGMENT_RADIUS) <= 0
                                || plate.number(SEGMENT_RISE) <= 1e-6 * plate.number(DIAMETER),
                        "A = 0 m2")
                .is("A = max(0 m2, R^2 * acos(max(-1, (R - h) / R)) - (R - h) * sqrt(c_2))");
        sheet.value("segmentStress", "Bending stress in the segment", STRESS)
                .onlyWhen(given)
                .when(free, "σ_g = p * H^2 / (2 * δ^2)")
                .is("σ_g = p * e_b^2 / (2 * δ^2)");
        sheet.check(
                        "segment-stress",
                        "Bending of the segment, with no braces",
                        THEORY.at("a strip built in at the tubes and the shell"))
                .when(free)
                .holds("σ_g <= σ_a");
        sheet.check("segment-stress", "Bending between the braces", STRIP)
                .when(braced.and(plate -> plate.has(BRACE_PITCH)))
                .holds("σ_g <= σ_a");
        sheet.step("Area that its braces are checked for", AREA).sum("A_b = area", BraceChecks::holding);
        sheet.check("braced-area", "The braces hold the whole segment", THEORY.at("equilibrium of the segment"))
                .when(braced.and(plate -> plate.number(AREA_TO_STAY) > 1.01 * plate.number(BRACED_AREA)))
                .holds("A <= A_b");
        sheet.warn(
                "segment-unbraced",
                free.and(plate -> plate.number(SEGMENT_STRESS) > plate.number(ALLOWABLE_STRESS)),
                "its segment is taken to have no braces; if it has, put its Braces inside it, or name it in their"
                        + " holds");
    }
}
