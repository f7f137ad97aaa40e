package org.staybolt.api.internal;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.staybolt.api.CheckedMachine;
import org.staybolt.api.CheckedPart;
import org.staybolt.api.Export;
import org.staybolt.api.Exporter;
import org.staybolt.api.LineDrawing;
import org.staybolt.api.MeshedPiece;
import org.staybolt.api.PictureOptions;
import org.staybolt.api.Provenance;
import org.staybolt.api.ReportOptions;
import org.staybolt.evaluation.EvaluatedMachine;
import org.staybolt.evaluation.providers.FailureLog;
import org.staybolt.model.Machine;
import org.staybolt.model.schema.Tree;
import org.staybolt.units.quantity.UnitSystem;

/**
 * One export, as a command or the workbench sets it up. Exporters see it only as an {@link Export}.
 *
 * @param onProgress is run often, and may throw to cancel
 * @param remarks is told what the user should know of the file
 */
public record ExportJob(
        EvaluatedMachine evaluation,
        EObject element,
        UnitSystem unitSystem,
        Provenance provenance,
        Runnable onProgress,
        PictureOptions pictureOptions,
        ReportOptions reportOptions,
        Consumer<String> remarks)
        implements Export {
    @Override
    public Machine model() {
        return evaluation.file().machine();
    }

    @Override
    public CheckedMachine results() {
        return new MachineView(evaluation.result(), unitSystem);
    }

    @Override
    public Optional<CheckedPart> part() {
        return element.eContainer() == null
                ? Optional.empty()
                : Optional.of(new PartView(evaluation.resultOf(element), unitSystem));
    }

    /** @throws IOException with a message for the user, whatever the exporter has thrown */
    public byte[] run(Exporter exporter) throws IOException {
        if (exporter.showsResults()) {
            // The verdict is that of the machine as it was given, whatever the exporter does to the model.
            evaluation.result();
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

    @Override
    public String units() {
        return unitSystem.id();
    }

    @Override
    public List<MeshedPiece> pieces() throws IOException {
        return ExportedSolids.pieces(this);
    }

    @Override
    public List<LineDrawing> drawings() throws IOException {
        return ExportedSketch.of(this).stream()
                .map(sketch -> sketch.asData(unitSystem))
                .toList();
    }

    @Override
    public void remark(String text) {
        remarks.accept(text);
    }

    @Override
    public void progress() {
        onProgress.run();
    }

    @Override
    public String title() {
        return element.eContainer() != null
                ? Tree.path(element)
                : evaluation.result().name().isEmpty()
                        ? provenance.fileName()
                        : evaluation.result().name();
    }
}
