package org.staybolt.documents;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.eclipse.emf.ecore.EObject;
import org.staybolt.checks.engine.Checker;
import org.staybolt.checks.engine.Session;
import org.staybolt.checks.results.MachineResult;
import org.staybolt.checks.results.PartResult;
import org.staybolt.drawing.Drawing;
import org.staybolt.drawing.Look;
import org.staybolt.model.file.MachineFile;

/** A machine with its results, from which reports and drawings are made. */
public record Checked(MachineFile file, Session session, Session.Outcome outcome) {
    /** @throws CancellationException if cancelled */
    public static Checked of(Checker checker, MachineFile file, BooleanSupplier cancelled) {
        Session session = checker.open(file);
        return new Checked(file, session, session.check(cancelled));
    }

    public MachineResult result() {
        return outcome.machine();
    }

    public PartResult resultOf(EObject part) {
        return Objects.requireNonNull(outcome.parts().get(part));
    }

    /** In tree order. */
    public List<EObject> parts() {
        List<EObject> parts = new ArrayList<>();
        file.machine().eAllContents().forEachRemaining(parts::add);
        parts.removeIf(element -> !outcome.parts().containsKey(element));
        return parts;
    }

    public Drawing sketch(EObject part, Look look) {
        return new Drawing(session.sketch(part), List.of(resultOf(part)), look, false);
    }

    public Drawing elevation(EObject top, Look look) {
        return new Drawing(session.elevation(top), outcome.parts().values(), look, true);
    }
}
