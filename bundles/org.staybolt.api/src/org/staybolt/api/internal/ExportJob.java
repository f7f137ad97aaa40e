package org.staybolt.api.internal;

import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.staybolt.api.CheckedMachine;
import org.staybolt.api.CheckedPart;
import org.staybolt.api.Export;
import org.staybolt.api.Exporter;
import org.staybolt.evaluation.EvaluatedMachine;
import org.staybolt.evaluation.providers.FailureLog;
import org.staybolt.evaluation.sketches.Scene;
import org.staybolt.evaluation.sketches.Shaped;
import org.staybolt.evaluation.sketches.View;
import org.staybolt.model.Machine;
import org.staybolt.model.schema.Tree;
import org.staybolt.units.quantity.UnitSystem;

/**
 * One export. Staybolt's own formats read more of it than the public interface shows.
 *
 * @param top the chosen part, or the machine
 * @param progress run often; it may throw to cancel
 * @param remarks told what the user should know of the file, such as the parts that it leaves out
 */
public record ExportJob(
        EvaluatedMachine machine,
        EObject top,
        UnitSystem units,
        Provenance provenance,
        Runnable progress,
        View view,
        ReportOptions report,
        Consumer<String> remarks)
        implements Export {
    public static ExportJob of(Export export) {
        return (ExportJob) export;
    }

    @Override
    public Machine model() {
        return machine.file().machine();
    }

    @Override
    public CheckedMachine results() {
        return new MachineView(machine.result(), units);
    }

    @Override
    public Optional<CheckedPart> part() {
        return top.eContainer() == null ? Optional.empty() : Optional.of(new PartView(machine.resultOf(top), units));
    }

    /** @throws IOException with a message for the user, whatever the exporter has thrown */
    public byte[] run(Exporter exporter) throws IOException {
        if (exporter.showsResults()) {
            // The verdict is that of the machine as it was given, whatever the exporter does to the model.
            machine.result();
        }
        try {
            return Objects.requireNonNull(exporter.export(this), "it gave no content");
        } catch (CancellationException | OutOfMemoryError e) {
            throw e;
        } catch (RuntimeException | Error e) {
            String what = "the exporter '" + exporter.id() + "' failed";
            FailureLog.record(what, e);
            throw new IOException(what + ": " + e, e);
        }
    }

    /**
     * The scene for a format that holds only the solids whose sizes are all given. The rest are remarked on.
     *
     * @throws IOException if there is no such solid
     */
    public Scene givenSolids() throws IOException {
        requireNotTooLarge();
        Scene scene = machine.scene(top);
        scene.incomplete()
                .forEach(part -> remarks.accept(part.path() + " is left out"
                        + (part.given().isEmpty() ? "" : " in part") + ": " + part.whyIncomplete()));
        scene.all()
                .filter(part -> part != scene
                        && part.is(Shaped.Trait.LOOSE)
                        && part.hasGiven()
                        && scene.parts().size() > 1)
                .forEach(part -> remarks.accept(
                        part.path() + " has no place, so it stands apart from the rest; give its x, y and z"));
        if (!scene.hasGiven()) {
            throw new IOException("there is no solid to write, since no part there has all its sizes");
        }
        return scene;
    }

    /** @throws IOException if a part that is to be shown has too many pieces for a solid */
    public void requireNotTooLarge() throws IOException {
        Optional<Scene> large = machine.scene(top)
                .all()
                .filter(part -> part.is(Shaped.Trait.TOO_LARGE))
                .findFirst();
        if (large.isPresent()) {
            throw new IOException(large.get().path() + " is too large to export, since "
                    + large.get().whyIncomplete() + "; correct its count or pitch, or export another part");
        }
    }

    /** That of the chosen part, or of the machine. */
    public String title() {
        return top.eContainer() != null
                ? Tree.path(top)
                : machine.result().name().isEmpty()
                        ? provenance.fileName()
                        : machine.result().name();
    }
}
