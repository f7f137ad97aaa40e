package org.staybolt.mechanics.bars;

import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;
import org.staybolt.mechanics.ImpossibleInput;

/**
 * Sets up and solves the conditions at a beam's joints. The unknowns are the deflection, slope, moment and shear at the start of each span.
 * Unlike a stiffness matrix, this banded system loses no digits on a very short span.
 */
final class JointEquations {
    private static final int DEFLECTION = 0;
    private static final int SLOPE = 1;
    private static final int MOMENT = 2;
    private static final int SHEAR = 3;

    /** Holds all that holds one joint. A spring's push is its stiffness times the deflection, less the preload. */
    private static final class Hold {
        private Girder.@Nullable Bearing rigid;
        private double stiffness;
        private double preload;
        private boolean hinged;
    }

    private final SpanLayout layout;
    private final int count;

    /** Holds the usual size of each unknown. */
    private final double[] units;

    private final DMatrixSparseTriplet matrix;
    private final DMatrixRMaj known;

    /** Holds the end of the span before the joint in hand: for each unknown at its start, and then for its load. */
    private final double[][] ends = new double[5][];

    private final LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> solver =
            LinearSolverFactory_DSCC.lu(FillReducing.NONE);

    /** These hold for each joint the row that a force there enters, and its factor in that row, which is 0 over a rigid support. */
    private final int[] forceRows;

    private final double[] forceFactors;

    private int row;

    private JointEquations(Girder girder, SpanLayout layout) {
        this.layout = layout;
        count = layout.spans.size();
        double length = girder.length();
        double rigidity = girder.stretches().get(0).rigidity();
        units = new double[] {length * length * length / rigidity, length * length / rigidity, length, 1};
        matrix = new DMatrixSparseTriplet(4 * count, 4 * count, 28 * count);
        known = new DMatrixRMaj(4 * count, 1);
        forceRows = new int[count + 1];
        forceFactors = new double[count + 1];
    }

    /** Sets up the equations and factors them. */
    static JointEquations of(Girder girder, SpanLayout layout) {
        JointEquations equations = new JointEquations(girder, layout);
        Hold[] holds =
                Stream.generate(Hold::new).limit(layout.spans.size() + 1L).toArray(Hold[]::new);
        for (Girder.Bearing bearing : girder.bearings()) {
            Hold hold = holds[layout.joint(bearing.at())];
            if (!bearing.isRigid()) {
                hold.stiffness += bearing.stiffness();
                hold.preload += bearing.stiffness() * bearing.settlement();
            } else if (hold.rigid == null) {
                hold.rigid = bearing;
            } else {
                throw new ImpossibleInput(
                        "two rigid supports stand at one place, so their reactions cannot be told apart");
            }
        }
        girder.hinges().forEach(hinge -> holds[layout.joint(hinge)].hinged = true);
        for (int joint = 0; joint < holds.length; joint++) {
            equations.addJoint(joint, holds[joint]);
        }
        equations.factor();
        return equations;
    }

    private void addJoint(int joint, Hold hold) {
        for (int i = 0; i < ends.length && joint > 0; i++) {
            double[] start = new double[4];
            if (i < start.length) {
                start[i] = units[i];
            }
            ends[i] = layout.spans.get(joint - 1).end(start, i == start.length);
        }
        if (joint > 0 && joint < count) {
            join(joint, hold.hinged);
        }
        Girder.Bearing rigid = hold.rigid;
        if (rigid != null && rigid.clamps()) {
            own(joint, SLOPE, 1 / units[SLOPE]);
        } else {
            jump(joint, MOMENT, layout.couples[joint]);
        }
        row++;
        if (rigid != null) {
            own(joint, DEFLECTION, 1 / units[DEFLECTION]);
            known.plus(row, rigid.settlement() / units[DEFLECTION]);
        } else {
            addShear(joint, hold);
        }
        row++;
    }

    /** At a hinge the slope may jump, and there is no moment instead. */
    private void join(int joint, boolean hinged) {
        jump(joint, DEFLECTION, 0);
        row++;
        if (hinged) {
            own(joint, MOMENT, 1 / units[MOMENT]);
        } else {
            jump(joint, SLOPE, 0);
        }
        row++;
    }

    /** The row is scaled, so that a very stiff spring does not spoil the choice of pivots. */
    private void addShear(int joint, Hold hold) {
        int firstTerm = matrix.nz_length;
        jump(joint, SHEAR, -layout.forces[joint] - hold.preload);
        forceRows[joint] = row;
        forceFactors[joint] = -1;
        if (hold.stiffness > 0) {
            own(joint, DEFLECTION, -hold.stiffness);
            double scale = 1 / (1 + hold.stiffness * units[DEFLECTION]);
            for (int i = firstTerm; i < matrix.nz_length; i++) {
                matrix.nz_value.data[i] *= scale;
            }
            known.times(row, scale);
            forceFactors[joint] *= scale;
        }
    }

    /** Adds the condition that a figure jumps by so much at a joint. Beyond the ends every figure is zero. */
    private void jump(int joint, int figure, double by) {
        if (joint < count) {
            after(joint, figure, 1 / units[figure]);
        }
        if (joint > 0) {
            before(joint, figure, -1 / units[figure]);
        }
        known.plus(row, by / units[figure]);
    }

    /** Adds the term of a figure that is the same on both sides of a joint. */
    private void own(int joint, int figure, double factor) {
        if (joint < count) {
            after(joint, figure, factor);
        } else {
            before(joint, figure, factor);
        }
    }

    private void after(int joint, int figure, double factor) {
        matrix.addItem(row, 4 * joint + figure, factor * units[figure]);
    }

    private void before(int joint, int figure, double factor) {
        for (int i = 0; i < 4; i++) {
            if (ends[i][figure] != 0) {
                matrix.addItem(row, 4 * (joint - 1) + i, factor * ends[i][figure]);
            }
        }
        known.minus(row, factor * ends[4][figure]);
    }

    private void factor() {
        DMatrixSparseCSC packed = DConvertMatrixStruct.convert(matrix, new DMatrixSparseCSC(1, 1));
        CommonOps_DSCC.duplicatesAdd(packed, null);
        if (!solver.setA(packed)) {
            throw new ImpossibleInput("its supports do not hold it");
        }
    }

    /** Returns the four figures at the start of each span. */
    double[][] starts() {
        return startsFor(known);
    }

    /** Returns the deflection of each joint under these forces at the joints, with no other load and no settlement. */
    double[] deflections(double[] forces) {
        DMatrixRMaj loads = new DMatrixRMaj(4 * count, 1);
        for (int joint = 0; joint <= count; joint++) {
            loads.plus(forceRows[joint], forceFactors[joint] * forces[joint]);
        }
        double[][] starts = startsFor(loads);
        double[] deflections = new double[count + 1];
        Arrays.setAll(
                deflections,
                joint -> (joint < count
                                ? starts[joint]
                                : layout.spans.get(joint - 1).end(starts[joint - 1], false))
                        [DEFLECTION]);
        return deflections;
    }

    /** The solver has work space of its own, which two threads must not share. */
    private synchronized double[][] startsFor(DMatrixRMaj loads) {
        DMatrixRMaj solution = new DMatrixRMaj(4 * count, 1);
        solver.solve(loads, solution);
        double[][] starts = new double[count][4];
        for (int i = 0; i < 4 * count; i++) {
            starts[i / 4][i % 4] = solution.get(i) * units[i % 4];
        }
        return starts;
    }
}
