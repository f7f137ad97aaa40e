package org.staybolt.boilers.checks.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.staybolt.checks.Fill;
import org.staybolt.checks.InputName;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;
import org.staybolt.units.Measure;

/**
 * A doubt is one of the gaps of one name that a part may have. Each is accepted on its own.
 *
 * @param about the part, remark or typed text that an acceptance is tied to
 */
record Doubt(String about, String words, Supplier<Fill> fill) {
    /** Makes a doubt about one input, which ends when that is retyped. */
    static Doubt of(Subject part, InputName input, String words) {
        return new Doubt(typed(part, input), words, () -> new Fill.Ask(part, input));
    }

    static String typed(Subject part, InputName input) {
        return part.isTyped(input) ? part.text(input) : input.id();
    }

    static void define(Sheet sheet, String id, Function<Subject, Stream<Doubt>> doubts) {
        sheet.gapsOf(id, part -> {
            Map<String, String> found = new LinkedHashMap<>();
            doubts.apply(part).forEach(doubt -> found.putIfAbsent(doubt.about(), doubt.words()));
            return found;
        });
        sheet.fill(
                id, part -> doubts.apply(part).findFirst().orElseThrow().fill().get());
    }

    /** Declares the gap high-INPUT. There is none where the input or the bound is absent. */
    static void atMost(
            Sheet sheet, NumberInput input, Measure measure, ToDoubleFunction<Subject> bound, String reason) {
        define(sheet, "high-" + input, part -> beyond(part, input, measure, bound, 1, reason));
    }

    /** Declares the gap low-INPUT. */
    static void atLeast(
            Sheet sheet, NumberInput input, Measure measure, ToDoubleFunction<Subject> bound, String reason) {
        define(sheet, "low-" + input, part -> beyond(part, input, measure, bound, -1, reason));
    }

    private static Stream<Doubt> beyond(
            Subject part,
            NumberInput input,
            Measure measure,
            ToDoubleFunction<Subject> bound,
            int sign,
            String reason) {
        if (!part.has(input)) {
            return Stream.empty();
        }
        double limit = bound.applyAsDouble(part);
        return sign * (part.number(input) - limit) <= Sheet.ROUNDING * limit
                ? Stream.empty()
                : Stream.of(of(
                        part,
                        input,
                        "its " + input + " of " + part.words(part.number(input), measure) + " is "
                                + (sign > 0 ? "over " : "under ") + part.words(limit, measure) + ", " + reason
                                + "; correct the figure or its unit"));
    }
}
