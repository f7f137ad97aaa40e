package org.staybolt.members.checks.internal;

import static org.staybolt.members.checks.internal.ColumnChecks.LEAST_SIZE;
import static org.staybolt.members.checks.internal.names.ColumnNames.ENDS_CANTILEVER;
import static org.staybolt.members.checks.internal.names.ColumnNames.ENDS_FIXED;
import static org.staybolt.members.checks.internal.names.ColumnNames.ENDS_PINNED;
import static org.staybolt.members.checks.internal.names.ColumnNames.ENDS_PROPPED;
import static org.staybolt.members.checks.internal.names.TieNames.SECTION_OVERALL_HEIGHT;
import static org.staybolt.units.Measure.FORCE;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.staybolt.checks.Pen;
import org.staybolt.checks.Pen.Ink;
import org.staybolt.checks.Pen.Side;
import org.staybolt.checks.Subject;
import org.staybolt.members.MembersPackage;
import org.staybolt.members.checks.internal.names.ColumnNames;
import org.staybolt.members.checks.internal.names.TieNames;

/** Draws ties and columns, with an enlarged section beside them. */
final class BarSketches {
    private static final int STEPS = 40;

    private BarSketches() {}

    static void tie(Subject tie, Pen pen) {
        double length = tie.number(TieNames.LENGTH);
        double half = tie.number(SECTION_OVERALL_HEIGHT) / 2;
        pen.rectangle(Ink.BODY, 0, -half, length, half);
        pen.dimension(0, -half, length, -half, -1, "length");
        pen.label(0, 0, Side.LEFT, "←");
        pen.label(length, 0, Side.RIGHT, "→", tie.number(TieNames.FORCE), FORCE);
        pen.inset(tie.child(MembersPackage.Literals.TIE__SECTION), length / 2, half + 0.22 * length, 0.18 * length);
    }

    static void column(Subject column, Pen pen) {
        double length = column.number(ColumnNames.LENGTH);
        double half = column.number(LEAST_SIZE) / 2;
        double foot = Math.max(0.07 * length, 1.5 * half);
        pen.rectangle(Ink.BODY, -half, 0, half, length);
        pen.line(
                Ink.HIDDEN,
                IntStream.rangeClosed(0, STEPS)
                        .mapToDouble(i -> (double) i / STEPS)
                        .flatMap(t -> DoubleStream.of((half + 0.07 * length) * bow(column, t), t * length))
                        .toArray());
        end(pen, 0, -foot, !column.is(ENDS_PINNED));
        boolean free = column.is(ENDS_CANTILEVER);
        if (!free) {
            end(pen, length, foot, column.is(ENDS_FIXED));
        }
        pen.arrow(0, length + (free ? 0 : foot / 2), Side.ABOVE, "", column.number(ColumnNames.FORCE), FORCE);
        pen.dimension(-foot, 0, -foot, length, 1, "length");
        pen.inset(column.child(MembersPackage.Literals.COLUMN__SECTION), foot + 0.7 * length, length / 2, 0.4 * length);
    }

    /** Returns the ordinate of the shape in which a column buckles. */
    private static double bow(Subject column, double t) {
        if (column.is(ENDS_PROPPED)) {
            return ((1 - t) + Math.sin(4.4934 * (1 - t)) / 0.9761) / 1.4;
        }
        if (column.is(ENDS_PINNED)) {
            return Math.sin(Math.PI * t);
        }
        return column.is(ENDS_FIXED) ? Math.pow(Math.sin(Math.PI * t), 2) : 1 - Math.cos(Math.PI * t / 2);
    }

    private static void end(Pen pen, double y, double outward, boolean fixed) {
        if (fixed) {
            pen.rectangle(Ink.SCENERY, -outward, y, outward, y + outward / 2);
        } else {
            pen.polygon(Ink.SCENERY, 0, y, -outward / 2, y + outward / 2, outward / 2, y + outward / 2);
        }
    }
}
