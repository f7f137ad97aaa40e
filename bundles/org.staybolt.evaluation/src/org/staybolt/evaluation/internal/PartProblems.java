package org.staybolt.evaluation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.evaluation.results.CheckMessage;
import org.staybolt.units.messages.Message;

/** The errors, warnings and gaps that the evaluation of one part has found. */
final class PartProblems {
    record Warning(Node about, Message message) {}

    /** @param reason why the user accepts it; empty while it is open */
    record Judged(Gap gap, Optional<String> reason) {}

    /** The gaps that a part of any type may have, besides those that lie in one input. */
    static final String LOAD = "load";

    static final String UNRATED = "unrated";
    static final String HEAT = "heat";
    static final String MARGIN = "margin";
    static final String EXTENSION = "extension";

    final List<InputFault> faults = new ArrayList<>(0);
    final List<Warning> warnings = new ArrayList<>(0);

    /** The part's own gaps, and those of other parts that its figures rest on. */
    final List<Judged> gaps = new ArrayList<>(0);

    void warn(Node about, Message message) {
        warnings.add(new Warning(about, message));
    }

    void gap(Node about, String id, Message message) {
        gap(new Gap(about, id, message));
    }

    /** A part has each gap once, in the words that came first. */
    void gap(Gap gap) {
        gap(gap, true);
    }

    /** @param alone whether it is the only one of its name */
    void gap(Gap gap, boolean alone) {
        if (gaps.stream()
                .map(Judged::gap)
                .noneMatch(known ->
                        known.about().part == gap.about().part && known.key().equals(gap.key()))) {
            gaps.add(new Judged(gap, gap.reason(alone)));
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

    /** An acceptance needs a reason, and a gap that its part could have. */
    void verifyAcceptance(Node acceptance) {
        for (String input : List.of("gap", "reason")) {
            if (Gap.text(acceptance, input).isEmpty()) {
                acceptance.requireSound();
                throw InputFault.missing(acceptance, input);
            }
        }
        String id = Gap.text(acceptance, "gap");
        Set<String> known = new TreeSet<>(List.of(LOAD, UNRATED, HEAT, MARGIN, MassValue.GAP));
        addGapIds(acceptance.part, known);
        if (!known.contains(id) && !Gap.isOfAnInput(id) && !id.equals(EXTENSION)) {
            warn(acceptance, CheckMessage.UNKNOWN_GAP.with(id, String.join(", ", known)));
        }
    }

    /** Those of an element, and of the sections and rows in it. */
    private static void addGapIds(Node node, Set<String> ids) {
        ids.addAll(node.rules.gapIds());
        node.children().stream().filter(child -> child.part == node.part).forEach(child -> addGapIds(child, ids));
    }
}
