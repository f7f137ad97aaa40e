package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.names.FlatEndNames.CLOSES;
import static org.staybolt.boilers.checks.internal.names.FlatEndNames.EDGE;
import static org.staybolt.boilers.checks.internal.names.OpeningNames.DIAMETER;
import static org.staybolt.boilers.checks.internal.names.OpeningNames.LINER_DIAMETER;
import static org.staybolt.boilers.checks.internal.names.OpeningNames.LINER_THICKNESS;
import static org.staybolt.boilers.checks.internal.names.PartNames.MATERIAL;
import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.units.Measure.AREA;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.NUMBER;
import static org.staybolt.units.Measure.STRESS;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.boilers.checks.internal.names.OpeningNames;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Duty;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Fill;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;

/** Checks a hole in a shell. The plate that it takes away must be made up close by. */
@Component
public final class OpeningChecks implements CheckProvider {
    private static final FigureName EFFECTIVE_LINER_AREA = FigureName.of("A_l");
    private static final FigureName LINER_ALLOWABLE_STRESS = FigureName.of("σ_l");
    private static final FigureName SHELL_ALLOWABLE_STRESS = FigureName.of("σ_a");
    private static final FigureName SHELL_DIAMETER = FigureName.of("D");
    static final FigureName SHELL_THICKNESS = FigureName.of("δ");

    /** A hole of up to 4 in holds a plug or a fitting. This bound and the next, over the shell's thickness, are Staybolt's own. */
    private static final double FITTING = 0.1017;

    private static final double THICKEST_LINER = 3.5;

    private static final Predicate<Subject> SMALL =
            hole -> hole.number(DIAMETER) <= Math.min(0.0508, hole.number(SHELL_DIAMETER) / 4) * (1 + 1e-9);

    @Override
    public EClass type() {
        return BoilersPackage.Literals.OPENING;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.uses(OpeningNames.class);
        Source replaced = THEORY.at("replacement of the area, within one diameter of the centre");

        Predicate<Subject> pressed =
                hole -> !ShellChecks.SQUEEZED.test(shell(hole).orElseThrow());
        Predicate<Subject> checked = hole -> hole.has(EFFECTIVE_LINER_AREA) && pressed.test(hole) && !SMALL.test(hole);
        sheet.sketch(FittingSketches::opening);
        sheet.place(FittingSolids::placeOpening);
        sheet.solid(FittingSolids::opening);
        sheet.duty(Duty.PRESSURE);
        sheet.link("shell", OpeningChecks::shell, BoilersPackage.Literals.SHELL);
        sheet.letters(
                "d = diameter, δ_l = linerThickness, D_l = linerDiameter, D = shell.diameter, δ = shell.thickness, δ_0"
                        + " = shell.thicknessLame, p = shell.pressure, σ_a = shell.material.allowableStress, σ_l ="
                        + " material.allowableStress");
        liner(sheet);

        sheet.value("areaNeeded", "Section that the hole takes away", AREA)
                .from(replaced)
                .onlyWhen(hole -> hole.has(EFFECTIVE_LINER_AREA))
                .is("A_n = d * δ_0");
        sheet.value("areaProvided", "Section that makes up for it", AREA)
                .from(replaced)
                .onlyWhen(hole -> hole.has(EFFECTIVE_LINER_AREA))
                .is("A_p = d * (δ - δ_0) + A_l");
        sheet.value("effectiveThickness", "Thickness of solid plate that is as strong", LENGTH)
                .onlyWhen(hole -> hole.has(EFFECTIVE_LINER_AREA))
                .when(SMALL, "δ_e = δ")
                .is("δ_e = (d * δ + A_l) / (2 * d)");
        sheet.step("Ratio of the radii of such a shell", NUMBER).is("κ = 1 + 2 * δ_e / D");
        sheet.value("stress", "Hoop stress in such a shell", STRESS)
                .onlyWhen(checked)
                .when(
                        hole -> shell(hole).orElseThrow().isA(BoilersPackage.Literals.SPHERE),
                        "σ = p * (κ^3 + 2) / (2 * (κ^3 - 1))")
                .is("σ = p * (κ^2 + 1) / (κ^2 - 1)");
        sheet.check("reinforcement", "Reinforcement", replaced).when(checked).holds("σ <= σ_a");
        sheet.note(
                SMALL,
                "A hole of at most 2 in, and at most a quarter of the shell's diameter, needs no reinforcement. That"
                        + " bound is Staybolt's, after American practice.");
        gaps(sheet, pressed);
        linerBounds(sheet);
        sheet.notChecked("holes that are close to each other or to a seam", "the rivets of a liner");
    }

