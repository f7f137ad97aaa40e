package org.staybolt.members.checks.internal;

import static org.staybolt.members.checks.internal.names.BeamNames.SLOPE;
import static org.staybolt.members.checks.internal.names.BendNames.ANGLE;
import static org.staybolt.members.checks.internal.names.BendNames.RADIUS;
import static org.staybolt.members.checks.internal.names.ColumnNames.LENGTH;

import org.staybolt.checks.Modeller;
import org.staybolt.checks.Subject;
import org.staybolt.members.MembersPackage;
import org.staybolt.members.checks.tables.Beams;
import org.staybolt.solids.Axis;
import org.staybolt.solids.Contour;
import org.staybolt.solids.Sweep;

/** Makes the solids of bars. Each begins at its origin; a column stands upright, and the others run along x. */
final class BarSolids {
    /** A length that is not given is suggested as so many times the size of the section. */
    private static final double SLENDERNESS = 12;

    private BarSolids() {}

    private static Contour section(Subject bar, Modeller model) {
        return model.section(WallChecks.section(bar));
    }

    /** A section alone is no body, so a short length of it is only shown. */
    static void profile(Subject profile, Modeller model) {
        Contour section = section(profile, model);
        model.scenery(sizes -> section.extruded(Axis.X, 0, 2 * Math.sqrt(section.area())));
    }

    static void tie(Subject tie, Modeller model) {
        Contour section = section(tie, model);
        model.add(
                "bar", section.extruded(Axis.X, 0, model.size(LENGTH, () -> SLENDERNESS * Math.sqrt(section.area()))));
    }

    static void column(Subject column, Modeller model) {
        model.add(
                "bar",
                section(column, model)
                        .extruded(Axis.X, 0, column.number(LENGTH))
                        .turned(Axis.Y, -Math.PI / 2));
    }

    static void beam(Subject beam, Modeller model) {
        double slope = beam.has(SLOPE) ? beam.number(SLOPE) : 0;
        for (Subject stretch : Beams.realStretches(beam)) {
            model.add(
                    "bar",
                    section(stretch, model)
                            .extruded(Axis.X, Beams.start(stretch), Beams.end(stretch))
                            .turned(Axis.Y, -slope));
        }
    }

    static void curvedBar(Subject bar, Modeller model) {
        Sweep sweep = section(bar, model).swept();
        for (Subject piece : bar.children(MembersPackage.Literals.CURVED_BAR__AXIS)) {
            sweep = piece.isA(MembersPackage.Literals.BEND)
                    ? sweep.bend(piece.number(RADIUS), -piece.number(ANGLE))
                    : sweep.straight(piece.number(LENGTH));
        }
        model.add("bar", sweep.solid());
    }
}
