package org.staybolt.ui.manual;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Types;
import org.staybolt.workspace.Machines;

/** Cuts the manual's very long page of types into an index and a page for each type. */
final class TypePages {
    static final String FILE = "types.md";

    /** Matches a row that stands for those of another type. Group 1 has their names, and group 2 that type's anchor. */
    private static final Pattern SHARED = Pattern.compile("(?m)^\\| (.*) \\|  \\| See \\[\\w+]\\(#(\\w+)\\)\\. \\|$");

    private final String introduction;
    private final Map<String, String> sections = new HashMap<>();
    private final List<Contents.Topic> others;

    /** @param others are searched for more about a type */
    TypePages(String markdown, List<Contents.Topic> others) {
        this.others = others;
        String[] parts = markdown.split("\n## ");
        introduction = parts[0];
        Stream.of(parts)
                .skip(1)
                .map(part -> part.split("\n", 2))
                .forEach(part -> sections.put(MarkdownPage.anchorOf(part[0]), part[1]));
    }

    static String anchorOf(EClass type) {
        return MarkdownPage.anchorOf(Types.id(type));
    }

    /** Returns the page of the type with this anchor, or the index if there is no such type. */
    String text(String anchor) {
        List<EClass> types = Machines.checker().types().all();
        return types.stream()
                .filter(type -> anchorOf(type).equals(anchor))
                .findFirst()
                .map(this::page)
                .orElseGet(() -> introduction + "\n\n## All types\n\n"
                        + types.stream()
                                .sorted(Comparator.comparing(Types::label))
                                .map(type ->
                                        "- [" + Types.label(type) + "](#" + anchorOf(type) + "): " + Types.help(type))
                                .collect(Collectors.joining("\n")));
    }

    private String page(EClass type) {
        String section = Optional.ofNullable(sections.get(anchorOf(type)))
                .map(this::withSharedRows)
                .orElseGet(() -> inputs(type));
        for (Input input : Types.inputs(type)) {
            section = section.replace(
                            "\n| `" + input.name() + "`", "\n| **" + input.label() + "** `" + input.name() + "`")
                    .replace("\n| [`" + input.name() + "`]", "\n| " + input.label() + " [`" + input.name() + "`]");
        }
        Pattern named = Pattern.compile(
                "(?m)^#+ .*\\b" + Pattern.quote(type.getName()) + "\\b.*|`" + Pattern.quote(type.getName()) + "`");
        String more =
                others.stream().flatMap(topic -> link(topic, named).stream()).collect(Collectors.joining(" · "));

        return "# " + Types.label(type) + "\n\n" + (more.isEmpty() ? "" : "More about it: " + more + "\n\n") + section;
    }

    private String withSharedRows(String section) {
        return Stream.of(section.split("\n\n"))
                .map(table -> SHARED.matcher(table)
                        .replaceAll(link -> Matcher.quoteReplacement(rows(
                                link.group(2),
                                table.lines().findFirst().orElseThrow(),
                                List.of(link.group(1).split(", "))))))
                .collect(Collectors.joining("\n\n"));
    }

    /** Returns the named rows of a type's table that has these headings. */
    private String rows(String anchor, String headings, List<String> names) {
        return Stream.of(sections.getOrDefault(anchor, "").split("\n\n"))
                .filter(table -> table.startsWith(headings))
                .flatMap(String::lines)
                .filter(row -> names.stream().anyMatch(name -> row.startsWith("| " + name + " |")))
                .collect(Collectors.joining("\n"));
    }

    /** Links to the heading that names the type, or else to the page that does. */
    private static Optional<String> link(Contents.Topic topic, Pattern named) {
        return named.matcher(topic.text())
                .results()
                .map(MatchResult::group)
                .min(Comparator.comparing(hit -> !hit.startsWith("#")))
                .map(hit -> "[" + topic.title() + "](" + topic.file()
                        + (hit.startsWith("#") ? "#" + MarkdownPage.anchorOf(hit.replaceFirst("#+ ", "")) : "") + ")");
    }

    /** Lists the inputs of an extension's type, of which the manual knows nothing. */
    private static String inputs(EClass type) {
        return Types.help(type) + "\n\n| input | meaning |\n|---|---|\n"
                + Types.inputs(type).stream()
                        .map(input ->
                                "| `" + input.name() + "` | " + input.help().replace("|", "\\|") + " |\n")
                        .collect(Collectors.joining());
    }
}
