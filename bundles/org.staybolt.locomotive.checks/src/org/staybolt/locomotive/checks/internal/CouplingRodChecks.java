package org.staybolt.locomotive.checks.internal;

import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.MOMENT;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;
import org.staybolt.locomotive.LocomotivePackage;

/** The rod between two coupled wheelsets. With the other crank on its dead centre, it alone must be able to slip the wheels. */
@Component
public final class CouplingRodChecks implements CheckProvider {
    @Override
    public EClass type() {
        return LocomotivePackage.Literals.COUPLING_ROD;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.sketch(RodSketches::coupling);
        RodSolids.define(sheet);
        sheet.link("wheelset", Rods::driven);
        sheet.letters("F = force, R = wheelset.wheelRadius");
        sheet.report("force");
        sheet.preset("speed").onlyWhen(rod -> rod.has("drives")).is("ω = wheelset.turningSpeed");
        sheet.step("Load on the rails of the wheelsets that it drives", FORCE).sum("W = railLoad", Rods::slipping);
        sheet.fallback("force")
                .from(THEORY.at("the force that slips those wheels, with Staybolt's friction of 0.3"))
                .absentWhen(rod -> Rods.driven(rod).isEmpty(), "it is in no wheelset and names none that it drives")
                .is("F = 0.3 * R / r * W");
        sheet.value("largestForce", "Largest force along the rod", FORCE)
                .onDemand()
                .is("F_max = F");
        sheet.step("Moment from its whip and its weight", MOMENT)
                .from(THEORY.at("its own mass, at the bottom of the turn"))
                .is("M_w = ρ * A * (ω^2 * r + 9.80665 m/s2) * l^2 / 8");
        RodChecks.define(sheet);
        sheet.warn(
                "rod-length-differs",
                rod -> !others(rod).isEmpty()
                        && others(rod).stream()
                                .noneMatch(other -> isNear(
                                        Math.abs(other.number("position") - rod.number("wheelset.position")),
                                        rod.number("l"))),
                "its length is not the distance from its wheelset to any other that is coupled");
        sheet.warn(
                "coupled-wheels-differ",
                rod -> others(rod).stream().anyMatch(other -> !isNear(other.number("wheelRadius"), rod.number("R"))),
                "the coupled wheels differ in diameter");
    }

    private static boolean isNear(double one, double other) {
        return Math.abs(one / other - 1) < 0.02;
    }

    private static List<Subject> others(Subject rod) {
        return Rods.driven(rod).map(Rods::coupledWith).orElse(List.of());
    }
}
