package org.staybolt.checks.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.checks.results.Acceptance;
import org.staybolt.model.AcceptedGap;

/** What the survey of one part has come upon besides its figures. */
final class Findings {
    /** @param gap its name if it is one; else empty */
    record Warning(Node about, String gap, String message) {}

    final List<Fault> faults = new ArrayList<>(0);
    final List<Warning> warnings = new ArrayList<>(0);
    final List<Acceptance> accepted = new ArrayList<>(0);

    void warn(Node about, String message) {
        warnings.add(new Warning(about, "", message));
    }

    /** A part has each gap once, in the words that came first. */
    void gap(Node about, String id, String message) {
        if (warnings.stream().noneMatch(warning -> warning.gap().equals(id))) {
            warnings.add(new Warning(about, id, message));
        }
    }

    /** Notes a fault that the work comes upon, and returns an absence. */
    @Nullable
    Absent attempt(Node node, Runnable work) {
        try {
            work.run();
        } catch (Absent absent) {
            return absent;
        } catch (Fault fault) {
            faults.add(fault);
        } catch (OutOfMemoryError e) {
            throw e;
        } catch (Exception | Error e) {
            faults.add(Fault.ofProvider(node, e));
        }
        return null;
    }

    /** Takes the gaps that the part accepts out of its warnings. */
    void accept(Node part) {
        for (Node child : part.children) {
            if (child.element instanceof AcceptedGap) {
                attempt(child, () -> accept(part, child));
            }
        }
    }

    private void accept(Node part, Node acceptance) {
        String id = text(acceptance, "gap");
        String reason = text(acceptance, "reason");
        Set<String> known = new TreeSet<>(CheckSurvey.GAPS);
        known.addAll(part.rules.gapIds());
        Optional<Warning> open =
                warnings.stream().filter(warning -> warning.gap().equals(id)).findFirst();
        if (open.isPresent()) {
            warnings.remove(open.get());
            accepted.add(new Acceptance(id, open.get().message(), reason));
        } else if (!known.contains(id)) {
            warn(
                    acceptance,
                    "it accepts nothing, since this type has no gap '" + id + "'; it may have "
                            + String.join(", ", known));
        }
    }

    private static String text(Node acceptance, String input) {
        String text = Objects.toString(acceptance.typed(input), "").strip();
        if (text.isEmpty()) {
            acceptance.requireSound();
            throw new Fault(acceptance, input, input + " is missing");
        }
        return text;
    }
}
