package org.staybolt.api;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.staybolt.evaluation.EvaluatedMachine;
import org.staybolt.model.Machine;

/**
 * Gives an {@link Exporter} what it is asked to write. Use it from the thread that calls the exporter.
 *
 * <p>Clients do not implement this interface.
 */
public interface Export {
    /** Returns a model of the export's own, so a change to it is not saved. */
    Machine model();

    /** Returns the results. The texts of their amounts are in the {@link #units} that the user has chosen. */
    CheckedMachine results();

    /** Returns the results of the part that was chosen, or nothing if the whole machine is to be written. */
    Optional<CheckedPart> part();

    /** Returns the chosen part in the {@link #model}, or else that model. */
    EObject element();

    /** Returns the path of the chosen part, or else the name of the machine or of its file. */
    String title();

    /** Returns the name of the units in which results are shown, as it is written after {@code --units}. */
    String units();

    Provenance provenance();

    ReportOptions reportOptions();

    PictureOptions pictureOptions();

    /**
     * Cuts the solids of the chosen part, or of the machine, into triangles. What lacks a size is left out, with a {@link #remark}.
     *
     * @throws IOException with a message for the user, if there is no solid, or a part has too many pieces
     */
    List<MeshedPiece> pieces() throws IOException;

    /**
     * Returns the chosen part's sketch; or else the views of it from the side, from above and from the end; or else the sketches of all
     * the parts in it.
     *
     * @throws IOException with a message for the user, if there is nothing to draw, or a part has too many pieces
     */
    List<LineDrawing> drawings() throws IOException;

    /** Tells the user something about the file, such as what it leaves out. The text has no full stop. */
    void remark(String text);

    /**
     * Shows that the work goes on. Call it often.
     *
     * @throws java.util.concurrent.CancellationException if the user has cancelled; let that pass
     */
    void progress();

    /**
     * Returns the engine's own objects, from which the reports take the formulas and STEP the exact surfaces. Any exporter may use them,
     * but their packages may change in each release.
     */
    EvaluatedMachine evaluation();
}
