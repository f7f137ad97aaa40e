package org.staybolt.evaluation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.messages.Message;
import org.staybolt.model.AcceptedGap;
import org.staybolt.results.Acceptance;
import org.staybolt.results.CheckMessage;

/** The errors, warnings and accepted gaps that the evaluation of one part has found. */
final class PartProblems {
    /** @param gap its name if it is one; else empty */
    record Warning(Node about, String gap, Message message) {}

    final List<InputFault> faults = new ArrayList<>(0);
    final List<Warning> warnings = new ArrayList<>(0);
    final List<Acceptance> accepted = new ArrayList<>(0);

    void warn(Node about, Message message) {
        warnings.add(new Warning(about, "", message));
    }

    /** A part has each gap once, in the words that came first. */
    void gap(Node about, String id, Message message) {
        if (warnings.stream().noneMatch(warning -> warning.gap().equals(id))) {
            warnings.add(new Warning(about, id, message));
        }
    }

    /** Notes a fault that the work comes upon, and returns an absence. */
    @Nullable
    AbsentFigure attempt(Node node, Runnable work) {
        try {
            work.run();
        } catch (AbsentFigure absent) {
            return absent;
        } catch (InputFault fault) {
            faults.add(fault);
        } catch (FigureCache.TooDeep | OutOfMemoryError e) {
            throw e;
        } catch (Exception | Error e) {
            faults.add(InputFault.ofProvider(node, e));
        }
        return null;
    }

    /** Takes the gaps that the part accepts out of its warnings. */
    void accept(Node part) {
        for (Node child : part.children()) {
            if (child.element instanceof AcceptedGap) {
                attempt(child, () -> accept(part, child));
            }
        }
    }

    private void accept(Node part, Node acceptance) {
        String id = text(acceptance, "gap");
        String reason = text(acceptance, "reason");
        Set<String> known = new TreeSet<>(CheckEvaluation.GAPS);
        known.addAll(part.rules.gapIds());
        known.add(MassValue.GAP);
        Optional<Warning> open =
                warnings.stream().filter(warning -> warning.gap().equals(id)).findFirst();
        if (open.isPresent()) {
            warnings.remove(open.get());
            accepted.add(new Acceptance(id, open.get().message().toString(), reason));
        } else if (!known.contains(id)) {
            warn(acceptance, CheckMessage.UNKNOWN_GAP.with(id, String.join(", ", known)));
        }
    }

    private static String text(Node acceptance, String input) {
        String text = Objects.toString(acceptance.typed(input), "").strip();
        if (text.isEmpty()) {
            acceptance.requireSound();
            throw InputFault.missing(acceptance, input);
        }
        return text;
    }
}
