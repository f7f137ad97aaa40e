package org.staybolt.editing;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.operations.AbstractOperation;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.IUndoableOperation;
import org.eclipse.core.commands.operations.ObjectUndoContext;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.evaluation.Checker;
import org.staybolt.model.Machine;
import org.staybolt.model.file.Encoding;
import org.staybolt.model.file.UnreadableFile;
import org.staybolt.model.schema.Types;

/** Holds the content of one open file, and the steps that can be undone and redone. Use it from one thread. */
public final class Document {
    /** At most this many steps can be undone. */
    public static final int UNDO_LIMIT = 200;

    /** Holds the edits of one user action, as an operation in the platform's history. */
    @NonNullByDefault({})
    private final class UndoStep extends AbstractOperation {
        private final List<Edit> edits;
        private final Object before = state;
        private final Object after = new Object();

        UndoStep(String label, List<Edit> edits) {
            super(label);
            this.edits = new ArrayList<>(edits);
            addContext(undoContext);
        }

        /** The edits are made before the step is added to the history. */
        @Override
        public IStatus execute(IProgressMonitor monitor, IAdaptable info) {
            return Status.OK_STATUS;
        }

        @Override
        public IStatus undo(IProgressMonitor monitor, IAdaptable info) {
            return replay(inverse(edits), before);
        }

        @Override
        public IStatus redo(IProgressMonitor monitor, IAdaptable info) {
            return replay(edits, after);
        }
    }

    final Checker checker;

    private final IOperationHistory history = OperationHistoryFactory.getOperationHistory();
    private final IUndoContext undoContext = new ObjectUndoContext(this);
    private final List<Consumer<List<Edit>>> listeners = new ArrayList<>();
    private final List<Edit> pending = new ArrayList<>();
    private DocumentContent content;
    /** Stands for the content as it is now. Undo and redo bring earlier ones back. */
    private Object state = new Object();

    /** This is the state that the file holds, or null if it holds none of this document's states. */
    private @Nullable Object saved = state;
    /**
     * This is the run of the last step, while that step may still grow or be cancelled. A save, an undo and a redo end
     * it.
     */
    private @Nullable Object currentRun;

    public Document(byte[] bytes, Checker checker) {
        this.checker = checker;
        content = DocumentContent.of(bytes, checker.types());
        history.setLimit(undoContext, UNDO_LIMIT);
    }

    public Types types() {
        return checker.types();
    }

    public DocumentContent content() {
        return content;
    }

    /** Returns the machine, or nothing while the text cannot be read. */
    public Optional<Machine> machine() {
        return content instanceof DocumentContent.Model model
                ? Optional.of(model.file().machine())
                : Optional.empty();
    }

    /** The listener is told the edits of each step, undo and redo after they are made. */
    public void onChange(Consumer<List<Edit>> listener) {
        listeners.add(listener);
    }

    /**
     * Makes the edits of some work one step. If the work throws, they are taken back.
     *
     * @param run steps that follow each other with the same one are undone together, as the keys typed in one field
     */
    void step(String label, @Nullable Object run, Runnable work) {
        try {
            work.run();
        } catch (RuntimeException e) {
            inverse(pending).forEach(this::make);
            pending.clear();
            throw e;
        }
        List<Edit> edits = List.copyOf(pending);
        pending.clear();
        if (edits.isEmpty()) {
            return;
        }
        if (run != null && isInRun(run)) {
            ((UndoStep) history.getUndoOperation(undoContext)).edits.addAll(edits);
        } else {
            UndoStep step = new UndoStep(label, edits);
            currentRun = run;
            state = step.after;
            history.add(step);
        }
        notifyListeners(edits);
    }

    /** Makes an edit. Call it only within a step. */
    void apply(Edit edit) {
        make(edit);
        pending.add(edit);
    }

