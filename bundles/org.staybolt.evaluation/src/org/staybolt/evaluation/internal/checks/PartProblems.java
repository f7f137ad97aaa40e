package org.staybolt.evaluation.internal.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.evaluation.internal.cache.TooDeep;
import org.staybolt.evaluation.internal.sheets.AbsentFigure;
import org.staybolt.evaluation.internal.sheets.InputGap;
import org.staybolt.evaluation.internal.tree.Gap;
import org.staybolt.evaluation.internal.tree.InputFault;
import org.staybolt.evaluation.internal.tree.Node;
import org.staybolt.evaluation.results.CheckMessage;
import org.staybolt.units.messages.Message;

/** The errors, warnings and gaps that the evaluation of one part has found. */
public final class PartProblems {
    public record Warning(Node about, Message message) {}

    /** @param reason why the user accepts it; empty while it is open */
    public record Judged(Gap gap, Optional<String> reason) {}

    /** A part of any type may have these gaps, besides those that lie in one input. */
    static final String LOAD = "load";

    static final String UNRATED = "unrated";
    static final String HEAT = "heat";
    static final String MARGIN = "margin";
    public static final String MASS = "mass";
    public static final String EXTENSION = "extension";
    static final String CALCULATING = "calculating";

    public final List<InputFault> faults = new ArrayList<>(0);
    public final List<Warning> warnings = new ArrayList<>(0);

    /** This holds the part's own gaps, and those of other parts that its figures rest on. */
    public final List<Judged> gaps = new ArrayList<>(0);

    public void warn(Node about, Message message) {
        warnings.add(new Warning(about, message));
    }

    public void gap(Node about, String id, Message message) {
        gap(new Gap(about, id, message));
    }

    /** A part has each gap once, in the words that came first. */
    public void gap(Gap gap) {
        gap(gap, true);
    }

    /** @param alone whether it is the only one of its name */
    public void gap(Gap gap, boolean alone) {
        if (gaps.stream()
                .map(Judged::gap)
                .noneMatch(known ->
                        known.about().part == gap.about().part && known.key().equals(gap.key()))) {
            gaps.add(new Judged(gap, gap.reason(alone)));
        }
    }

    /** Notes that the part waits for slow work. No file can accept this gap. */
    public void stillCalculating(Node part) {
        gaps.add(new Judged(new Gap(part, CALCULATING, CheckMessage.STILL_CALCULATING.with()), Optional.empty()));
    }

    /** Notes a fault that the work comes upon, and returns an absence. */
    @Nullable
    public AbsentFigure attempt(Node node, Runnable work) {
        try {
            work.run();
        } catch (AbsentFigure absent) {
            return absent;
        } catch (InputFault fault) {
            faults.add(fault);
        } catch (TooDeep | OutOfMemoryError e) {
            throw e;
        } catch (Exception | Error e) {
            faults.add(InputFault.ofProvider(node, e));
        }
        return null;
    }

    /** An acceptance needs a reason, and a gap that its part could have. */
    public void verifyAcceptance(Node acceptance) {
        for (String input : List.of("gap", "reason")) {
            if (Gap.text(acceptance, input).isEmpty()) {
                acceptance.requireSound();
                throw InputFault.missing(acceptance, input);
            }
        }
        String id = Gap.text(acceptance, "gap");
        Set<String> known = new TreeSet<>(List.of(LOAD, UNRATED, HEAT, MARGIN, MASS));
        addGapIds(acceptance.part, known);
        if (!known.contains(id) && !InputGap.isOne(id) && !id.equals(EXTENSION)) {
            warn(acceptance, CheckMessage.UNKNOWN_GAP.with(id, String.join(", ", known)));
        }
    }

    /** Adds the names of the gaps that an element can have, and the sections and rows in it. */
    private static void addGapIds(Node node, Set<String> ids) {
        ids.addAll(node.rules.gapIds());
        node.children().stream().filter(child -> child.part == node.part).forEach(child -> addGapIds(child, ids));
    }
}
