package org.staybolt.locomotive.checks.internal;

import static org.staybolt.units.Measure.ENERGY;
import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.PRESSURE;

import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Fill;
import org.staybolt.checks.Role;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;
import org.staybolt.locomotive.LocomotivePackage;
import org.staybolt.model.ModelPackage;

/** Works out the force that a cylinder puts on its crank. Its wall is checked by the barrel that it names. */
@Component
public final class CylinderChecks implements CheckProvider {
    @Override
    public EClass type() {
        return LocomotivePackage.Literals.CYLINDER;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.plays(Role.UNDER_PRESSURE);
        sheet.plays(Role.CYLINDER);
        sheet.sketch(LocomotiveSketches::cylinder);
        CylinderSolids.define(sheet);
        sheet.letters("D = bore, s = stroke, p = pressure");
        sheet.value("pistonForce", "Force on the piston", FORCE).is("P = p * π * D^2 / 4");
        sheet.value("crankRadius", "Crank radius", LENGTH).is("r = s / 2");
        sheet.step("Pressure times bore squared times stroke", ENERGY)
                .sharedAs("cylinderPower")
                .when(cylinder -> cylinder.is("paired", "true"), "C = 2 * p * D^2 * s")
                .is("C = p * D^2 * s");
        sheet.link("engine", Engines::around);
        sheet.step("Distance of its centre line from the engine's middle", LENGTH)
                .sharedAs("rodPlane")
                .onlyWhen(cylinder -> Engines.around(cylinder).isPresent())
                .when(cylinder -> cylinder.isTyped("y"), "y_c = abs(y)")
                .is("y_c = engine.cylinderSpacing / 2");
        sheet.link("source", cylinder -> Engines.around(cylinder).flatMap(Cylinders::boiler));
        sheet.step("Pressure of the engine's boiler", PRESSURE).is("p_b = source.steamPressure");
        sheet.fallback("pressure").onlyWhen(cylinder -> cylinder.has("p_b")).is("p = p_b");
        sheet.gapBelow("pressure", "p_b", "the pressure of the engine's boiler");
        sheet.finds(Cylinders.ROD, Cylinders::rods);
        sheet.finds(Cylinders.WALL, Cylinders::walls);
        sheet.gapOf("wall", CylinderChecks::whyNoWall);
        sheet.fill(
                "wall",
                cylinder -> wall(cylinder)
                        .<Fill>map(wall -> outsidePressure(wall) > 0
                                ? new Fill.Retype(wall, "outsidePressure", "")
                                : new Fill.Retype(wall, "pressure", cylinder.path() + ".pressure"))
                        .orElseGet(() -> Fills.add(
                                cylinder.enclosing(ModelPackage.Literals.GROUP).orElseThrow(),
                                "boilers",
                                "Barrel",
                                Map.of(
                                        "name",
                                        "wall",
                                        "diameter",
                                        cylinder.path() + ".bore",
                                        "pressure",
                                        cylinder.path() + ".pressure"))));
        Clashes.refuse(sheet, Clashes::requireCylinderFits);
        OddSizes.define(sheet, OddSizes::boundCylinder);
        sheet.gapOf(
                "place",
                cylinder -> CylinderSolids.wheelInTheWay(cylinder)
                        .map(
                                wheelset -> "it lies in a wheel of " + wheelset.path()
                                        + "; correct the length of its connecting rod, or give its true x, and its z if it is inclined"));
        sheet.fill("place", cylinder -> new Fill.Ask(cylinder, "x"));
        sheet.notChecked(
                "a cylinder's covers and studs", "pistons, piston rods and crossheads", "water trapped in a cylinder");
    }

    static Optional<Subject> wall(Subject cylinder) {
        Optional<Subject> wall = cylinder.part(Cylinders.WALL);
        wall.ifPresent(shell -> {
            if (!shell.plays(Role.SHELL) || Cylinders.isInBoiler(shell)) {
                throw cylinder.refusal(Cylinders.WALL, shell.path() + " is not a round shell outside the boiler");
            }
            if (Cylinders.ALIKE * shell.number("diameter") < cylinder.number("bore")) {
                throw cylinder.refusal(
                        Cylinders.WALL,
                        "the piston does not fit into " + shell.path() + ", whose diameter is "
                                + shell.words(shell.number("diameter"), LENGTH));
            }
        });
        return wall;
    }

    private static Optional<String> whyNoWall(Subject cylinder) {

        double pressure = cylinder.number("pressure");
        if (wall(cylinder).isEmpty()) {
            return Cylinders.walls(cylinder).isEmpty()
                    ? Optional.of("its wall is not checked"
                            + Cylinders.nearMiss(cylinder)
                                    .map(miss -> ", since " + miss + "; correct that, or")
                                    .orElse(";")
                            + " add a Barrel with a diameter of "
                            + cylinder.words(cylinder.number("bore"), LENGTH) + " and a pressure of "
                            + cylinder.words(pressure, PRESSURE))
                    : Optional.empty();
        }
        Subject wall = wall(cylinder).orElseThrow();
        // The water of a boiler's proof test does not reach the cylinders, though an omitted pressure follows it.
        boolean shutOff = cylinder.isProofTest() && !cylinder.isTyped("pressure");
        if (shutOff
                || wall.has("pressure")
                        && Cylinders.ALIKE * (wall.number("pressure") - outsidePressure(wall)) >= pressure) {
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
        return Engines.hasFigure(wall, "outsidePressure") ? wall.number("outsidePressure") : 0;
    }
}
