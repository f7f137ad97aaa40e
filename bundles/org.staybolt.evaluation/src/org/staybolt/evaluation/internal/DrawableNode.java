package org.staybolt.evaluation.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.staybolt.checks.Pen;
import org.staybolt.checks.Subject;
import org.staybolt.evaluation.FailureLog;
import org.staybolt.messages.Message;
import org.staybolt.results.CheckMessage;
import org.staybolt.results.Problem;
import org.staybolt.sketches.Drawable;

/** A node as the sketcher sees it. */
record DrawableNode(Evaluation evaluation, Node node) implements Drawable {
    @Override
    public String partPath() {
        return node.part.path;
    }

    @Override
    public boolean isPart() {
        return node.part == node;
    }

    @Override
    public List<Drawable> children() {
        return node.children.stream()
                .<Drawable>map(child -> new DrawableNode(evaluation, child))
                .toList();
    }

    @Override
    public void draw(Kind kind, Pen pen) {
        for (RuleSheet sheet : node.rules.sheets) {
            (kind == Kind.SKETCH ? sheet.sketches : sheet.elevations)
                    .forEach(drawing -> drawing.accept(new NodeSubject(evaluation, node, sheet, null), pen));
        }
    }

    @Override
    public Drawable of(Subject other) {
        return new DrawableNode(evaluation, ((NodeSubject) other).node);
    }

    @Override
    public Optional<Problem> problemFor(Kind kind, Throwable thrown) {
        if (thrown instanceof AbsentFigure || thrown instanceof InputFault fault && !fault.isOfProvider()) {
            return Optional.empty();
        }
        Message message = CheckMessage.SKETCH_FAILED.with(
                kind.name().toLowerCase(Locale.ROOT),
                thrown instanceof InputFault fault ? fault.message : thrown.toString());
        if (!(thrown instanceof InputFault)) {
            FailureLog.record(message, thrown);
        }
        return Optional.of(
                new Problem(Problem.Kind.WARNING, node.path, "", evaluation.file.line(node.element, ""), message));
    }
}
