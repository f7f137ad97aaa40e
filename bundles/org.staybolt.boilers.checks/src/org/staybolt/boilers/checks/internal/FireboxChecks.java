package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.names.CrownBarsNames.SPAN;
import static org.staybolt.boilers.checks.internal.names.CrownBarsNames.WIDTH;
import static org.staybolt.boilers.checks.internal.names.FireboxNames.INNER_LENGTH;
import static org.staybolt.boilers.checks.internal.names.FireboxNames.INNER_WIDTH;
import static org.staybolt.boilers.checks.internal.names.FireboxNames.OUTER_LENGTH;
import static org.staybolt.boilers.checks.internal.names.FireboxNames.OUTER_WIDTH;
import static org.staybolt.boilers.checks.internal.names.FireboxNames.ROOF_BARS;
import static org.staybolt.boilers.checks.internal.names.FireboxNames.ROOF_STAYS;
import static org.staybolt.boilers.checks.internal.names.StayedWallNames.WALL;
import static org.staybolt.boilers.checks.internal.names.StayedWallNames.WALL_CROWN;
import static org.staybolt.boilers.checks.internal.names.StayedWallNames.WALL_INNER;
import static org.staybolt.boilers.checks.internal.names.StayedWallNames.WALL_OUTER;
import static org.staybolt.boilers.checks.internal.names.StayedWallNames.WALL_SIDE;
import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.LINE_FORCE;
import static org.staybolt.units.Measure.NUMBER;

import java.util.List;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.boilers.checks.internal.names.FireboxNames;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Duty;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Fill;
import org.staybolt.checks.Option;
import org.staybolt.checks.Role;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;

/** Works out the forces in the planes of a firebox's walls, after Redtenbacher, "Festigkeit des Feuer- und Wasserkastens". */
@Component
public final class FireboxChecks implements CheckProvider {
    private static final FigureName BAR_SPAN = FigureName.of("s");
    private static final FigureName SLUNG_SHARE = FigureName.of("k");

    private static final Source BALANCE = THEORY.at("equilibrium of the box, after Redtenbacher");
    private static final String NO_WATER_SPACE = "the outer box must be larger than the inner one";
    /** Bars stand on the plates under their feet, whatever stays the roof has besides. */
    static final Predicate<Subject> BARRED =
            box -> box.is(ROOF_BARS) || !bars(box).isEmpty();

    private static final Predicate<Subject> STAYED = BARRED.negate().and(box -> box.is(ROOF_STAYS));

    /** Bars must span this share of the crown. Staybolt's own: the rest is the rounded edge. */
    private static final double COVERED = 0.9;

    @Override
    public EClass type() {
        return BoilersPackage.Literals.FIREBOX;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.uses(FireboxNames.class);
        sheet.plays(Role.UNDER_PRESSURE);
        sheet.plays(Role.FIREBOX);
        sheet.sketch(FireboxSketches::plan);
        sheet.place(FireboxSolids::place);
        sheet.solid(FireboxSolids::firebox);
        sheet.letters("L = innerLength, B = innerWidth, L_1 = outerLength, B_1 = outerWidth, p = pressure");
        sheet.duty(Duty.PRESSURE);
        sheet.value("outerVerticalForce", "Vertical tension in the outer walls", LINE_FORCE)
                .from(BALANCE)
                .when(STAYED, "S_v = p * (B_1 * L_1 - B * L) / (2 * (B_1 + L_1))")
                .is("S_v = p * B_1 * L_1 / (2 * (B_1 + L_1))");
        sheet.value("outerHorizontalForce", "Horizontal tension in the outer front and back", LINE_FORCE)
                .from(BALANCE)
                .refuseWhen(box -> box.number(OUTER_LENGTH) <= box.number(INNER_LENGTH), "outerLength", NO_WATER_SPACE)
                .is("S_h = p * (L_1 - L) / 2");
        sheet.value("outerSideForce", "Horizontal tension in the outer sides", LINE_FORCE)
                .from(BALANCE)
                .refuseWhen(box -> box.number(OUTER_WIDTH) <= box.number(INNER_WIDTH), "outerWidth", NO_WATER_SPACE)
                .is("S_s = p * (B_1 - B) / 2");
        roof(sheet);
        gaps(sheet);
        PressurePart.lowPressure(sheet);
        Backhead.define(sheet);
        FireboxFit.define(sheet);
        sheet.notChecked(
                "a firebox's outer roof, throat plate, foundation ring and firehole", "the corners of a firebox");
    }

    private static List<Subject> bars(Subject box) {
        return box.inside(BoilersPackage.Literals.CROWN_BARS);
    }

