package org.staybolt.templates.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.staybolt.api.Template;

/**
 * Holds a wheel arrangement in Whyte's notation, as numbers of axles.
 *
 * @param tank whether it carries its water in side tanks
 */
record WheelArrangement(int leading, int coupled, int trailing, boolean tank) {
    /** A carrying axle takes this share of the load on a coupled one. */
    static final double CARRYING = 0.65;

    private static final String DASH = "\\s*[-‐-―−]\\s*";
    private static final Pattern WHYTE =
            Pattern.compile("(\\d{1,2})" + DASH + "(\\d{1,2})" + DASH + "(\\d{1,2})\\s*([Tt])?");
    private static final int MOST_CARRYING = 3;
    private static final int MOST_COUPLED = 7;

    static WheelArrangement parse(String text) throws Template.Refusal {
        Matcher numbers = WHYTE.matcher(text);
        if (!numbers.matches()) {
            throw refusal(whyUnreadable(text));
        }
        int[] wheels = IntStream.rangeClosed(1, 3)
                .map(i -> Integer.parseInt(numbers.group(i)))
                .toArray();
        if (IntStream.of(wheels).anyMatch(count -> count % 2 == 1)) {
            throw refusal("wheels come in pairs, and Whyte's notation counts wheels, not axles");
        }
        WheelArrangement arrangement =
                new WheelArrangement(wheels[0] / 2, wheels[1] / 2, wheels[2] / 2, numbers.group(4) != null);
        arrangement.requirePossible();
        return arrangement;
    }

    private static String whyUnreadable(String text) {
        if (text.matches("(\\d+(" + DASH + "|\\s*\\+\\s*)){3,}\\d+\\w*")) {
            return text + " is articulated, and Staybolt models one rigid frame only";
        }
        if (text.matches("(?i)(\\d+" + DASH + "){2}\\d+\\s*[swp]t")) {
            return "only side tanks are modelled; write " + text.replaceFirst("(?i)[swp]t$", "T");
        }
        return "'" + text
                + "' is not in Whyte's notation; write the leading, coupled and trailing wheels, as in 4-6-2 or 0-6-0T";
    }

    private void requirePossible() throws Template.Refusal {
        if (coupled == 0) {
            throw refusal("an engine needs driving wheels");
        }
        if (points() < 2) {
            throw refusal("an engine cannot stand on one axle");
        }
        if (coupled > MOST_COUPLED || Math.max(leading, trailing) > MOST_CARRYING) {
            throw refusal(
                    "no rigid frame has had more than 14 coupled wheels, or more than 6 carrying wheels at one end");
        }
    }

    private static Template.Refusal refusal(String reason) {
        return new Template.Refusal("wheels", reason);
    }

    /** Counts the points at which the body is supported. */
    int points() {
        return coupled + Math.min(1, leading) + Math.min(1, trailing);
    }

    /** Returns the whole weight, in loads of a coupled axle. */
    double shares() {
        return coupled + CARRYING * (leading + trailing);
    }

    /** Returns the index of the coupled axle that the connecting rods drive. */
    int main() {
        return coupled == 1 || coupled == 2 && leading > 0 ? 0 : coupled < 4 || coupled == 4 && leading > 1 ? 1 : 2;
    }

    /** Returns the usual diameter of the driving wheels, in gauges. */
    double usualWheel() {
        return coupled == 1 ? 1.4 : coupled > 3 ? 0.9 + 0.1 * Math.min(2, leading) : 0.85 + 0.25 * Math.min(2, leading);
    }

    @Override
    public String toString() {
        return 2 * leading + "-" + 2 * coupled + "-" + 2 * trailing + (tank ? "T" : "");
    }
}
