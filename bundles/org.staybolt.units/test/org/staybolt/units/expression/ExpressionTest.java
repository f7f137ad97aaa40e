package org.staybolt.units.expression;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.staybolt.units.Measure;
import org.staybolt.units.quantity.Dimension;
import org.staybolt.units.quantity.Quantity;
import org.staybolt.units.quantity.QuantityException;

class ExpressionTest {
    private static final Map<String, Quantity> NAMES = Map.of(
            "t", Quantity.of(7),
            "bore", new Quantity(0.5, Dimension.LENGTH),
            "'Driving axle'.load", Quantity.of(3));

    private static Quantity evaluate(String text) {
        return Expression.parse(text).evaluate(name -> NAMES.get(name.text()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "1 + 2 * 3 | 7",
                "2 ^ 3 ^ 2 | 512",
                "-2 ^ 2 | -4",
                "8 / 4 / 2 | 1",
                "8 - 4 - 2 | 2",
                "2 ^ -1 | 0.5",
                "2 t | 2000",
                "2 * t | 14",
                "2t | 2000",
                "10 cm/2 | 0.05",
                "5 cm*bore | 0.025",
                "2 cm^2 | 2e-4",
                "(2 cm)^2 | 4e-4",
                "bore² | 0.25",
                "2.1e+11 Pa | 2.1e11",
                "'Driving axle'.load * 2 | 6",
                "sqrt(9 cm2) | 0.03",
                "cbrt(27 mm3) | 0.003",
                "max(1 in, 2 cm, 3 mm) | 0.0254",
                "sin(30 deg) | 0.5",
                "(64 m^3 * 1 m3)^(1/6) | 2",
                "1,2 cm | 0.012",
                "0,125 in | 0.003175",
                "−3 mm | -0.003",
                "12\u00a0mm | 0.012",
                "5/16 in | 0.0079375",
                "1 3/8 in | 0.034925",
                "1-3/8\" | 0.034925",
                "12¾ | 12.75",
                "6' 6½\" | 1.9939",
                "12 ft 8 in | 3.8608",
                "-1 3/8 in | -0.034925",
                "1 m-3/8 in | 0.990475",
                "bore*2-3/8 in | 0.990475",
                "2 long tons | 2032.0938176"
            })
    void evaluates(String text, double expected) {
        assertEquals(expected, evaluate(text).value(), Math.abs(expected) * 1e-12);
    }

    @Test
    void carriesDimensions() {
        assertEquals(Dimension.of(Measure.FORCE), evaluate("5 at * bore^2").dimension());
        assertEquals(
                Dimension.of(Measure.TIME), evaluate("sqrt(5 cm / 9.81 m/s2)").dimension());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "12 furlong | unknown unit 'furlong'",
                "5 mpa | MPa (megapascal)",
                "4 Zoll | Zoll_W",
                "2 ton | long_ton",
                "1 m + 1 kg | cannot add a length and a mass",
                "1 m + 1 | cannot add",
                "max(1 m, 2 s) | cannot compare",
                "1 / 0 | division by zero",
                "1/0 in | division by zero",
                "0 ^ -1 | division by zero",
                "sqrt(-1) | negative",
                "ln(0) | no finite value",
                "1e999 m | too large",
                "1e200 * 1e200 | too large",
                "2 ^ (1 m) | exponent",
                "sin(1 m) | plain number",
                "bore ^ 0.123 | cannot raise",
                "1,500 mm | ambiguous",
                "max(1,5, 2) | ambiguous",
                "bore / 5/16 in | ambiguous",
                "1 50 mm | expected an operator",
                "1.2.3 | expected an operator",
                "` ` | empty",
                "(1 + 2 | expected ')'",
                "1 + | expected a number",
                "'open | closing quote",
                "sqr(4) | did you mean 'sqrt'",
                "sqrt(1, 2) | one argument",
                "6 ft 2 | inches"
            })
    void refusesWithTheCause(String text, String cause) {
        String message =
                assertThrows(QuantityException.class, () -> evaluate(text)).getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void refusesWhatWouldOverflowTheStack() {
        assertThrows(QuantityException.class, () -> evaluate("(".repeat(50_000) + "1"));
        assertThrows(QuantityException.class, () -> evaluate("-".repeat(50_000) + "1"));
        assertThrows(QuantityException.class, () -> evaluate("1" + " + 1".repeat(50_000)));
    }

    @Property(seed = "2", tries = 500)
    void anyTextEitherReadsOrIsRefused(@ForAll long seed) {
        List<String> pieces = List.of(
                "1", "2.5", "0", "e", ",", ".", " ", "m", "ft", "in", "'", "\"", "½", "/", "*", "-", "+", "^", "(", ")",
                "²", "max", "t");
        Random random = new Random(seed);
        String text = random.ints(1 + random.nextInt(8), 0, pieces.size())
                .mapToObj(pieces::get)
                .collect(Collectors.joining());
        try {
            assertTrue(Double.isFinite(
                    Expression.parse(text).evaluate(name -> Quantity.of(2)).value()));
        } catch (QuantityException refusal) {
            assertFalse(refusal.getMessage().isBlank());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a - (b - c) | a − (b − c)",
                "a / (b * c) | a / (b × c)",
                "(a * b) / c | a × b / c",
                "(a + b)^2 | (a + b)²",
                "sqrt(a + b) | √(a + b)",
                "(-a)^2 | (−a)²",
                "a^(1 / 6) | a^(1 / 6)",
                "a / 2 kgf/cm2 | a / (2 kgf/cm2)",
                "(2 cm)^3 | (2 cm)³"
            })
    void printsOnlyTheBracketsThatAreNeeded(String text, String printed) {
        assertEquals(printed, Printer.print(Expression.parse(text), Expression.Name::text));
    }
}
