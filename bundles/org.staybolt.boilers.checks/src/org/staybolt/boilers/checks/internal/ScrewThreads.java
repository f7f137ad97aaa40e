package org.staybolt.boilers.checks.internal;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Looks up the core diameters of the threads that stays have. */
final class ScrewThreads {
    private static final double[] BA_DIAMETERS = {6.0, 5.3, 4.7, 4.1, 3.6, 3.2, 2.8, 2.5, 2.2, 1.9, 1.7, 1.5, 1.3};
    private static final double[] BA_PITCHES = {
        1.0, 0.9, 0.81, 0.73, 0.66, 0.59, 0.53, 0.48, 0.43, 0.39, 0.35, 0.31, 0.28
    };

    /** The coarse series of ISO 261 gives each diameter its pitch, in millimetres. */
    private static final double[] COARSE = {
        2, 0.4, 2.5, 0.45, 3, 0.5, 3.5, 0.6, 4, 0.7, 5, 0.8, 6, 1, 7, 1, 8, 1.25, 10, 1.5, 12, 1.75, 14, 2, 16, 2, 18,
        2.5, 20, 2.5, 22, 2.5, 24, 3, 27, 3, 30, 3.5, 33, 3.5, 36, 4
    };

    private static final Pattern BA = Pattern.compile("(\\d|1[0-2]) ?b\\.?a\\.?");
    private static final Pattern METRIC = Pattern.compile("m ?(\\d{1,2}(?:\\.\\d)?)(?: ?x ?(\\d(?:\\.\\d{1,2})?))?");
    private static final Pattern INCH = Pattern.compile(
            "(?:(?:(\\d)[ -])?(\\d{1,2})/(2|4|8|16|32|64)|(\\d?\\.\\d{1,4}|\\d)) ?(?:in|inch|\")? ?[x-] ?([1-9]\\d?)"
                    + " ?(?:tpi)? ?(bsw|bsf|me|whitworth|un|unc|unf|v)?");

    private ScrewThreads() {}

    /** Returns the core diameter in metres, or NaN if the text names no thread. */
    static double core(String thread) {
        String text = thread.replaceAll("\\h+", " ")
                .strip()
                .toLowerCase(Locale.ROOT)
                .replace('×', 'x')
                .replace(',', '.');
        Matcher ba = BA.matcher(text);
        if (ba.matches()) {
            int size = Integer.parseInt(ba.group(1));
            return 1e-3 * (BA_DIAMETERS[size] - 1.2 * BA_PITCHES[size]);
        }
        Matcher metric = METRIC.matcher(text);
        if (metric.matches()) {
            double diameter = Double.parseDouble(metric.group(1));
            return 1e-3
                    * (diameter
                            - 1.2269
                                    * (metric.group(2) == null
                                            ? coarse(diameter)
                                            : Double.parseDouble(metric.group(2))));
        }
        Matcher inch = INCH.matcher(text);
        return inch.matches() ? 0.0254 * inches(inch) : Double.NaN;
    }

    private static double coarse(double diameter) {
        return IntStream.range(0, COARSE.length / 2)
                .filter(i -> COARSE[2 * i] == diameter)
                .mapToDouble(i -> COARSE[2 * i + 1])
                .findFirst()
                .orElse(Double.NaN);
    }

    /** A thread of no stated form is taken as the sharp V of American staybolts, which is the deepest. */
    private static double inches(Matcher thread) {
        double diameter = thread.group(4) != null
                ? Double.parseDouble(thread.group(4))
                : Integer.parseInt(Objects.toString(thread.group(1), "0"))
                        + Double.parseDouble(thread.group(2)) / Integer.parseInt(thread.group(3));
        String form = Objects.toString(thread.group(6), "v");
        return diameter
                - (form.equals("v") ? Math.sqrt(3) : form.startsWith("un") ? 1.299 : 1.2807)
                        / Integer.parseInt(thread.group(5));
    }
}