    /** Sets the text of an input. Call it only within a step. */
    void retype(EObject element, EAttribute attribute, @Nullable String text) {
        String before = (String) element.eGet(attribute);
        if (!Objects.equals(before, text)) {
            apply(new Edit.Retype(element, attribute, before, text));
        }
    }

    private void make(Edit edit) {
        if (edit instanceof Edit.Retype retype) {
            retype.element().eSet(retype.attribute(), retype.after());
        } else if (edit instanceof Edit.Splice splice) {
            splice.apply();
        } else if (edit instanceof Edit.Replace replace) {
            content = replace.after();
        }
    }

    private void notifyListeners(List<Edit> edits) {
        List.copyOf(listeners).forEach(listener -> listener.accept(edits));
    }

    private static List<Edit> inverse(List<Edit> edits) {
        List<Edit> inverse = new ArrayList<>(edits.stream().map(Edit::inverse).toList());
        Collections.reverse(inverse);
        return inverse;
    }

    /** Sets an input. Blank text leaves it out. */
    public void type(EObject element, EAttribute attribute, String text, @Nullable Object run) {
        step("Typing", run, () -> retype(element, attribute, text.isBlank() ? null : text));
    }

    /** Takes edited source text, in the encoding that its byte-order mark or its declaration calls for. */
    public void replaceText(String text) {
        if (text.equals(content.text())) {
            return;
        }
        Encoding encoding;
        try {
            encoding = Encoding.of(content.bytes());
            encoding = encoding.marked() ? encoding : Encoding.of(text.getBytes(StandardCharsets.UTF_8));
        } catch (UnreadableFile unknown) {
            encoding = Encoding.UTF_8;
        }
        replace("Edit Source", encoding.encode(text));
    }

    public void replace(String label, byte[] bytes) {
        step(label, null, () -> apply(new Edit.Replace(content, DocumentContent.of(bytes, types()))));
    }

    /** Tells whether the last step belongs to this run, and nothing has been saved, undone or redone since. */
    public boolean isInRun(Object run) {
        return currentRun == run;
    }

    public IUndoContext undoContext() {
        return undoContext;
    }

    public Optional<String> undoLabel() {
        return Optional.ofNullable(history.getUndoOperation(undoContext)).map(IUndoableOperation::getLabel);
    }

    public Optional<String> redoLabel() {
        return Optional.ofNullable(history.getRedoOperation(undoContext)).map(IUndoableOperation::getLabel);
    }

    public void undo() {
        try {
            history.undo(undoContext, null, null);
        } catch (ExecutionException e) {
            throw new IllegalStateException("the step could not be undone", e);
        }
    }

    public void redo() {
        try {
            history.redo(undoContext, null, null);
        } catch (ExecutionException e) {
            throw new IllegalStateException("the step could not be redone", e);
        }
    }

    private IStatus replay(List<Edit> edits, Object reached) {
        currentRun = null;
        edits.forEach(this::make);
        state = reached;
        notifyListeners(edits);
        return Status.OK_STATUS;
    }

    /**
     * Forgets all steps if any of them names a file, and tells whether it has. Call it when the document has moved to
     * another folder, where an earlier path may lead to another boiler's readings.
     */
    public boolean forgetStepsWithFiles() {
        boolean naming = Stream.of(history.getUndoHistory(undoContext), history.getRedoHistory(undoContext))
                .flatMap(Stream::of)
                .anyMatch(step ->
                        step instanceof UndoStep change && change.edits.stream().anyMatch(NamedFiles::namesFile));
        if (naming) {
            currentRun = null;
            history.dispose(undoContext, true, true, false);
        }
        return naming;
    }

    public boolean isDirty() {
        return state != saved;
    }

    public void markSaved() {
        currentRun = null;
        saved = state;
    }

    /** Notes that the file no longer holds any state of this document. */
    public void markUnsaved() {
        saved = null;
    }

    /** Takes its steps out of the history, which would otherwise keep the whole model in memory. */
    public void close() {
        history.dispose(undoContext, true, true, true);
    }
}
