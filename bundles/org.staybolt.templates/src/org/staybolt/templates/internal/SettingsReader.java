package org.staybolt.templates.internal;

import java.math.RoundingMode;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.staybolt.api.Template;
import org.staybolt.units.Measure;
import org.staybolt.units.expression.Expression;
import org.staybolt.units.quantity.Dimension;
import org.staybolt.units.quantity.Quantity;
import org.staybolt.units.quantity.QuantityException;
import org.staybolt.units.quantity.Unit;
import org.staybolt.units.quantity.Units;

/** Reads the settings of a template. */
final class SettingsReader {
    static final double GRAVITY = 9.80665;
    static final double PSI = 6894.757;
    static final Template.Setting SIZES = new Template.Setting(
            "sizes",
            "Trade sizes",
            "inch",
            "Either inch or metric. If omitted, they follow the units of the lengths that you give.");

    private static final Pattern INCHES =
            Pattern.compile("(?<!\\p{L})(in|inch|inches|ft|foot|feet)(?!\\p{L})|[\"′″]|\\d'");

    /** Drawings write 4 ft - 6 in for the sum, and an expression would subtract. */
    private static final Pattern FEET_AND_DASH = Pattern.compile("(?i)(ft\\.?|foot|feet|['′’])\\h*[-‐-―−]");

    final TradeSizes sizes;
    private final Map<String, String> texts;

    /**
     * Chooses the trade sizes.
     *
     * @param unitSources the names of the lengths whose units choose them; the first that is given decides
     */
    SettingsReader(Map<String, String> texts, String... unitSources) throws Template.Refusal {
        this.texts = texts;
        boolean inches = Stream.of(unitSources)
                .filter(texts::containsKey)
                .findFirst()
                .filter(name -> INCHES.matcher(texts.getOrDefault(name, "")).find())
                .isPresent();
        sizes = switch (text(SIZES.name(), inches ? "inch" : "metric").toLowerCase(Locale.ROOT)) {
            case "inch" -> TradeSizes.INCH;
            case "metric" -> TradeSizes.METRIC;
            default -> throw new Template.Refusal(SIZES.name(), "it must be inch or metric");
        };
    }

    String text(String name, String otherwise) {
        return texts.getOrDefault(name, otherwise).strip();
    }

    SettingValue length(String name, double usual) throws Template.Refusal {
        return read(name, text(name, sizes.text(usual)), Measure.LENGTH);
    }

    SettingValue gauge() throws Template.Refusal {
        SettingValue gauge =
                read("gauge", text("gauge", sizes == TradeSizes.INCH ? "56 1/2 in" : "1435 mm"), Measure.LENGTH);
        within(gauge, 0.12, 2.2, Measure.LENGTH, "the proportions hold from 5 in gauge to the broad gauge");
        return gauge;
    }

    SettingValue pressure(double usual) throws Template.Refusal {
        String text = text("pressure", sizes.text(usual, Measure.PRESSURE)).replaceFirst("^([\\d.,]+)\\h*#$", "$1 psi");
        return read("pressure", text, Measure.PRESSURE);
    }

    SettingValue weight(String name, double usualMass) throws Template.Refusal {
        return read(name, text(name, sizes.text(usualMass, Measure.MASS)), Measure.FORCE);
    }

    /** As in a file, a mass where a force or a pressure is wanted means its weight. */
    private SettingValue read(String name, String text, Measure measure) throws Template.Refusal {
        Quantity typed = quantity(name, text);
        Quantity weighed = typed.times(new Quantity(GRAVITY, Dimension.of(Measure.ACCELERATION)));
        Quantity quantity =
                weighed.dimension().equals(Dimension.of(measure)) && measure != Measure.LENGTH ? weighed : typed;
        if (quantity.dimension().isNone()) {
            throw new Template.Refusal(
                    name,
                    "it needs a unit, as in " + text + " "
                            + sizes.system()
                                    .unit(measure == Measure.FORCE ? Measure.MASS : measure)
                                    .symbol());
        }
        if (!quantity.dimension().equals(Dimension.of(measure))) {
            throw new Template.Refusal(
                    name,
                    "it must be " + (measure == Measure.FORCE ? "a weight" : measure.noun()) + ", but is "
                            + quantity.dimension().noun());
        }
        if (quantity.value() <= 0) {
            throw new Template.Refusal(name, "it must be more than zero");
        }
        return new SettingValue(name, quantity.value(), text, texts.containsKey(name));
    }

    private Quantity quantity(String name, String text) throws Template.Refusal {
        if (FEET_AND_DASH.matcher(text).find()) {
            throw new Template.Refusal(
                    name, "the dash in '" + text + "' could be a minus sign; leave it out, as in 4 ft 6 in");
        }
        try {
            Expression expression = Expression.parse(text, sizes.system());
            if (!expression.names().isEmpty()) {
                throw new Template.Refusal(name, "'" + text + "' is not a number with a unit");
            }
            return expression.evaluate(unknown -> Quantity.of(0));
        } catch (QuantityException unreadable) {
            throw new Template.Refusal(name, "'" + text + "': " + unreadable.getMessage());
        }
    }

    /** Refuses a setting that lies outside a range. A force is shown as a mass. */
    void within(SettingValue given, double least, double most, Measure measure, String reason) throws Template.Refusal {
        if (given.value() < least * (1 - 1e-6) || given.value() > most * (1 + 1e-6)) {
            boolean low = given.value() < least;
            throw given.refusal(given.text() + " is too " + (low ? "little" : "much") + ", since " + reason + "; the "
                    + (low
                            ? "least is " + words(least, measure, RoundingMode.CEILING)
                            : "most is " + words(most, measure, RoundingMode.FLOOR)));
        }
    }

    String words(double si, Measure measure) {
        return words(si, measure, RoundingMode.HALF_UP);
    }

    /** Formats an amount. A limit should be rounded towards the side that is allowed. */
    private String words(double si, Measure measure, RoundingMode rounding) {
        boolean weight = measure == Measure.FORCE;
        boolean tonnes =
                weight && texts.values().stream().anyMatch(text -> text.strip().matches(".*[\\d ]t"));
        Unit unit = tonnes ? Units.parse("t") : sizes.system().unit(weight ? Measure.MASS : measure);
        return unit.format(weight ? si / GRAVITY : si, 3, rounding);
    }
}
