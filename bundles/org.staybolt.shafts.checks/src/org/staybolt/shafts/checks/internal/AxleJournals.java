package org.staybolt.shafts.checks.internal;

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

/** Finds the Journal that stands for the two journals of an axle. */
final class AxleJournals {
    static final String LINK = "runsOn";

    private AxleJournals() {}

    static void define(Sheet sheet) {
        sheet.finds(LINK, AxleJournals::beside);
        sheet.gapOf(
                "journal",
                axle -> axle.part(LINK)
                        .filter(journal -> journal.number("diameter") < 0.99 * axle.number("journalDiameter"))
                        .map(journal -> "it is checked with its journalDiameter, but " + journal.path() + " is only "
                                + axle.words(journal.number("diameter"), LENGTH) + " thick; type that"));
        sheet.fill(
                "journal",
                axle -> new Fill.Retype(axle, "journalDiameter", axle.words(axle.number(LINK + ".diameter"), LENGTH)));
    }

    /** Outside a wheelset, an axle with sizes of its own has nothing to do with the journals beside it. Like journals count as one. */
    private static List<Subject> beside(Subject axle) {
        boolean sized = axle.isTyped("journalDiameter")
                && (!axle.isA(ShaftsPackage.Literals.AXLE) || axle.isTyped("journalLength"));
        List<Subject> found = new ArrayList<>();
        if (sized && !Surroundings.isIn(axle, Role.WHEELSET)) {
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
        return Stream.of("diameter", "length")
                .allMatch(size -> Math.abs(other.number(size) / journal.number(size) - 1) <= 1e-6);
    }

    /** Begins the rule for a size that is taken from the journal. */
    static ValueRule size(Sheet sheet, String input) {
        return sheet.fallback(input)
                .absentWhen(axle -> !axle.has(LINK) && beside(axle).isEmpty(), "there is no Journal beside it")
                .absentWhen(axle -> !axle.has(LINK), "the Journals beside it differ, so runsOn must name one");
    }
}
