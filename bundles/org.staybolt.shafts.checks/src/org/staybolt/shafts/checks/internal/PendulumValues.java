package org.staybolt.shafts.checks.internal;

import static org.staybolt.books.Authors.HOLZMUELLER;
import static org.staybolt.shafts.checks.internal.names.PendulumNames.BOB_MASS;
import static org.staybolt.shafts.checks.internal.names.PendulumNames.BOB_RADIUS;
import static org.staybolt.shafts.checks.internal.names.PendulumNames.INERTIA;
import static org.staybolt.shafts.checks.internal.names.PendulumNames.ROD_WIDTH;
import static org.staybolt.units.Measure.ACCELERATION;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.MASS_MOMENT;
import static org.staybolt.units.Measure.TIME;

import java.util.function.Predicate;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.shafts.ShaftsPackage;
import org.staybolt.shafts.checks.internal.names.PendulumNames;

/** Works out the values of a compound pendulum, after Holzmüller Nr. 95 and 96. */
@Component
public final class PendulumValues implements CheckProvider {
    static final FigureName BOB_CENTRE = FigureName.of("e");

    @Override
    public EClass type() {
        return ShaftsPackage.Literals.PENDULUM;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.uses(PendulumNames.class);
        sheet.notChecked("the strength of a pendulum");
        sheet.solid(WheelSolids::pendulum);
        Source source = HOLZMUELLER.at("Nr. 95 and 96");
        Predicate<Subject> bare = pendulum -> !pendulum.has(BOB_MASS);
        sheet.sketch(WheelSketches::pendulum);
        sheet.letters("m = rodMass, l = rodLength, b = rodWidth, M = bobMass, r = bobRadius");
        sheet.step("Gravity", ACCELERATION).is("g = 9.80665 m/s2");
        sheet.step("Moment of inertia of the rod", MASS_MOMENT)
                .when(pendulum -> pendulum.has(ROD_WIDTH), "I_r = m * (l^2 / 3 + b^2 / 12)")
                .is("I_r = m * l^2 / 3");
        sheet.step("Centre of the bob below the pivot", LENGTH)
                .when(pendulum -> pendulum.has(BOB_RADIUS), "e = l + r")
                .is("e = l");
        sheet.value("inertia", "Moment of inertia about the pivot", MASS_MOMENT)
                .from(source)
                .refuseWhen(
                        bare.and(pendulum -> pendulum.has(BOB_RADIUS)),
                        "bobMass",
                        "it is missing: a bobRadius needs one")
                .when(bare, "I = I_r")
                .when(pendulum -> pendulum.has(BOB_RADIUS), "I = I_r + M * (r^2 / 2 + e^2)")
                .is("I = I_r + M * e^2");
        sheet.value("reducedLength", "Length of the simple pendulum that keeps the same time", LENGTH)
                .from(source)
                .refuseWhen(
                        pendulum -> pendulum.number(INERTIA) == 0,
                        "rodMass",
                        "a pendulum needs some mass, in its rod or its bob")
                .when(bare, "l_r = I / (m * l / 2)")
                .is("l_r = I / (m * l / 2 + M * e)");
        sheet.value("period", "Time of a small swing, there and back", TIME).is("T = 2 * π * sqrt(l_r / g)");
        sheet.value("beatHolzmueller", "Holzmüller's t: one way", TIME)
                .from(source)
                .is("t = T / 2");
    }
}
