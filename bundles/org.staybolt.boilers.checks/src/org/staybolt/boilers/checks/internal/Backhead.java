package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.names.BracesNames.HOLDS;
import static org.staybolt.boilers.checks.internal.names.FireboxNames.AREA_TO_STAY;
import static org.staybolt.boilers.checks.internal.names.FireboxNames.BACKHEAD_HEIGHT;
import static org.staybolt.boilers.checks.internal.names.FireboxNames.CROWN_HEIGHT;
import static org.staybolt.boilers.checks.internal.names.FireboxNames.OUTER_WIDTH;
import static org.staybolt.boilers.checks.internal.names.FireboxNames.PRESSURE;
import static org.staybolt.boilers.checks.internal.names.FireboxNames.ROOF_HEIGHT;
import static org.staybolt.boilers.checks.internal.names.StayedWallNames.BACKHEAD_STRESS;
import static org.staybolt.boilers.checks.internal.names.StayedWallNames.THICKNESS;
import static org.staybolt.boilers.checks.internal.names.StayedWallNames.WALL_BACK;
import static org.staybolt.boilers.checks.internal.names.StayedWallNames.WALL_OUTER;
import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.units.Measure.AREA;
import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.STRESS;

import java.util.List;
import java.util.Optional;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.boilers.checks.internal.names.BracesNames;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Fill;
import org.staybolt.checks.Option;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;

/** Checks the back plate of the outer firebox above the crown, where no stay of the inner box holds it. */
final class Backhead {
    private static final FigureName HEIGHT_ABOVE_CROWN = FigureName.of("H");

    /** A backhead that is no higher than this many of its thicknesses may do without braces. The bound is Staybolt's own. */
    private static final double UNBRACED = 12;

    /** The area is worked out for a round top, which a real one only comes near. */
    private static final double HELD = 0.95;

    private Backhead() {}

    /** Writes the backhead's values and gaps on the sheet of the firebox. */
    static void define(Sheet sheet) {
        sheet.uses(Backhead.class);
        sheet.step("Height of the backhead above the crown", LENGTH)
                .sharedAs("backheadHeight")
                .onlyWhen(box -> Boilers.around(box).isPresent())
                .solved("H", "from the heights of the roof and the crown, or their usual ones", BoxSizes::overCrown);
        sheet.value("areaToStay", "Area of the backhead that braces must hold", AREA)
                .solved(
                        "A",
                        "the round top above the crown, less the strips that the roof and the top row of stays hold",
                        box -> {
                            double radius = BoxSizes.topRadius(box);
                            double shell = Segments.shellStrip(2 * radius);
                            return Segments.area(
                                    radius - shell,
                                    box.number(HEIGHT_ABOVE_CROWN) - shell - Segments.rowStrip(2 * radius));
                        });
        sheet.gapOf("backhead", Backhead::unheld);
        sheet.fill("backhead", box -> {
            List<Subject> braces = braces(box);
            if (braces.isEmpty()) {
                return new Fill.Add(Boilers.scope(box), BoilersPackage.Literals.BRACES)
                        .named("backheadBraces")
                        .with(HOLDS, box.path());
            }
            return box.has(CROWN_HEIGHT)
                    ? new Fill.Retype(braces.get(0), BracesNames.AREA, "")
                    : new Fill.Ask(box, CROWN_HEIGHT);
        });
    }

    /** Returns the braces that name or find the firebox, and those that run through from the front plate. */
    private static List<Subject> braces(Subject box) {
        return Boilers.beside(box, BoilersPackage.Literals.BRACES).stream()
                .filter(braces -> braces.part(HOLDS).equals(Optional.of(box))
                        || BraceChecks.backheadReached(braces).equals(Optional.of(box)))
                .toList();
    }

    /** Returns the walls that say they are the backhead, or else the outer ones. */
    private static List<Subject> plates(Subject box) {
        List<Subject> walls = Boilers.partsOf(box, BoilersPackage.Literals.STAYED_WALL);
        Option kind = walls.stream().anyMatch(wall -> wall.is(WALL_BACK)) ? WALL_BACK : WALL_OUTER;
        return walls.stream().filter(wall -> wall.is(kind)).toList();
    }

    private static boolean isLow(Subject box) {
        return plates(box).stream().anyMatch(wall -> box.number(BACKHEAD_HEIGHT) <= UNBRACED * wall.number(THICKNESS));
    }

    /** A flat or dished end that closes the firebox, or the far end of its barrel, is the backhead. */
    private static boolean isAnEnd(Subject box) {
        Subject boiler = Boilers.scope(box);
        List<Subject> ends = Ends.closing(boiler, Boilers.courses(boiler));
        return !Ends.closing(boiler, List.of(box)).isEmpty()
                || ends.size() > 1
                        && ends.stream()
                                .anyMatch(end -> !end.isA(BoilersPackage.Literals.TUBE_PLATE)
                                        && Ends.spans(end, box.number(OUTER_WIDTH)));
    }

    private static Optional<String> unheld(Subject box) {
        double area = box.number(AREA_TO_STAY);
        List<Subject> braces = braces(box);
        double held = braces.stream()
                .mapToDouble(each -> each.number(BracesNames.AREA))
                .sum();
        if (held >= HELD * area || isAnEnd(box) || braces.isEmpty() && isLow(box)) {
            return Optional.empty();
        }
        return Optional.of("its backhead has " + box.words(area, AREA) + " above the crown, with "
                + box.words(area * box.number(PRESSURE), FORCE) + " on it, and "
                + (braces.isEmpty()
                        ? "nothing is known to hold that; add Braces with holds=\"" + box.name() + "\""
                        : "its braces are checked for only " + box.words(held, AREA) + "; leave their area out")
                + (box.has(CROWN_HEIGHT) && box.has(ROOF_HEIGHT)
                        ? ""
                        : ". The area rests on usual heights, so give crownHeight and roofHeight"));
    }

    /** Adds the backhead's rules to the sheet of a stayed wall, which has the letters p, δ and σ_a. */
    static void definePlate(Sheet sheet) {
        Source strip = THEORY.at("a strip built in at the braces, or with none at the roof and the top row of stays");
        sheet.step("Span of the backhead above the crown", LENGTH)
                .onlyWhen(wall -> FireboxSolids.around(wall)
                        .filter(box -> plates(box).contains(wall)
                                && box.has(BACKHEAD_HEIGHT)
                                && !isAnEnd(box)
                                && (!braces(box).isEmpty() || isLow(box)))
                        .isPresent())
                .solved(
                        "e_h",
                        "with its braces taken as evenly spread, each foot serving 4/3 of the square of this span; with none, its height",
                        wall -> span(FireboxSolids.around(wall).orElseThrow()));
        sheet.value("backheadStress", "Bending stress in the backhead above the crown", STRESS)
                .from(strip)
                .is("σ_h = p * e_h^2 / (2 * δ^2)");
        sheet.check("backhead-stress", "Bending of the backhead above the crown", strip)
                .when(wall -> wall.has(BACKHEAD_STRESS))
                .holds("σ_h <= σ_a");
    }

    private static double span(Subject box) {
        double points = BraceChecks.points(braces(box));
        return points == 0
                ? box.number(BACKHEAD_HEIGHT)
                : Math.sqrt(box.number(AREA_TO_STAY) / (Segments.FOOT * points));
    }
}
