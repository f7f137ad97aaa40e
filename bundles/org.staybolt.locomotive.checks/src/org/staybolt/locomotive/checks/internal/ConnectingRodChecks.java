package org.staybolt.locomotive.checks.internal;

import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.locomotive.checks.internal.RodChecks.DENSITY;
import static org.staybolt.locomotive.checks.internal.RodChecks.SECTION_AREA;
import static org.staybolt.locomotive.checks.internal.names.ConnectingRodNames.INERTIA_FORCE;
import static org.staybolt.locomotive.checks.internal.names.ConnectingRodNames.RECIPROCATING_MASS;
import static org.staybolt.locomotive.checks.internal.names.CylinderNames.BORE;
import static org.staybolt.locomotive.checks.internal.names.CylinderNames.PISTON_THICKNESS;
import static org.staybolt.locomotive.checks.internal.names.RodNames.CRANK_RADIUS;
import static org.staybolt.locomotive.checks.internal.names.RodNames.CYLINDER;
import static org.staybolt.locomotive.checks.internal.names.RodNames.CYLINDER_ROD_PLANE;
import static org.staybolt.locomotive.checks.internal.names.RodNames.SPEED;
import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.MASS;
import static org.staybolt.units.Measure.MOMENT;
import static org.staybolt.units.Measure.NUMBER;

import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Fill;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.locomotive.LocomotivePackage;
import org.staybolt.locomotive.checks.internal.names.AxleRoleNames;
import org.staybolt.locomotive.checks.internal.names.BeamNames;
import org.staybolt.locomotive.checks.internal.names.ConnectingRodNames;
import org.staybolt.locomotive.checks.internal.names.PlaneSectionNames;
import org.staybolt.locomotive.checks.internal.names.RodNames;

/** Checks the rod from the crosshead to the crank pin. */
@Component
public final class ConnectingRodChecks implements CheckProvider {
    static final FigureName CRANK_RATIO = FigureName.of("λ");

    @Override
    public EClass type() {
        return LocomotivePackage.Literals.CONNECTING_ROD;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.uses(
                AxleRoleNames.class,
                BeamNames.class,
                ConnectingRodNames.class,
                PlaneSectionNames.class,
                RodNames.class,
                RodSketches.class);
        Source crank = THEORY.at("the slider and crank");
        sheet.sketch(RodSketches::connecting);
        RodSolids.define(sheet);
        sheet.letters("P = pistonForce, m = reciprocatingMass");
        sheet.fallback("pistonForce")
                .absentWhen(rod -> !rod.has(CYLINDER), "it names no cylinder")
                .is("P = cylinder.pistonForce");
        sheet.step("Crank radius over length", NUMBER)
                .refuseWhen(
                        rod -> rod.number(RodNames.LENGTH) <= rod.number(CRANK_RADIUS),
                        "length",
                        "it must be longer than the crank radius")
                .is("λ = r / l");
        sheet.value("rodForce", "Force of the steam along the rod", FORCE)
                .from(crank)
                .is("F = P / sqrt(1 - λ^2)");
        sheet.value("guideForce", "Force on the slide bars", FORCE).from(crank).is("N = F * λ");
        sheet.value("inertiaForce", "Force that reverses the piston", FORCE)
                .from(crank)
                .is("F_i = m * ω^2 * r * (1 + λ)");
        sheet.value("largestForce", "Larger of the two forces", FORCE)
                .onDemand()
                .when(rod -> rod.has(INERTIA_FORCE), "F_max = max(F, F_i)")
                .is("F_max = F");
        sheet.step("Moment from its whip", MOMENT)
                .from(THEORY.at("its own mass, flung harder toward the crank pin"))
                .when(RodChecks.RUNS, "M_w = ρ * A * ω^2 * r * l^2 / (9 * sqrt(3))")
                .onlyWhen(rod -> rod.has(SPEED))
                .is("M_w = 0 N*m");
        RodChecks.define(sheet);
        sheet.step("Distance of its plane from the engine's middle", LENGTH)
                .sharedAs("rodPlane")
                .when(rod -> rod.has(CYLINDER_ROD_PLANE), "y_r = cylinder.rodPlane")
                .is("y_r = engine.cylinderSpacing / 2");
        Clashes.refuse(sheet, Clashes::requireConnectingRodFits);
        sheet.gapBelowMachine("pistonForce");
        sheet.gap(
                "cylinder",
                rod -> rod.part(CYLINDER)
                        .filter(cylinder -> !Engines.around(cylinder).equals(Engines.around(rod)))
                        .isPresent(),
                "it and its cylinder are not in the same engine, so the cylinder's pressure and place are compared with nothing; move both into the Locomotive");
        sheet.fill("cylinder", rod -> new Fill.Ask(rod, CYLINDER));
        leastMass(sheet);
        sheet.fill("inertia", rod -> new Fill.Ask(rod, RECIPROCATING_MASS));
        sheet.notChecked("the crosshead pin of a connecting rod");
        sheet.gap(
                "inertia",
                RodChecks.RUNS.and(rod -> !rod.has(RECIPROCATING_MASS)),
                "the force that reverses the piston is not checked; give the reciprocatingMass");
    }

    private static void leastMass(Sheet sheet) {
        sheet.gapOf("low-reciprocatingMass", rod -> {
            if (!RodChecks.RUNS.test(rod) || rod.isProofTest() || rod.followsCase(RECIPROCATING_MASS)) {
                return Optional.empty();
            }
            double least = Math.max(
                    rod.number(DENSITY) * rod.number(SECTION_AREA) * rod.number(RodNames.LENGTH) / 10,
                    rod.part(CYLINDER).map(ConnectingRodChecks::lightestPiston).orElse(0.0));
            return rod.number(RECIPROCATING_MASS) < (1 - Sheet.ROUNDING) * least
                    ? Optional.of(
                            "its reciprocatingMass is under " + rod.words(least, MASS)
                                    + ", the least that its piston and its small end can weigh; give their mass with that of the piston rod and the crosshead")
                    : Optional.empty();
        });
        sheet.fill("low-reciprocatingMass", rod -> new Fill.Ask(rod, RECIPROCATING_MASS));
    }

    /** Returns Staybolt's own bound for the mass of a hollow or a light piston: a third of a solid one of cast iron. */
    private static double lightestPiston(Subject cylinder) {
        double bore = cylinder.number(BORE);
        double thickness = cylinder.has(PISTON_THICKNESS) ? cylinder.number(PISTON_THICKNESS) : 0.15 * bore;
        return 7200 * Math.PI * bore * bore / 4 * thickness / 3;
    }
}
