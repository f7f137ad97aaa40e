package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.names.BracesNames.COUNT;
import static org.staybolt.boilers.checks.internal.names.BracesNames.DIAMETER;
import static org.staybolt.boilers.checks.internal.names.BracesNames.FEET;
import static org.staybolt.boilers.checks.internal.names.BracesNames.HOLDS;
import static org.staybolt.boilers.checks.internal.names.BracesNames.HOLDS_AREA_TO_STAY;
import static org.staybolt.boilers.checks.internal.names.BracesNames.LENGTH;
import static org.staybolt.boilers.checks.internal.names.BracesNames.REACH;
import static org.staybolt.boilers.checks.internal.names.CommonNames.AREA_TO_STAY;
import static org.staybolt.boilers.checks.internal.names.PartNames.MATERIAL;
import static org.staybolt.boilers.checks.internal.names.StayedWallNames.WALL_CROWN;
import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.units.Measure.AREA;
import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.NUMBER;
import static org.staybolt.units.Measure.STRESS;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.boilers.checks.internal.names.BracesNames;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Duty;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.model.ModelPackage;

/** Checks braces that share the load on an area of plate. A slanting one pulls harder, as its length is to its reach. */
@Component
public final class BraceChecks implements CheckProvider {
    private static final FigureName BACKHEAD_AREA_TO_STAY = FigureName.of("backhead.areaToStay");
    static final FigureName BRACE_AREA = FigureName.of("A_s");

    @Override
    public EClass type() {
        return BoilersPackage.Literals.BRACES;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.uses(BracesNames.class);
        Source pull = THEORY.at("like braces that share the load evenly");
        Predicate<Subject> shaped = braces ->
                !braces.children(BoilersPackage.Literals.BRACES__SECTION).isEmpty();
        sheet.sketch(FittingSketches::braces);
        sheet.place(FittingSolids::placeBraces);
        sheet.solid(FittingSolids::braces);
        PressurePart.define(sheet, MATERIAL);
        holds(sheet);
        sheet.letters("p = pressure, A = area, n = count, d = diameter, l = length, a = reach, σ_a ="
                + " material.allowableStress");
        sheet.step("Section of one brace", AREA)
                .refuseWhen(
                        braces -> shaped.test(braces) == braces.has(DIAMETER),
                        "diameter",
                        "give either this or a section")
                .when(shaped, "A_s = section.area")
                .is("A_s = π * d^2 / 4");
        sheet.step("Length over reach, for the steepest usual brace", NUMBER)
                .onlyWhen(BraceChecks::maySlant)
                .solved(
                        "k",
                        "Staybolt's own: it rises to the shell by three quarters of the height that it holds",
                        BraceSizes::slant);
        sheet.value("force", "Pull in one brace", FORCE)
                .from(pull)
                .when(BraceChecks::maySlant, "F = k * p * A / n")
                .when(braces -> !braces.has(REACH), "F = p * A / n")
                .refuseWhen(braces -> !braces.has(LENGTH), "length", "it is missing: a reach needs it")
                .refuseWhen(
                        braces -> braces.number(REACH) > braces.number(LENGTH) * (1 + 1e-9),
                        "reach",
                        "it must not be more than the length")
                .is("F = p * A / n * l / a");
        sheet.value("stress", "Stress in a brace", STRESS).is("σ = F / A_s");
        sheet.check("brace-stress", "Tension in the braces", pull).holds("σ <= σ_a");
        sheet.note(
                BraceChecks::maySlant,
                "With no reach, they are taken to slant up to the shell. Give straight ones a reach that equals their length.");
        BraceSizes.define(sheet);
    }

    /** Slings and through stays are straight, and so is a bare rod that has no length and holds no part. */
    private static boolean maySlant(Subject braces) {
        return !braces.has(REACH)
                && !BraceSizes.runThrough(braces)
                && braces.part(HOLDS).map(held -> !isCrown(held)).orElse(braces.has(LENGTH));
    }

    private static void holds(Sheet sheet) {
        sheet.finds("holds", BraceChecks::candidates);
        sheet.duty(braces -> braces.part(HOLDS).filter(BraceChecks::isCrown).isPresent() ? Duty.STAY : Duty.BRACE);
        sheet.link("backhead", BraceChecks::backheadReached, BoilersPackage.Literals.FIREBOX);
        sheet.fallback("area")
                .absentWhen(
                        braces -> !braces.has(HOLDS)
                                || !braces.part(HOLDS).orElseThrow().defines(AREA_TO_STAY)
                                || !braces.has(HOLDS_AREA_TO_STAY),
                        "they hold no backhead, no crown bars, and no tube plate that has a segment")
                .when(braces -> braces.has(BACKHEAD_AREA_TO_STAY), "A = max(holds.areaToStay, backhead.areaToStay)")
                .is("A = holds.areaToStay");
        sheet.note(
                braces -> backheadReached(braces).isPresent(),
                "They are as long as the boiler, and so are taken to hold its backhead too.");
        sheet.notChecked("the pins, feet and rivets of braces");
    }

