package org.staybolt.locomotive.checks.internal;

import static org.staybolt.locomotive.checks.internal.names.CylinderNames.BORE;
import static org.staybolt.locomotive.checks.internal.names.CylinderNames.WALLED_BY;
import static org.staybolt.locomotive.checks.internal.names.PartNames.PAIRED_TRUE;
import static org.staybolt.locomotive.checks.internal.names.PartNames.X;
import static org.staybolt.locomotive.checks.internal.names.PartNames.Y;
import static org.staybolt.locomotive.checks.internal.names.ShellRoleNames.DIAMETER;
import static org.staybolt.locomotive.checks.internal.names.ShellRoleNames.OUTSIDE_PRESSURE;
import static org.staybolt.units.Measure.ENERGY;
import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.PRESSURE;

import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Fill;
import org.staybolt.checks.Role;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;
import org.staybolt.locomotive.LocomotivePackage;
import org.staybolt.locomotive.checks.internal.names.CylinderNames;
import org.staybolt.locomotive.checks.internal.names.ShellRoleNames;
import org.staybolt.model.ModelPackage;

/** Works out the force that a cylinder puts on its crank. Its wall is checked by the barrel that it names. */
@Component
public final class CylinderChecks implements CheckProvider {
    private static final FigureName BOILER_PRESSURE = FigureName.of("p_b");

    @Override
    public EClass type() {
        return LocomotivePackage.Literals.CYLINDER;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.uses(CylinderNames.class, ShellRoleNames.class);
        sheet.plays(Role.UNDER_PRESSURE);
        sheet.plays(Role.CYLINDER);
        sheet.sketch(LocomotiveSketches::cylinder);
        CylinderSolids.define(sheet);
        sheet.letters("D = bore, s = stroke, p = pressure");
        sheet.value("pistonForce", "Force on the piston", FORCE).is("P = p * π * D^2 / 4");
        sheet.value("crankRadius", "Crank radius", LENGTH).is("r = s / 2");
        sheet.step("Pressure times bore squared times stroke", ENERGY)
                .sharedAs("cylinderPower")
                .when(cylinder -> cylinder.is(PAIRED_TRUE), "C = 2 * p * D^2 * s")
                .is("C = p * D^2 * s");
        sheet.link("engine", Engines::around, LocomotivePackage.Literals.LOCOMOTIVE);
        sheet.step("Distance of its centre line from the engine's middle", LENGTH)
                .sharedAs("rodPlane")
                .onlyWhen(cylinder -> Engines.around(cylinder).isPresent())
                .when(cylinder -> cylinder.isTyped(Y), "y_c = abs(y)")
                .is("y_c = engine.cylinderSpacing / 2");
        sheet.link("source", cylinder -> Engines.around(cylinder).flatMap(Cylinders::boiler), Role.BOILER);
        sheet.step("Pressure of the engine's boiler", PRESSURE).is("p_b = source.steamPressure");
        sheet.fallback("pressure")
                .onlyWhen(cylinder -> cylinder.has(BOILER_PRESSURE))
                .is("p = p_b");
        sheet.gapBelow("pressure", "p_b", "the pressure of the engine's boiler");
        sheet.finds("drives", Cylinders::rods);
        sheet.finds("walledBy", Cylinders::walls);
        sheet.gapOf("wall", CylinderChecks::whyNoWall);
        sheet.fill(
                "wall",
                cylinder -> wall(cylinder)
                        .<Fill>map(wall -> outsidePressure(wall) > 0
                                ? new Fill.Retype(wall, OUTSIDE_PRESSURE, "")
                                : new Fill.Retype(wall, ShellRoleNames.PRESSURE, cylinder.path() + ".pressure"))
                        .orElseGet(() -> Fills.add(
                                        cylinder.enclosing(ModelPackage.Literals.GROUP)
                                                .orElseThrow(),
                                        "boilers",
                                        "Barrel")
                                .named("wall")
                                .with(DIAMETER, cylinder.path() + ".bore")
                                .with(ShellRoleNames.PRESSURE, cylinder.path() + ".pressure")));
        Clashes.refuse(sheet, Clashes::requireCylinderFits);
        OddSizes.define(sheet, OddSizes::boundCylinder);
        sheet.gapOf(
                "place",
                cylinder -> CylinderSolids.wheelInTheWay(cylinder)
                        .map(
                                wheelset -> "it lies in a wheel of " + wheelset.path()
                                        + "; correct the length of its connecting rod, or give its true x, and its z if it is inclined"));
        sheet.fill("place", cylinder -> new Fill.Ask(cylinder, X));
        sheet.notChecked(
                "a cylinder's covers and studs", "pistons, piston rods and crossheads", "water trapped in a cylinder");
    }

    static Optional<Subject> wall(Subject cylinder) {
        Optional<Subject> wall = cylinder.part(WALLED_BY);
        wall.ifPresent(shell -> {
            if (!shell.plays(Role.SHELL) || Cylinders.isInBoiler(shell)) {
                throw cylinder.refusal(WALLED_BY, shell.path() + " is not a round shell outside the boiler");
            }
            if (Cylinders.ALIKE * shell.number(DIAMETER) < cylinder.number(BORE)) {
                throw cylinder.refusal(
                        WALLED_BY,
                        "the piston does not fit into " + shell.path() + ", whose diameter is "
                                + shell.words(shell.number(DIAMETER), LENGTH));
            }
        });
        return wall;
    }

    private static Optional<String> whyNoWall(Subject cylinder) {

        double pressure = cylinder.number(CylinderNames.PRESSURE);
        if (wall(cylinder).isEmpty()) {
            return Cylinders.walls(cylinder).isEmpty()
                    ? Optional.of("its wall is not checked"
                            + Cylinders.nearMiss(cylinder)
                                    .map(miss -> ", since " + miss + "; correct that, or")
                                    .orElse(";")
                            + " add a Barrel with a diameter of "
                            + cylinder.words(cylinder.number(BORE), LENGTH) + " and a pressure of "
                            + cylinder.words(pressure, PRESSURE))
                    : Optional.empty();
        }
        Subject wall = wall(cylinder).orElseThrow();
        // The water of a boiler's proof test does not reach the cylinders, though an omitted pressure follows it.
        boolean shutOff = cylinder.isProofTest() && !cylinder.isTyped(CylinderNames.PRESSURE);
        if (shutOff
                || wall.has(ShellRoleNames.PRESSURE)
                        && Cylinders.ALIKE * (wall.number(ShellRoleNames.PRESSURE) - outsidePressure(wall))
                                >= pressure) {
            return Optional.empty();
        }
        return outsidePressure(wall) > 0
                ? Optional.of("the outsidePressure of its wall, " + wall.path()
                        + ", cancels the steam in it; leave that out, since even a jacket may be empty")
                : Optional.of("its wall, " + wall.path()
                        + ", is checked for less than the cylinder's pressure; give it a pressure of "
                        + cylinder.words(pressure, PRESSURE));
    }

    private static double outsidePressure(Subject wall) {
        return Engines.hasFigure(wall, OUTSIDE_PRESSURE) ? wall.number(OUTSIDE_PRESSURE) : 0;
    }
}