    private static void gaps(Sheet sheet, Predicate<Subject> pressed) {
        sheet.gap(
                "collapse",
                hole -> hole.has(EFFECTIVE_LINER_AREA) && !pressed.test(hole),
                "a hole in a shell under outside pressure is not checked; check it by other means, and accept this gap");
        sheet.fill("collapse", hole -> new Fill.Ask(hole, DIAMETER));
        // Beyond these shares of the bore, the shell bends round the hole and collapses sooner than the replaced area
        // shows.
        sheet.gapOf("large-opening", hole -> {
            boolean lined = hole.number(EFFECTIVE_LINER_AREA) > 0;
            return Optional.of(hole.number(SHELL_DIAMETER) / (lined ? 2 : 3))
                    .filter(widest -> hole.number(DIAMETER) > widest * (1 + 1e-9))
                    .map(widest -> "replacing the area holds for " + (lined ? "a lined" : "an unlined")
                            + " hole of up to " + hole.words(widest, LENGTH)
                            + " in this shell, and the collapse of a larger one is not worked out; "
                            + (lined
                                    ? "check it by other means, and accept this gap"
                                    : "give its linerThickness and linerDiameter"));
        });
        sheet.fill("large-opening", hole -> new Fill.Ask(hole, hole.has(LINER_THICKNESS) ? DIAMETER : LINER_THICKNESS));
        sheet.gapOf(
                "cover",
                hole -> Boilers.around(hole)
                        .filter(boiler -> hole.number(DIAMETER) > FITTING
                                && Domes.over(hole).isEmpty()
                                && Ends.closing(boiler, List.of(hole)).isEmpty())
                        .map(boiler -> "what closes it is not checked; add a FlatEnd or DishedEnd with closes=\""
                                + hole.path() + "\", or name it in the standsOn of its dome or pipe"));
        sheet.fill(
                "cover",
                hole -> new Fill.Add(Boilers.scope(hole), BoilersPackage.Literals.FLAT_END)
                        .named(hole.name() + "Cover")
                        .with(CLOSES, hole.path())
                        .with(EDGE, "supported"));
    }

    private static void linerBounds(Sheet sheet) {
        Doubt.define(sheet, "thickness", hole -> {
            // A bush or a pad may be as thick as its hole is wide.
            double most = Math.max(
                    THICKEST_LINER * hole.number(SHELL_THICKNESS),
                    hole.number(DIAMETER) > FITTING ? 0 : hole.number(DIAMETER));
            return Stream.of(hole)
                    .filter(any -> hole.has(LINER_THICKNESS) && hole.number(LINER_THICKNESS) > most)
                    .map(any -> new Doubt(
                            Doubt.typed(hole, LINER_THICKNESS),
                            "its liner is over " + hole.words(most, LENGTH)
                                    + " thick, and metal so far from the shell does not help it; give that as its linerThickness",
                            () -> new Fill.Retype(hole, LINER_THICKNESS, hole.words(0.999 * most, LENGTH))));
        });
        Doubt.atMost(
                sheet,
                LINER_DIAMETER,
                LENGTH,
                hole -> Math.PI * hole.number(SHELL_DIAMETER) / 2,
                "which is half way round its shell");
    }

    private static Optional<Subject> shell(Subject hole) {
        return hole.enclosing(BoilersPackage.Literals.SHELL);
    }

    private static void liner(Sheet sheet) {
        Predicate<Subject> lined = hole -> hole.has(LINER_THICKNESS) || hole.has(LINER_DIAMETER);
        sheet.step("Section of the liner that counts", AREA)
                .refuseWhen(
                        hole -> shell(hole).isEmpty(),
                        "",
                        "an Opening must be inside the barrel, pipe or sphere that it is cut in")
                .refuseWhen(
                        hole -> hole.number(DIAMETER) >= hole.number(SHELL_DIAMETER),
                        "diameter",
                        "it must be less than the shell's")
                .when(lined.negate(), "A_l = 0 m2")
                .refuseWhen(
                        hole -> !hole.has(LINER_THICKNESS), "linerThickness", "it is missing: a linerDiameter needs it")
                .refuseWhen(
                        hole -> !hole.has(LINER_DIAMETER), "linerDiameter", "it is missing: a linerThickness needs it")
                .refuseWhen(
                        hole -> hole.number(LINER_DIAMETER) <= hole.number(DIAMETER),
                        "linerDiameter",
                        "it must be more than the hole's diameter")
                .when(
                        hole -> hole.isTyped(MATERIAL)
                                && hole.number(LINER_ALLOWABLE_STRESS) < hole.number(SHELL_ALLOWABLE_STRESS),
                        "A_l = δ_l * (min(D_l, 2 * d) - d) * σ_l / σ_a")
                .is("A_l = δ_l * (min(D_l, 2 * d) - d)");
    }
}
