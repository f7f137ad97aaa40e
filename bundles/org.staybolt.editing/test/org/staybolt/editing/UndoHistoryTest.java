package org.staybolt.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.junit.jupiter.api.Test;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.model.ModelPackage;

class UndoHistoryTest {
    private final IOperationHistory history = OperationHistoryFactory.getOperationHistory();

    private static Document document() {
        return new Document(TestMachines.machine("", "").getBytes(StandardCharsets.UTF_8), TestMachines.CHECKER);
    }

    private static void note(Document document, String text) {
        document.type(document.machine().orElseThrow(), ModelPackage.Literals.ELEMENT__NOTES, text, null);
    }

    @Test
    void thePlatformUndoesEachDocumentApart() throws ExecutionException {
        Document one = document();
        Document other = document();
        note(one, "one");
        note(other, "other");
        history.undo(one.undoContext(), null, null);
        assertFalse(one.isDirty());
        assertEquals("other", other.machine().orElseThrow().getNotes());
        other.close();
        assertFalse(history.canUndo(other.undoContext()));
    }

    /** With nothing left to undo, it still differs from its file. */
    @Test
    void aDocumentThatIsPastTheLimitStaysUnsaved() {
        Document document = document();
        IntStream.rangeClosed(1, Document.UNDO_LIMIT + 5).forEach(step -> note(document, "step " + step));
        while (document.undoLabel().isPresent()) {
            document.undo();
        }
        assertEquals("step 5", document.machine().orElseThrow().getNotes());
        assertTrue(document.isDirty());
    }
}
