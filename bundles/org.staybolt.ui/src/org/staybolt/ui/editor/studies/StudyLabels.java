package org.staybolt.ui.editor.studies;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.staybolt.evaluation.Glossary;
import org.staybolt.formats.text.SizingReport;
import org.staybolt.model.Parameter;
import org.staybolt.model.schema.Tree;
import org.staybolt.studies.Limit;
import org.staybolt.ui.editor.state.EditorState;
import org.staybolt.ui.editor.state.FormField;

/** Describes a sizing or a sweep with the labels of the forms, in place of the paths of its input and its checks. */
final class StudyLabels {
    private static final Pattern PATH = Pattern.compile("[\\w-]++(?:\\.[\\w-]++)++");

    /** Names what is varied, as in "Pitch of seam". */
    final String input;

    private final Glossary glossary;
    private final Map<String, String> checks = new HashMap<>();

    StudyLabels(EditorState editing, FormField field) {
        input = field.element() instanceof Parameter
                ? Tree.name(field.element())
                : field.input().label() + " of " + Tree.name(field.element());
        glossary = editing.results.glossary(field.element());
        editing.results
                .machine()
                .parts()
                .forEach(part -> part.checks()
                        .forEach(check -> checks.put(
                                Tree.join(part.path(), check.id()), "“" + check.label() + "” in " + part.path())));
    }

    String check(String name) {
        return checks.getOrDefault(name, name);
    }

    String cause(Limit limit) {
        return SizingReport.cause(limit, check -> "“" + check.label() + "” in ");
    }

    String words(String text) {
        return glossary.words(PATH.matcher(text).replaceAll(path -> Matcher.quoteReplacement(check(path.group()))));
    }
}
