package org.staybolt.api.internal;

import java.util.List;
import java.util.Optional;
import org.staybolt.api.CheckedMachine;
import org.staybolt.api.CheckedPart;
import org.staybolt.api.Finding;
import org.staybolt.api.Status;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.units.quantity.UnitSystem;

/** A machine's result behind the public interface. */
public record MachineView(MachineResult result, UnitSystem units) implements CheckedMachine {
    /** Shows a result in the units that its file asks for. */
    public static MachineView of(MachineResult result) {
        return new MachineView(result, result.units());
    }

    @Override
    public String name() {
        return result.name();
    }

    @Override
    public Status status() {
        return view(result.root()).status();
    }

    @Override
    public List<CheckedPart> parts() {
        return result.parts().stream().map(this::view).toList();
    }

    @Override
    public Optional<CheckedPart> part(String path) {
        return result.part(path).map(this::view);
    }

    @Override
    public List<Finding> findings() {
        return result.problems().stream().<Finding>map(FindingView::new).toList();
    }

    @Override
    public List<String> limits() {
        return result.coverage().limits();
    }

    @Override
    public List<String> rules() {
        return result.coverage().rules();
    }

    @Override
    public List<String> notChecked() {
        return result.coverage().ways();
    }

    private CheckedPart view(PartResult part) {
        return new PartView(part, units);
    }

    @Override
    public String toString() {
        return name() + ": " + status();
    }
}
