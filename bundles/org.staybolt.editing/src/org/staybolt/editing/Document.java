package org.staybolt.editing;

import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.checks.engine.Checker;
import org.staybolt.model.Machine;
import org.staybolt.model.file.Encoding;
import org.staybolt.model.file.UnreadableFile;
import org.staybolt.model.schema.Types;

/** One open file: its content, and the steps that can be undone and redone. Use it from one thread. */
public final class Document {
    /** What the user did at one go. */
    private record Change(String label, @Nullable Object run, List<Edit> edits) {}

    final Checker checker;

    private final Deque<Change> done = new ArrayDeque<>();
    private final Deque<Change> undone = new ArrayDeque<>();
    private final List<Consumer<List<Edit>>> listeners = new ArrayList<>();
    private final List<Edit> open = new ArrayList<>();
    private Content content;
    private @Nullable Change saved;
    private boolean neverSaved;

    public Document(byte[] bytes, Checker checker) {
        this.checker = checker;
        content = Content.of(bytes, checker.types());
    }

    public Types types() {
        return checker.types();
    }

    public Content content() {
        return content;
    }

    /** Empty while the text cannot be read. */
    public Optional<Machine> machine() {
        return content instanceof Content.Model model ? Optional.of(model.file().machine()) : Optional.empty();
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
            inverse(open).forEach(this::make);
            open.clear();
            throw e;
        }
        List<Edit> edits = List.copyOf(open);
        open.clear();
        if (edits.isEmpty()) {
            return;
        }
        Change last = done.peekFirst();
        if (run != null && last != null && last != saved && last.run() == run) {
            last.edits().addAll(edits);
        } else {
            done.push(new Change(label, run, new ArrayList<>(edits)));
        }
        undone.clear();
        tell(edits);
    }

    /** Only within a step. */
    void apply(Edit edit) {
        make(edit);
        open.add(edit);
    }

    /** Only within a step. */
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

    private void tell(List<Edit> edits) {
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
        step(label, null, () -> apply(new Edit.Replace(content, Content.of(bytes, types()))));
    }

    /** Whether the last step belongs to this run. */
    public boolean isInRun(Object run) {
        return done.stream().findFirst().filter(last -> last.run() == run).isPresent() && undone.isEmpty();
    }

    public Optional<String> undoLabel() {
        return done.stream().findFirst().map(Change::label);
    }

    public Optional<String> redoLabel() {
        return undone.stream().findFirst().map(Change::label);
    }

    public void undo() {
        if (!done.isEmpty()) {
            undone.push(done.pop());
            replay(inverse(undone.getFirst().edits()));
        }
    }

    public void redo() {
        if (!undone.isEmpty()) {
            done.push(undone.pop());
            replay(done.getFirst().edits());
        }
    }

    private void replay(List<Edit> edits) {
        edits.forEach(this::make);
        tell(edits);
    }

    public boolean isDirty() {
        return neverSaved || done.peekFirst() != saved;
    }

    public void markSaved() {
        saved = done.peekFirst();
        neverSaved = false;
    }

    /** The file no longer holds any state of this document. */
    public void markUnsaved() {
        neverSaved = true;
    }
}