    private static void roof(Sheet sheet) {
        sheet.step("The crown's load, spread over all inner walls", LINE_FORCE)
                .from(BALANCE)
                .is("S_m = p * B * L / (2 * (B + L))");
        sheet.step("Span of the crown bars", LENGTH)
                .when(box -> bars(box).isEmpty(), "s = L")
                .largest("s = span", FireboxChecks::bars);
        sheet.step("Thrust under the feet of bars with no slings", LINE_FORCE)
                .sharedAs("unslungThrust")
                .onlyWhen(BARRED)
                .is("S_u = max(p * s / 2, S_m)");
        sheet.step("Share of the crown's load that slings carry", NUMBER)
                .when(box -> bars(box).isEmpty(), "k = 0")
                .smallest("k = slungShare", FireboxChecks::bars);
        sheet.value("innerVerticalForce", "Thrust in the inner walls that bear the crown, negative", LINE_FORCE)
                .from(BALANCE)
                .when(STAYED, "S_i = 0 N/m")
                .when(BARRED.and(box -> box.number(SLUNG_SHARE) > 0), "S_i = (k - 1) * S_u")
                .when(BARRED, "S_i = -S_u")
                .is("S_i = -S_m");
        sheet.step(
                        "Thrust in the tube plate, on which bars that are too short to run lengthwise do not stand",
                        LINE_FORCE)
                .sharedAs("tubePlateForce")
                .when(
                        box -> !bars(box).isEmpty()
                                && box.number(BAR_SPAN) < 0.85 * box.number(INNER_LENGTH)
                                && box.number(BAR_SPAN) >= COVERED * box.number(INNER_WIDTH)
                                && isCovered(box),
                        "S_t = 0 N/m")
                .is("S_t = S_i");
        sheet.value("innerSideForce", "Thrust in an inner wall that no bar rests on, negative", LINE_FORCE)
                .from(BALANCE)
                .when(STAYED.or(BARRED), "S_j = 0 N/m")
                .is("S_j = -S_m");
    }

    private static Predicate<Subject> hasWall(Option which) {
        return box -> box.inside(BoilersPackage.Literals.STAYED_WALL).stream().anyMatch(wall -> wall.is(which));
    }

    private static boolean isCovered(Subject box) {
        double shorter = Math.min(box.number(INNER_LENGTH), box.number(INNER_WIDTH));
        return bars(box).stream()
                        .filter(bars -> bars.number(SPAN) >= COVERED * shorter)
                        .mapToDouble(bars -> bars.number(SPAN) * bars.number(WIDTH))
                        .sum()
                >= COVERED * box.number(INNER_LENGTH) * box.number(INNER_WIDTH);
    }

    static Fill addWall(Subject box, Option wall) {
        return new Fill.Add(box, BoilersPackage.Literals.STAYED_WALL)
                .named(wall + "Wall")
                .with(WALL, wall.id());
    }

    private static void gaps(Sheet sheet) {
        Predicate<Subject> inner = hasWall(WALL_INNER);
        sheet.fill("inner-wall", box -> addWall(box, WALL_INNER));
        sheet.fill("outer-wall", box -> addWall(box, WALL_OUTER));
        sheet.fill("crown", box -> {
            if (!BARRED.test(box)) {
                return addWall(box, WALL_CROWN);
            }
            return bars(box).isEmpty()
                    ? new Fill.Add(box, BoilersPackage.Literals.CROWN_BARS).named("crownBars")
                    : new Fill.Ask(bars(box).get(0), SPAN);
        });
        sheet.gap(
                "inner-wall",
                inner.or(hasWall(WALL_SIDE).and(BARRED.negate())).negate(),
                "its inner walls, or those that bear the crown bars, are not checked; add a StayedWall with"
                        + " wall=\"inner\"");
        sheet.gap(
                "outer-wall",
                hasWall(WALL_OUTER).negate(),
                "its outer walls are not checked; add a StayedWall with wall=\"outer\"");
        sheet.gap(
                "crown",
                BARRED.and(box -> bars(box).isEmpty()),
                "its roof is said to hang from bars, and none are checked; add CrownBars");
        sheet.gap(
                "crown",
                BARRED.and(box -> !isCovered(box)
                        && !(box.is(ROOF_STAYS) && hasWall(WALL_CROWN).test(box))),
                "its crown bars cover only a part of its crown, and the rest is not checked; their span and width"
                        + " should be those of the inner box");
        sheet.gap(
                "crown",
                BARRED.negate().and(hasWall(WALL_CROWN).negate()),
                "its crown is not checked; add CrownBars, or a StayedWall with wall=\"crown\"");
    }
}
