package org.staybolt.locomotive.checks.internal;

import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.locomotive.checks.internal.names.CouplingRodNames.COUPLED_TO;
import static org.staybolt.locomotive.checks.internal.names.CouplingRodNames.DRIVES;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.DRIVEN;
import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.MOMENT;

import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Fill;
import org.staybolt.checks.Role;
import org.staybolt.checks.Sheet;
import org.staybolt.locomotive.LocomotivePackage;
import org.staybolt.locomotive.checks.internal.names.CouplingRodNames;

/** Checks the rod between two coupled wheelsets. With the other crank on its dead centre, it alone must be able to slip the wheels. */
@Component
public final class CouplingRodChecks implements CheckProvider {
    @Override
    public EClass type() {
        return LocomotivePackage.Literals.COUPLING_ROD;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.uses(CouplingRodNames.class, RodSketches.class);
        sheet.sketch(RodSketches::coupling);
        RodSolids.define(sheet);
        sheet.link("wheelset", Rods::wheelsetOf, LocomotivePackage.Literals.WHEELSET);
        sheet.letters("F = force, R = wheelset.wheelRadius");
        sheet.report("force");
        sheet.preset("speed").onlyWhen(rod -> rod.has(DRIVES)).is("ω = wheelset.turningSpeed");
        sheet.step("Load on the rails of the wheelsets that it drives", FORCE)
                .over(LocomotivePackage.Literals.WHEELSET)
                .sum("W = railLoad", Rods::slipping);
        sheet.fallback("force")
                .from(THEORY.at("the force that slips those wheels, with Staybolt's friction of 0.3"))
                .absentWhen(rod -> Rods.wheelsetOf(rod).isEmpty(), "it is in no wheelset and names none that it drives")
                .is("F = 0.3 * R / r * W");
        sheet.value("largestForce", "Largest force along the rod", FORCE)
                .onDemand()
                .is("F_max = F");
        sheet.step("Moment from its whip and its weight", MOMENT)
                .from(THEORY.at("its own mass, at the bottom of the turn"))
                .is("M_w = ρ * A * (ω^2 * r + 9.80665 m/s2) * l^2 / 8");
        RodChecks.define(sheet);
        sheet.plays(Role.COUPLING);
        sheet.fill("wheelset", rod -> new Fill.Ask(rod, DRIVES));
        sheet.finds("coupledTo", Rods::withinReach);
        Clashes.refuse(sheet, Clashes::requireCouplingRodFits);
        sheet.gapBelowMachine("force");
        sheet.gap(
                "other-end",
                rod -> Rods.wheelsetOf(rod).isPresent()
                        && !rod.has(COUPLED_TO)
                        && Rods.withinReach(rod).isEmpty()
                        && Rods.coupledWith(Rods.wheelsetOf(rod).orElseThrow()).isEmpty(),
                "there is no wheelset at its other end; add the one that it couples");
        sheet.fill(
                "other-end",
                rod -> new Fill.Add(
                                Engines.around(rod).orElseThrow(() -> rod.absence("it is in no engine")),
                                LocomotivePackage.Literals.WHEELSET)
                        .with(DRIVEN, "true"));
    }
}
