package org.staybolt.springs.checks.internal;

import static org.staybolt.books.Authors.REDTENBACHER;
import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.springs.checks.internal.names.SuspensionNames.BOUNCE;
import static org.staybolt.springs.checks.internal.names.SuspensionNames.CRITICAL_SPEED;
import static org.staybolt.springs.checks.internal.names.SuspensionNames.PEAK_LOAD;
import static org.staybolt.units.Measure.DISTANCE;
import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.SPEED;
import static org.staybolt.units.Measure.TIME;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Fill;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.model.ModelPackage;
import org.staybolt.springs.SpringsPackage;
import org.staybolt.springs.checks.internal.names.SuspensionNames;

/** Checks a mass on a spring, shaken at every rail joint: Redtenbacher, "Druck, welchen ein Zapfen auszuhalten hat". */
@Component
public final class SuspensionChecks implements CheckProvider {
    private static final FigureName ALLOWED_RUNNING_LOAD = FigureName.of("P_R");

    @Override
    public EClass type() {
        return SpringsPackage.Literals.SUSPENSION;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.uses(SuspensionNames.class);
        sheet.sketch(SpringSketches::resonance);
        sheet.place(SpringSolids::placeOnRail);
        sheet.solid(SpringSolids::suspension);
        Source resonance = THEORY.at("forced vibration without damping: Redtenbacher's eq. (10) and (12)");
        sheet.letters("Q = load, s = deflection, v = speed, L = railLength, h_1 = bounce, h_2 = hop");
        sheet.step("Period of the body on its springs", TIME).is("T = 2 * π * sqrt(s / 9.80665 m/s2)");
        sheet.value("resonantRailLength", "Rail length that resonates at this speed", DISTANCE)
                .from(resonance)
                .is("L_r = v * T");
        sheet.value("criticalSpeed", "Speed that resonates on these rails", SPEED)
                .from(resonance)
                .is("v_c = L / T");
        sheet.value("peakLoad", "Largest load when running", FORCE)
                .from(resonance)
                .absentWhen(
                        ride -> Math.abs(ride.number(SuspensionNames.SPEED) / ride.number(CRITICAL_SPEED) - 1) < 1e-9,
                        "at the critical speed the load grows without bound")
                .is("P = Q * (1 + h_1 / s + h_2 / s * abs(v^2 / (v_c^2 - v^2)))");
        sheet.check("resonance", "Speed below resonance", resonance)
                .when(Subject::isHeldToBooks)
                .holds("v < v_c");
        Predicate<Subject> resonates =
                ride -> !ride.isHeldToBooks() && ride.number(SuspensionNames.SPEED) >= ride.number(CRITICAL_SPEED);
        sheet.warn(
                "resonance-reached",
                resonates.and(SuspensionChecks::isDamped),
                "it reaches the speed at which undamped springs resonate on the rail joints; the rubbing of its leaves damps that");
        sheet.gapOf(
                "resonance",
                ride -> resonates.test(ride) && !isDamped(ride)
                        ? Optional.of(
                                "it resonates on the rail joints at " + ride.words(ride.number(CRITICAL_SPEED), SPEED)
                                        + ", and no leaf spring beside it damps that; keep the speed below it, or accept this if there are dampers")
                        : Optional.empty());
        sheet.fill("resonance", ride -> new Fill.Ask(ride, SuspensionNames.SPEED));
        sheet.fill("running-load", ride -> new Fill.Ask(ride, BOUNCE));
        Stream.of("load", "speed").forEach(sheet::gapBelowMachine);
        sheet.notChecked("the pitching and rolling of a sprung body");
        Source doubled = REDTENBACHER.at("journals: the running load is at most twice that at rest");
        sheet.step("Running load that Redtenbacher's journals and axles allow for", FORCE)
                .from(doubled)
                .is("P_R = 2 * Q");
        sheet.check("peak-load-redtenbacher", "Largest load when running", doubled)
                .holds("P <= P_R");
        sheet.gap(
                "running-load",
                ride -> ride.number(SuspensionNames.SPEED) < ride.number(CRITICAL_SPEED)
                        && ride.number(PEAK_LOAD) > ride.number(ALLOWED_RUNNING_LOAD),
                "the running load is more than twice that at rest, for which springs, journals and axles are checked; soften the springs, or lower the speed or the bounce");
    }

    private static boolean isDamped(Subject ride) {
        return ride.enclosing(ModelPackage.Literals.GROUP).stream()
                .flatMap(around -> around.children(ModelPackage.Literals.GROUP__PARTS).stream())
                .anyMatch(part -> part.isA(SpringsPackage.Literals.LEAF_SPRING)
                        || part.isA(SpringsPackage.Literals.LEAF_SPRING_DESIGN));
    }
}
