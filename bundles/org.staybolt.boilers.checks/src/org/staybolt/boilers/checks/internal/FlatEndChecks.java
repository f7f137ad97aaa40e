package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.Stays.LEAST_STAY_DIAMETER;
import static org.staybolt.boilers.checks.internal.names.FlatEndNames.CLOSES;
import static org.staybolt.boilers.checks.internal.names.FlatEndNames.DEFLECTION;
import static org.staybolt.boilers.checks.internal.names.FlatEndNames.EDGE;
import static org.staybolt.boilers.checks.internal.names.FlatEndNames.EDGE_CLAMPED;
import static org.staybolt.boilers.checks.internal.names.FlatEndNames.PITCH;
import static org.staybolt.boilers.checks.internal.names.FlatEndNames.STAY_DIAMETER;
import static org.staybolt.boilers.checks.internal.names.FlatEndNames.STAY_MATERIAL;
import static org.staybolt.boilers.checks.internal.names.FlatEndNames.STAY_THREAD;
import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.units.Measure.AREA;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.MOMENT;
import static org.staybolt.units.Measure.STRESS;

import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.boilers.checks.internal.names.FlatEndNames;
import org.staybolt.boilers.checks.internal.names.PlateNames;
import org.staybolt.boilers.checks.internal.names.ShellNames;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Fill;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;

/** Checks a round flat plate. With stays it is a strip between them, as a stayed wall is. */
@Component
public final class FlatEndChecks implements CheckProvider {
    static final Predicate<Subject> STAYED = end -> end.has(PITCH);

    @Override
    public EClass type() {
        return BoilersPackage.Literals.FLAT_END;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.uses(FlatEndNames.class);
        Source round = THEORY.at("Kirchhoff's round plate");
        Source strip = THEORY.at("a strip built in at the stays");
        Predicate<Subject> clamped = end -> end.is(EDGE_CLAMPED);
        sheet.sketch(PlateSketches::flatEnd);
        sheet.place(EndSolids::place);
        sheet.solid(EndSolids::flat);
        PlateBasics.letters(sheet);
        Ends.defineWithDiameter(sheet);
        sheet.letters("e = pitch");
        sheet.step("Radius", LENGTH)
                .refuseWhen(
                        STAYED.negate().and(end -> !end.has(EDGE)),
                        "edge",
                        "it is missing: write supported or clamped, or give the pitch of its stays")
                .refuseWhen(
                        STAYED.negate().and(end -> end.isTyped(STAY_DIAMETER) || end.isTyped(STAY_THREAD)),
                        "pitch",
                        "it is missing: stays need one")
                .is("a = diameter / 2");
        sheet.step("Plate held by one stay", AREA)
                .refuseWhen(
                        end -> !end.has(STAY_DIAMETER),
                        "stayDiameter",
                        "it is missing: a pitch needs it, or a stayThread")
                .refuseWhen(
                        end -> end.number(LEAST_STAY_DIAMETER) >= end.number(PITCH),
                        "stayDiameter",
                        "it must be less than the pitch")
                .is("Ω = e^2");
        sheet.value("stress", "Largest bending stress", STRESS)
                .when(STAYED, "σ = p * e^2 / (2 * δ^2)")
                .when(clamped, "σ = 3 / 4 * p * (a / δ)^2")
                .is("σ = 3 * (3 + ν) / 8 * p * (a / δ)^2");
        sheet.step("Stiffness of the plate", MOMENT).is("K = E * δ^3 / (12 * (1 - ν^2))");
        sheet.value("deflection", "Bulge", LENGTH)
                .when(STAYED, "f = p * e^4 / (384 * K)")
                .when(clamped, "f = p * a^4 / (64 * K)")
                .is("f = (5 + ν) / (1 + ν) * p * a^4 / (64 * K)");
        sheet.check("plate-stress", "Bending of the plate", round)
                .when(STAYED.negate())
                .holds("σ <= σ_a");
        sheet.check("plate-stress", "Bending of the plate", strip).when(STAYED).holds("σ <= σ_a");
        sheet.step("Shear at the edge", STRESS).is("τ = 1.5 * p * a / (2 * δ)");
        sheet.step("Allowable shear", STRESS).is("τ_a = σ_a / sqrt(3)");
        sheet.check("edge-shear", "Shear at the edge", round)
                .when(STAYED.negate())
                .holds("τ <= τ_a");
        Stays.define(sheet, STAYED);
        lid(sheet);
        edge(sheet, STAYED.negate().and(clamped));
        PressurePart.heat(sheet, Optional::of, STAY_MATERIAL);
        sheet.warn(
                "large-deflection",
                end -> end.number(DEFLECTION) > end.number(PlateNames.THICKNESS) / 2,
                "it bulges by over half its thickness, so the theory of small deflections is only rough");
    }

    /** Only a shell of twice the plate's thickness is taken as stiff enough to clamp it. The bound is Staybolt's own. */
    private static void edge(Sheet sheet, Predicate<Subject> clamped) {
        sheet.gap(
                "edge",
                clamped.and(end -> end.part(CLOSES)
                        .map(mouth -> mouth.isA(BoilersPackage.Literals.OPENING)
                                ? mouth.enclosing(BoilersPackage.Literals.SHELL).orElse(mouth)
                                : mouth)
                        .filter(shell -> shell.defines(ShellNames.THICKNESS)
                                && shell.number(ShellNames.THICKNESS) < 2 * end.number(PlateNames.THICKNESS))
                        .isPresent()),
                "it is checked as clamped, but the shell that it closes is too thin to keep its edge from turning; give edge=\"supported\"");
        sheet.fill("edge", end -> new Fill.Retype(end, EDGE, "supported"));
        sheet.note(clamped.and(end -> !end.has(CLOSES)), "What holds its edge is taken as far stiffer than the plate.");
        sheet.notChecked("the bolts or rivets that hold an end or a lid", "holes in an end");
    }

    private static void lid(Sheet sheet) {
        sheet.gap(
                "stays",
                STAYED.and(end -> end.part(CLOSES)
                        .filter(mouth -> mouth.isA(BoilersPackage.Literals.OPENING)
                                || SteamSpace.boilerOf(end)
                                        .filter(boiler -> Domes.of(boiler).contains(mouth))
                                        .isPresent())
                        .isPresent()),
                "it is checked as stayed, but it is the lid of a dome or an opening, and no plate is known in which its stays end; leave its pitch and its stays out, and give its edge");
        sheet.fill("stays", end -> new Fill.Ask(end, PITCH));
    }
}
