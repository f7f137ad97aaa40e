package org.staybolt.locomotive.checks.internal;

import static org.staybolt.units.Measure.ENERGY;
import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.LENGTH;

import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Role;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;
import org.staybolt.locomotive.LocomotivePackage;
import org.staybolt.model.ModelPackage;

/** The force that a cylinder puts on its crank. Its wall is checked by a barrel of the same bore. */
@Component
public final class CylinderChecks implements CheckProvider {
    /** Figures that differ by less than this factor are the same one, rounded. */
    private static final double ALIKE = 1.02;

    /** The highest pressure that is checked for each diameter of shell in an assembly. */
    private static final Function<Subject, NavigableMap<Double, Double>> WALLS = CylinderChecks::walls;

    @Override
    public EClass type() {
        return LocomotivePackage.Literals.CYLINDER;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.plays(Role.UNDER_PRESSURE);
        sheet.sketch(LocomotiveSketches::cylinder);
        CylinderSolids.define(sheet);
        sheet.letters("D = bore, s = stroke, p = pressure");
        sheet.value("pistonForce", "Force on the piston", FORCE).is("P = p * π * D^2 / 4");
        sheet.value("crankRadius", "Crank radius", LENGTH).is("r = s / 2");
        sheet.step("Pressure times bore squared times stroke", ENERGY)
                .sharedAs("cylinderPower")
                .is("C = p * D^2 * s");
        sheet.gap(
                "wall",
                cylinder -> !hasWall(cylinder),
                "its wall is not checked; add a Barrel of the same bore and pressure");
    }

    static boolean hasWall(Subject cylinder) {
        double bore = cylinder.number("bore");
        double pressure = cylinder.number("pressure");
        // Its own engine is asked first, so that an edit elsewhere in a large machine need not be looked at.
        return Stream.of(LocomotivePackage.Literals.LOCOMOTIVE, ModelPackage.Literals.MACHINE)
                .flatMap(type -> cylinder.enclosing(type).stream())
                .anyMatch(
                        around -> around.shared(WALLS).subMap(bore / ALIKE, true, bore * ALIKE, true).values().stream()
                                .anyMatch(borne -> borne * ALIKE >= pressure));
    }

    private static NavigableMap<Double, Double> walls(Subject around) {
        NavigableMap<Double, Double> pressures = new TreeMap<>();
        for (Subject part : around.inside(ModelPackage.Literals.PART)) {
            if (part.plays(Role.SHELL) && part.canWorkOut("diameter") && part.canWorkOut("pressure")) {
                pressures.merge(part.number("diameter"), part.number("pressure"), Math::max);
            }
        }
        return pressures;
    }
}
