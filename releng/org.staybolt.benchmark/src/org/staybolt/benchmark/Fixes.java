package org.staybolt.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.staybolt.model.assignment.Assignment;
import org.staybolt.model.file.MachineFile;
import org.staybolt.studies.FixSearch;
import org.staybolt.units.quantity.UnitSystem;

/** Times the search for the fixes that the workbench offers for a failing part of the Gotthard engine. */
@State(Scope.Thread)
public class Fixes {
    /** Each fault is the part that fails, a colon, and the change that makes it fail. */
    @Param({
        "engine.boiler.barrel:steam=190 psi",
        "engine.boiler.firebox.sides:engine.boiler.firebox.sides.thickness=0.3 in",
        "engine.third.axle:engine.third.axle.diameter=5 in"
    })
    public String fault;

    private MachineFile file;

    /** Checks the machine before and after the change, as the workbench has done by the time that it looks for fixes. */
    @Setup
    public void read() throws IOException {
        file = Product.read(Files.readAllBytes(Path.of("examples/gotthard.machine")));
        Product.valid(Product.CHECKER.check(file));
        Assignment.parse(fault.split(":")[1]).applyTo(file.machine());
        Product.valid(Product.CHECKER.check(file));
    }

    @Benchmark
    public List<FixSearch.Proposal> search() {
        List<FixSearch.Proposal> fixes =
                new FixSearch(Product.CHECKER, file, () -> {}).fixes(fault.split(":")[0], UnitSystem.IMPERIAL, 4);
        if (fixes.isEmpty()) {
            throw new IllegalStateException("no fix is found for " + fault);
        }
        return fixes;
    }
}
