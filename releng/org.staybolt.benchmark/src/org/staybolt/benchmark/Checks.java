package org.staybolt.benchmark;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.staybolt.evaluation.Session;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.mechanics.bars.Bending;
import org.staybolt.mechanics.bars.Girder;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Tree;
import org.staybolt.studies.Sizing;
import org.staybolt.studies.Variable;

/** Times a beam and the checks of whole machines. */
@State(Scope.Thread)
public class Checks {
    private final MachineFile locomotive = Product.locomotive();

    /** Holds a machine of 10 000 parts that is open in an editor. */
    @State(Scope.Thread)
    public static class Editor {
        private final MachineFile file = Product.read(Product.engines(10_000));
        private final EObject barrel =
                Tree.find(file.machine(), "no100.engine.boiler.barrel").orElseThrow();
        private final Session session = Product.CHECKER.open(file);
        private int edits;
    }

    /** Holds one engine or many, with no load case or with twenty that each change one spring. */
    @State(Scope.Thread)
    public static class Cases {
        @Param({"1", "1000", "10000"})
        public int parts;

        @Param({"0", "20"})
        public int cases;

        private MachineFile file;

        @Setup
        public void read() {
            file = Product.withCases(Product.read(Product.engines(parts)), cases);
        }
    }

    @Benchmark
    public MachineResult loadCases(Cases state) {
        return Product.valid(Product.CHECKER.check(state.file));
    }

    @Benchmark
    public double beam() {
        List<Girder.Action> loads = new ArrayList<>();
        for (int i = 0; i < 10; i++) {
            loads.add(new Girder.Force(0.65 + 1.3 * i, 1000 * (10 + i)));
        }
        List<Girder.Bearing> supports =
                List.of(Girder.Bearing.pin(0), Girder.Bearing.pin(4), Girder.Bearing.pin(9), Girder.Bearing.pin(13));
        Bending beam = new Bending(new Girder(13, List.of(new Girder.Stretch(0, 16.8e6)), supports, loads, 0));
        double moment = beam.extremes(Bending.Line.MOMENT).magnitude();
        if (Math.abs(moment - 27_385.7) > 0.1) {
            throw new IllegalStateException("moment " + moment);
        }
        return moment
                + beam.extremes(Bending.Line.SHEAR).magnitude()
                + beam.extremes(Bending.Line.DEFLECTION).magnitude();
    }

    @Benchmark
    public MachineResult locomotive() {
        return Product.valid(Product.CHECKER.check(locomotive));
    }

    @Benchmark
    public double sizeSteam() {
        Variable steam = new Variable(
                Product.CHECKER,
                locomotive,
                Tree.find(locomotive.machine(), "steam").orElseThrow(),
                Input.of(ModelPackage.Literals.PARAMETER__VALUE));
        return Sizing.of(steam).limits().get(0).value();
    }

    @Benchmark
    public MachineResult oneEdit(Editor editor) {
        editor.session.set(editor.barrel, "thickness", 12 + 1e-6 * ++editor.edits + " mm");
        return Product.valid(editor.session.check(() -> false).machine());
    }
}
