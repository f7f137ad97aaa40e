package org.staybolt.evaluation.internal.parts;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.evaluation.internal.figures.NodeSubject;
import org.staybolt.evaluation.internal.sheets.AbsentFigure;
import org.staybolt.evaluation.internal.sheets.RuleSheet;
import org.staybolt.evaluation.internal.tree.Dependencies;
import org.staybolt.evaluation.internal.tree.Node;
import org.staybolt.evaluation.internal.tree.Outcome;

/**
 * Keeps what each of a provider's rules for gaps, warnings and notes has said about one part, until something that this rule has read
 * changes. Such rules often look through the whole machine, and few of them read the input that an edit or a load case changes.
 */
final class RuleAnswers {
    /** This one keeps nothing, and asks each rule every time. */
    static final RuleAnswers NONE = new RuleAnswers();

    private static final class Answer<T> extends Dependencies.Watched {
        private @Nullable Outcome<T> outcome;

        @Override
        protected void forget() {
            outcome = null;
        }
    }

    private final Map<Node, Map<Object, Answer<Map<String, String>>>> gaps = new IdentityHashMap<>(2);
    private final Map<Node, Map<Object, Answer<List<String>>>> remarks = new IdentityHashMap<>(2);

    Map<String, String> of(RuleSheet.GapRule rule, NodeSubject element) {
        return answer(gaps, rule, rule.messages(), element);
    }

    List<String> of(RuleSheet.Remark rule, NodeSubject element) {
        return answer(remarks, rule, rule.messages(), element);
    }

    /** Asks a rule, unless its answer still holds. An error is not kept, since it is rare. */
    private <T> T answer(
            Map<Node, Map<Object, Answer<T>>> kept,
            Object rule,
            Function<? super NodeSubject, T> question,
            NodeSubject element) {
        if (this == NONE) {
            return question.apply(element);
        }
        Dependencies readers = element.evaluation.readers;
        Answer<T> answer = kept.computeIfAbsent(element.node, key -> new IdentityHashMap<>())
                .computeIfAbsent(rule, key -> new Answer<>());
        readers.read(answer);
        Dependencies.Watched outer = readers.current;
        try {
            Outcome<T> outcome = answer.outcome;
            if (outcome == null) {
                readers.current = answer;
                answer.waits = false;
                outcome = ask(question, element);
                answer.outcome = outcome;
            }
            return outcome.require();
        } finally {
            readers.current = outer;
            if (answer.waits) {
                readers.noteWaiting();
            }
        }
    }

    private static <T> Outcome<T> ask(Function<? super NodeSubject, T> question, NodeSubject element) {
        try {
            return Outcome.of(question.apply(element));
        } catch (AbsentFigure absent) {
            return Outcome.absent(absent);
        }
    }
}
