package org.staybolt.sections.checks.internal;

import static org.staybolt.sections.checks.internal.names.MassNames.HEIGHT;
import static org.staybolt.sections.checks.internal.names.MassNames.LENGTH;
import static org.staybolt.sections.checks.internal.names.MassNames.WIDTH;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Modeller;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.Pen;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;
import org.staybolt.model.ModelPackage;
import org.staybolt.sections.checks.internal.names.MassNames;
import org.staybolt.solids.Contour;
import org.staybolt.solids.Solid;
import org.staybolt.solids.Vector;
import org.staybolt.units.Measure;

/** Shows a known mass as a box if its sizes are given, and else as a small ball that marks its centre. */
@Component
public final class MassSolid implements CheckProvider {
    /** The ball is as large as if it were of lead. */
    private static final double MARK_DENSITY = 11_300;

    private static final List<NumberInput> SIDES = List.of(LENGTH, WIDTH, HEIGHT);

    @Override
    public EClass type() {
        return ModelPackage.Literals.MASS;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.uses(MassNames.class);
        sheet.notChecked("the strength of what is entered as a mass");
        sheet.solid(MassSolid::solid);
        sheet.sketch(MassSolid::sketch);
    }

    private static double radius(Subject mass) {
        return Math.cbrt(0.75 * mass.number(MassNames.MASS) / MARK_DENSITY / Math.PI);
    }

    private static void solid(Subject mass, Modeller model) {
        Modeller known = model.weighing(mass.number(MassNames.MASS), Vector.ZERO);
        double radius = radius(mass);
        if (SIDES.stream().anyMatch(mass::has)) {
            double[] half = SIDES.stream()
                    .mapToDouble(side -> known.size(side, () -> Math.max(3 * radius, 0.001)) / 2)
                    .toArray();
            Vector corner = new Vector(half[0], half[1], half[2]);
            known.add("box", Solid.box(corner.times(-1), corner));
        } else if (radius > 0) {
            model.scenery(sizes ->
                    Contour.curved(-radius / 2, 0, 0, radius / 2, 0, Math.PI).revolved());
        }
    }

    private static void sketch(Subject mass, Pen pen) {
        double radius = Math.max(radius(mass), 0.001);
        if (mass.has(LENGTH) && mass.has(HEIGHT)) {
            double x = mass.number(LENGTH) / 2;
            double y = mass.number(HEIGHT) / 2;
            pen.rectangle(Pen.Ink.BODY, -x, -y, x, y);
            pen.dimension(-x, -y, x, -y, -1, "length");
            pen.dimension(x, -y, x, y, -1, "height");
        } else {
            pen.circle(Pen.Ink.SCENERY, 0, 0, radius);
        }
        pen.arrow(0, 0, Pen.Side.ABOVE, "mass", mass.number(MassNames.MASS), Measure.MASS);
    }
}
