package org.staybolt.units.messages;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Holds what is to be said to the user. Programs go by the code and the values; the words may change.
 *
 * @param input the input that the message begins by naming; else empty
 * @param typed the text of that input, if the message quotes it
 */
public record Message(
        String code,
        String template,
        List<Object> arguments,
        String input,
        @Nullable String typed) {
    /** A quantity among the values: its size in SI, that SI unit, and how it stands in the sentence. */
    public record Amount(double value, String unit, String words) {
        @Override
        public String toString() {
            return words;
        }
    }

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");
    private static final int LONGEST_QUOTE = 80;

    /** Gives a message that has no values, in words that are taken as they are. */
    public static Message plain(String code, String words) {
        return new Message(code, words, List.of(), "", null);
    }

    /** Gives the same message, said of one input. */
    public Message about(String inputName, @Nullable String text) {
        return new Message(code, template, arguments, inputName, text);
    }

    /** Gives its values by name. Each is a string, a number or an {@link Amount}. */
    public Map<String, Object> values() {
        Map<String, Object> values = new LinkedHashMap<>();
        Matcher names = PLACEHOLDER.matcher(template);
        for (int i = 0; i < arguments.size() && names.find(); i++) {
            Object value = arguments.get(i);
            values.put(names.group(1), value instanceof Number || value instanceof Amount ? value : value.toString());
        }
        String text = typed;
        if (text != null) {
            values.put("typed", text);
        }
        return values;
    }

    /** Gives the sentence without the input's name and text, for a place that shows those already. */
    public String cause() {
        Iterator<Object> values = arguments.iterator();
        return arguments.isEmpty()
                ? template
                : PLACEHOLDER
                        .matcher(template)
                        .replaceAll(
                                name -> Matcher.quoteReplacement(values.next().toString()));
    }

    /** Gives the whole sentence. */
    @Override
    public String toString() {
        String text = typed;
        if (text == null) {
            return input.isEmpty() ? cause() : input + ": " + cause();
        }
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE - 3) + "..." : text;
        return input + "=\"" + shown + "\": " + cause();
    }
}
