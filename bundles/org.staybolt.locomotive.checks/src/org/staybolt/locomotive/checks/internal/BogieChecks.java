package org.staybolt.locomotive.checks.internal;

import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.FRAME_REACH;
import static org.staybolt.locomotive.checks.internal.names.WheelsetNames.POSITION;
import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.LENGTH;

import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Fill;
import org.staybolt.checks.Role;
import org.staybolt.checks.Sheet;
import org.staybolt.locomotive.LocomotivePackage;
import org.staybolt.locomotive.checks.internal.names.BogieNames;

/** Checks a bogie or pony truck. {@link SpringLoads} shares the loads out. */
@Component
public final class BogieChecks implements CheckProvider {
    private static final FigureName FRAME_POSITION = FigureName.of("x_f");

    @Override
    public EClass type() {
        return LocomotivePackage.Literals.BOGIE;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.uses(BogieNames.class);
        sheet.sketch(GearSketches::bogie);
        sheet.place((bogie, position) -> position.at(0, 0, 0));
        sheet.solid(FrameSolids::bogie);
        sheet.step("Load of its wheels on the rails", FORCE)
                .refuseWhen(bogie -> Engines.around(bogie).isEmpty(), "", "a Bogie must be inside a Locomotive")
                .over(LocomotivePackage.Literals.WHEELSET)
                .sum("R = railLoad", Engines::wheelsets);
        sheet.step("Unsprung weight of its wheelsets", FORCE)
                .over(LocomotivePackage.Literals.WHEELSET)
                .sum("U = unsprungWeight", Engines::wheelsets);
        sheet.value("pivotLoad", "Load on its pivot", FORCE)
                .from(LocomotiveChecks.STATICS)
                .is("P = R - U");
        sheet.gap(
                "wheelset",
                bogie -> Engines.wheelsets(bogie).isEmpty(),
                "it has no wheelset in it, so it carries nothing; add its wheelsets");
        sheet.gap(
                "frame",
                bogie ->
                        Engines.partsOf(bogie, LocomotivePackage.Literals.FRAME).isEmpty(),
                "it has no Frame in it, so its own frames are not checked; add one");
        sheet.fill("wheelset", bogie -> new Fill.Add(bogie, LocomotivePackage.Literals.WHEELSET));
        sheet.fill("frame", Fills::frame);
        sheet.plays(Role.VEHICLE);
        FrameChecks.defineBearer(sheet);
        sheet.step("Load that it puts on one frame", FORCE)
                .sharedAs("frameLoad")
                .is("F_f = P / 2");
        sheet.link("axle", bogie -> Engines.wheelsets(bogie).stream().findFirst(), LocomotivePackage.Literals.WHEELSET);
        sheet.step("Place of that load", LENGTH)
                .sharedAs("framePosition")
                .when(bogie -> Engines.wheelsets(bogie).size() == 1, "x_f = axle.position")
                .is("x_f = position");
        sheet.step("Distance within which its springs lie", LENGTH)
                .sharedAs("frameReach")
                .solved(
                        "e_f",
                        "to the furthest hanger of its wheelsets",
                        bogie -> Engines.wheelsets(bogie).stream()
                                .mapToDouble(
                                        wheelset -> Math.abs(wheelset.number(POSITION) - bogie.number(FRAME_POSITION))
                                                + wheelset.number(FRAME_REACH))
                                .max()
                                .orElse(0));
        sheet.notChecked("a bogie's pivot and side control");
        sheet.note(
                bogie -> Engines.wheelsets(bogie).size() == 1,
                "With one wheelset it is a pony truck: it does not pitch, and takes its load at its axle.");
    }
}
