package org.staybolt.shafts.checks.internal;

import static org.staybolt.shafts.checks.internal.names.AxleNames.JOURNAL_LENGTH;
import static org.staybolt.shafts.checks.internal.names.CommonNames.JOURNAL_DIAMETER;
import static org.staybolt.shafts.checks.internal.names.CommonNames.RUNS_ON;
import static org.staybolt.shafts.checks.internal.names.CommonNames.RUNS_ON_DIAMETER;
import static org.staybolt.shafts.checks.internal.names.JournalNames.DIAMETER;
import static org.staybolt.units.Measure.LENGTH;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.staybolt.checks.Fill;
import org.staybolt.checks.Role;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;
import org.staybolt.checks.ValueRule;
import org.staybolt.model.ModelPackage;
import org.staybolt.shafts.ShaftsPackage;
import org.staybolt.shafts.checks.internal.names.JournalNames;

/** Finds the Journal that stands for the two journals of an axle. */
final class AxleJournals {

    private AxleJournals() {}

    static void define(Sheet sheet) {
        sheet.finds("runsOn", AxleJournals::beside);
        sheet.gapOf(
                "journal",
                axle -> axle.part(RUNS_ON)
                        .filter(journal -> journal.number(DIAMETER) < 0.99 * axle.number(JOURNAL_DIAMETER))
                        .map(journal -> "it is checked with its journalDiameter, but " + journal.path() + " is only "
                                + axle.words(journal.number(DIAMETER), LENGTH) + " thick; type that"));
        sheet.fill(
                "journal",
                axle -> new Fill.Retype(axle, JOURNAL_DIAMETER, axle.words(axle.number(RUNS_ON_DIAMETER), LENGTH)));
    }

    /** Outside a wheelset, an axle with sizes of its own has nothing to do with the journals beside it. Like journals count as one. */
    private static List<Subject> beside(Subject axle) {
        boolean sized = axle.isTyped(JOURNAL_DIAMETER)
                && (!axle.isA(ShaftsPackage.Literals.AXLE) || axle.isTyped(JOURNAL_LENGTH));
        List<Subject> found = new ArrayList<>();
        if (sized && axle.enclosing(Role.WHEELSET).isEmpty()) {
            return found;
        }
        for (Subject part : axle.enclosing(ModelPackage.Literals.GROUP)
                .orElseThrow()
                .children(ModelPackage.Literals.GROUP__PARTS)) {
            if (part.isA(ShaftsPackage.Literals.JOURNAL) && found.stream().noneMatch(other -> areAlike(part, other))) {
                found.add(part);
            }
        }
        return found;
    }

    private static boolean areAlike(Subject journal, Subject other) {
        return Stream.of(DIAMETER, JournalNames.LENGTH)
                .allMatch(size -> Math.abs(other.number(size) / journal.number(size) - 1) <= 1e-6);
    }

    /** Begins the rule for a size that is taken from the journal. */
    static ValueRule size(Sheet sheet, String input) {
        return sheet.fallback(input)
                .absentWhen(axle -> !axle.has(RUNS_ON) && beside(axle).isEmpty(), "there is no Journal beside it")
                .absentWhen(axle -> !axle.has(RUNS_ON), "the Journals beside it differ, so runsOn must name one");
    }
}