    private static boolean isCrown(Subject part) {
        return part.isA(BoilersPackage.Literals.CROWN_BARS)
                || part.isA(BoilersPackage.Literals.STAYED_WALL) && part.is(WALL_CROWN);
    }

    /** Returns the tube plate that the braces are in, or whose area they are given; or else the parts that lack braces and could have their area. */
    private static List<Subject> candidates(Subject braces) {
        Optional<Subject> around = braces.enclosing(BoilersPackage.Literals.TUBE_PLATE);
        if (around.isPresent()) {
            return List.of(around.get());
        }
        List<Subject> parts = Boilers.partsOf(
                Boilers.around(braces)
                        .or(() -> braces.enclosing(ModelPackage.Literals.GROUP))
                        .orElseThrow(),
                ModelPackage.Literals.PART);
        List<Subject> held = parts.stream()
                .filter(part ->
                        (part.isA(BoilersPackage.Literals.TUBE_PLATE) || part.isA(BoilersPackage.Literals.FIREBOX))
                                && part.canWorkOut(AREA_TO_STAY))
                .toList();
        double area = braces.isTyped(BracesNames.AREA) && braces.canWorkOut(BracesNames.AREA)
                ? braces.number(BracesNames.AREA)
                : 0;
        List<Subject> given = held.stream()
                .filter(part -> Math.abs(area / part.number(AREA_TO_STAY) - 1) < 1e-9)
                .toList();
        if (!given.isEmpty() || Boilers.around(braces).isEmpty()) {
            return given;
        }
        return Stream.concat(
                        held.stream().filter(part -> lacksBraces(part, area, parts)), slung(braces, parts).stream())
                .toList();
    }

    private static boolean lacksBraces(Subject held, double area, List<Subject> parts) {
        return held.number(AREA_TO_STAY) > area / 2 && !hasOwnBraces(held, parts);
    }

    /** Straight braces in a firebox, or in a boiler with crown bars, may be the slings of its crown. */
    private static Optional<Subject> slung(Subject braces, List<Subject> parts) {
        boolean possible = braces.isTyped(BracesNames.AREA)
                && !braces.isTyped(REACH)
                && (FireboxSolids.around(braces).isPresent()
                        || parts.stream().anyMatch(part -> part.isA(BoilersPackage.Literals.CROWN_BARS)));
        return parts.stream().filter(part -> possible && isCrown(part)).findFirst();
    }

    private static boolean hasOwnBraces(Subject held, List<Subject> parts) {
        return held.isA(BoilersPackage.Literals.TUBE_PLATE)
                && parts.stream()
                        .filter(part -> part.isA(BoilersPackage.Literals.BRACES))
                        .anyMatch(other -> (other.isTyped(HOLDS)
                                        ? other.part(HOLDS)
                                        : other.enclosing(BoilersPackage.Literals.TUBE_PLATE))
                                .equals(Optional.of(held)));
    }

    /** Returns the tube plate that the braces hold. */
    static Optional<Subject> plate(Subject braces) {
        return braces.part(HOLDS).filter(held -> held.isA(BoilersPackage.Literals.TUBE_PLATE));
    }

    /** Returns the braces of a tube plate. */
    static List<Subject> holding(Subject plate) {
        return Boilers.partsOf(
                        Boilers.around(plate)
                                .or(() -> plate.enclosing(ModelPackage.Literals.GROUP))
                                .orElseThrow(),
                        BoilersPackage.Literals.BRACES)
                .stream()
                .filter(braces -> plate(braces).equals(Optional.of(plate)))
                .toList();
    }

    static double points(List<Subject> braces) {
        return braces.stream()
                .mapToDouble(each -> each.number(COUNT) * each.number(FEET))
                .sum();
    }

    /** Returns the firebox whose backhead straight stays reach from the front plate. */
    static Optional<Subject> backheadReached(Subject braces) {
        return plate(braces)
                .filter(plate -> FireboxSolids.around(plate).isEmpty() && BraceSizes.runThrough(braces))
                .flatMap(Boilers::around)
                .flatMap(BoilerLayout::firebox);
    }
}
