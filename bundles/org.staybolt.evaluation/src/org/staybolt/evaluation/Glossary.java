package org.staybolt.evaluation;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.staybolt.evaluation.results.CheckMessage;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Types;
import org.staybolt.units.messages.Message;
import org.staybolt.units.quantity.UnitSystem;

/** Puts the labels of the forms in place of the names that files use, for a reader who sees only the forms. */
public final class Glossary {
    /** What stands in quotes and what is a path are the user's own words. Group 1 is a name of several words, or a check's. */
    private static final Pattern TOKEN = Pattern.compile(
            "\"[^\"]*\"|(?<!\\w)'[^']*'|[\\w-]++(?:\\.[\\w-]++)++|\\b([A-Z]?[a-z]++(?:[A-Z][a-z0-9]*+|-[a-z0-9]++)++"
                    + "|(?<=theory fails |governed by )[a-z]++)\\b");

    private static final Pattern ABSENCE = Pattern.compile("([\\w.]++(?:, [\\w.]++)*+) (?:is|are) absent: (.*)");

    private static final Pattern CHOICE = Pattern.compile("\\b(\\w++)=\"(\\w++)\"");

    private final Checker checker;
    private final Optional<EClass> type;

    /** @param typeId of the part that the words are about, as {@code boilers:Barrel} */
    public Glossary(Checker checker, String typeId) {
        this.checker = checker;
        type = checker.types().named(typeId).stream().findFirst();
    }

    public static String option(String option) {
        String words = option.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ").toLowerCase(Locale.ROOT);
        return switch (option) {
            case "" -> "";
            case "true" -> "Yes";
            case "false" -> "No";
            default ->
                UnitSystem.named(option)
                        .map(UnitSystem::title)
                        .orElse(Character.toUpperCase(words.charAt(0)) + words.substring(1));
        };
    }

    /** Gives the label of an input in the part's own type, or else in any type, since it may be an input of a leaf or a section. */
    private Optional<String> inputLabel(String name) {
        return Stream.concat(type.stream(), checker.types().all().stream())
                .flatMap(each -> Optional.ofNullable(Types.attribute(each, name)).stream())
                .findFirst()
                .map(attribute -> Input.of(attribute).label());
    }

    private Optional<String> label(String name) {
        return type.stream()
                .flatMap(own -> Stream.concat(
                        checker.checks(own).stream()
                                .filter(check -> check.id().equals(name))
                                .map(Checker.CheckInfo::label),
                        checker.values(own).stream()
                                .filter(value -> value.name().equals(name))
                                .map(Checker.ValueInfo::label)))
                .findFirst()
                .filter(label ->
                        type.map(own -> Types.attribute(own, name) == null).orElse(true))
                .or(() -> inputLabel(name))
                .or(() -> checker.types().all().stream()
                        .filter(any -> any.getName().equals(name))
                        .findFirst()
                        .map(Types::label))
                .or(() -> checker.types().all().stream()
                        .flatMap(any -> Types.inputs(any).stream())
                        .filter(input -> input.choices().contains(name))
                        .findFirst()
                        .map(input -> option(name)));
    }

    /** Rewords each choice that is written as in a file. */
    private String choices(String text) {
        return CHOICE.matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(checker.types().all().stream()
                        .flatMap(any -> Types.inputs(any).stream())
                        .filter(input -> input.name().equals(found.group(1))
                                && input.choices().contains(found.group(2)))
                        .findFirst()
                        .map(input -> "“" + input.label() + ": " + option(found.group(2)) + "”")
                        .orElse(found.group())));
    }

    public String words(String text) {
        return TOKEN.matcher(choices(text).replaceAll("needs a <([a-z]+)>", "needs a “$1” entry"))
                .replaceAll(token -> Matcher.quoteReplacement(
                        token.group(1) == null
                                ? token.group()
                                : label(token.group())
                                        .map(label -> "“" + label + "”")
                                        .orElse(token.group())));
    }

    /** Rewords a note of a part. One that lists absent values names each once, though every leaf or row may lack it. */
    public String note(String note) {
        Matcher absence = ABSENCE.matcher(note);
        if (!absence.matches()) {
            return words(note);
        }
        return Stream.of(absence.group(1).split(", "))
                .map(name -> name.substring(name.lastIndexOf('.') + 1))
                .map(name -> "“" + label(name).orElse(option(name)) + "”")
                .distinct()
                .collect(Collectors.joining(", ", "Not worked out: ", ", since " + words(absence.group(2))));
    }

    /** Words a message without the input that it is about. */
    public String cause(Message message) {
        if (message.code().equals(CheckMessage.MISSING_INPUT.code())) {
            String name = String.valueOf(message.values().get("input"));
            return CheckMessage.MISSING_INPUT
                    .with(
                            inputLabel(name).orElse(name),
                            words(String.valueOf(message.values().get("detail"))))
                    .cause();
        }
        return message.code().equals(CheckMessage.CYCLE.code()) ? message.cause() : words(message.cause());
    }

    public String words(Problem problem) {
        Message message = problem.cause();
        Message labelled = Message.plain(message.code(), cause(message))
                .about(inputLabel(message.input()).orElse(message.input()), message.typed());
        return new Problem(
                        problem.kind(),
                        problem.path(),
                        problem.input(),
                        problem.line(),
                        labelled,
                        problem.gap(),
                        problem.subject(),
                        problem.loadCase(),
                        problem.remedy())
                .words();
    }
}
