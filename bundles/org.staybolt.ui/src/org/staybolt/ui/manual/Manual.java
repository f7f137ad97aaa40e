package org.staybolt.ui.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Types;
import org.staybolt.ui.widgets.Search;
import org.staybolt.workspace.Machines;

/** The pages of the manual that is installed with the product, as Markdown. An address is a file's name, with or without an anchor. */
public final class Manual {
    /** A page, with the heading that it begins with. */
    record Topic(String file, String title, String text) {}

    private static final String TYPES = "types.md";
    private static final List<String> FIRST =
            List.of("tutorial.md", "tutorial-boiler.md", "tutorial-survey.md", "workbench.md", "templates.md");

    private final Path folder;
    private final List<Topic> topics = new ArrayList<>();

    Manual(Path folder) throws IOException {
        this.folder = folder;
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".md")).toList()) {
                String text = Files.readString(file);
                topics.add(new Topic(
                        file.getFileName().toString(),
                        text.lines().findFirst().orElse("").replaceAll("^#+ |`", ""),
                        text));
            }
        }
        topics.sort(Comparator.<Topic>comparingInt(
                        topic -> FIRST.contains(topic.file()) ? FIRST.indexOf(topic.file()) : FIRST.size())
                .thenComparing(Topic::title, String.CASE_INSENSITIVE_ORDER));
    }

    public static String addressOf(EClass type) {
        return TYPES + "#" + anchorOf(Types.id(type));
    }

    /** As sites that show Markdown make it. */
    static String anchorOf(String heading) {
        return heading.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\d _-]", "")
                .replace(' ', '-');
    }

    Path folder() {
        return folder;
    }

    List<Topic> found(String search) {
        return topics.stream()
                .filter(topic -> Search.finds(search, topic.text()))
                .toList();
    }

    /** Each type is shown alone, since the page of all is very long. */
    String text(String file, String anchor) {
        String text = topics.stream()
                .filter(topic -> topic.file().equals(file))
                .map(Topic::text)
                .findFirst()
                .orElse("# Not in the manual\n\n`" + file + "` is a file that lies beside the manual, in " + folder
                        + ".");
        if (!file.equals(TYPES)) {
            return text;
        }
        List<EClass> types = Machines.checker().types().all();
        return types.stream()
                .filter(type -> anchorOf(Types.id(type)).equals(anchor))
                .findFirst()
                .map(type -> typePage(type, text))
                .orElseGet(() -> text.split("\n## ", 2)[0] + "\n\n"
                        + types.stream()
                                .sorted(Comparator.comparing(Types::label))
                                .map(type ->
                                        "- [" + Types.label(type) + "](" + addressOf(type) + "): " + Types.help(type))
                                .collect(Collectors.joining("\n")));
    }

    private String typePage(EClass type, String all) {
        String heading = Types.id(type) + "\n";
        String section = Stream.of(all.split("\n## "))
                .filter(each -> each.startsWith(heading))
                .map(each -> each.substring(heading.length()))
                .findFirst()
                .orElseGet(() -> inputs(type));
        for (Input input : Types.inputs(type)) {
            section = section.replace(
                            "\n| `" + input.name() + "`", "\n| **" + input.label() + "** `" + input.name() + "`")
                    .replace("\n| [`" + input.name() + "`]", "\n| " + input.label() + " [`" + input.name() + "`]");
        }
        Pattern named = Pattern.compile(
                "(?m)^#+ .*\\b" + Pattern.quote(type.getName()) + "\\b.*|`" + Pattern.quote(type.getName()) + "`");
        String more = topics.stream()
                .filter(topic -> !topic.file().equals(TYPES))
                .flatMap(topic -> link(topic, named).stream())
                .collect(Collectors.joining(" · "));
        return "# " + Types.label(type) + "\n\n" + (more.isEmpty() ? "" : "More about it: " + more + "\n\n") + section;
    }

    /** To the heading that names the type, or else to the page that does. */
    private static Optional<String> link(Topic topic, Pattern named) {
        return named.matcher(topic.text())
                .results()
                .map(MatchResult::group)
                .min(Comparator.comparing(hit -> !hit.startsWith("#")))
                .map(hit -> "[" + topic.title() + "](" + topic.file()
                        + (hit.startsWith("#") ? "#" + anchorOf(hit.replaceFirst("#+ ", "")) : "") + ")");
    }

    /** For an extension's type, of which the manual knows nothing. */
    private static String inputs(EClass type) {
        return Types.help(type) + "\n\n| input | meaning |\n|---|---|\n"
                + Types.inputs(type).stream()
                        .map(input ->
                                "| `" + input.name() + "` | " + input.help().replace("|", "\\|") + " |\n")
                        .collect(Collectors.joining());
    }
}
