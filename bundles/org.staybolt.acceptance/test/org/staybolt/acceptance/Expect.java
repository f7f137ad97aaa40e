package org.staybolt.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.staybolt.units.expression.Expression;
import org.staybolt.units.quantity.Quantity;

/** Assertions for figures and texts. */
public final class Expect {
    private Expect() {}

    public static double si(String quantity) {
        return Expression.parse(quantity).evaluate(name -> Quantity.of(Math.PI)).value();
    }

    public static void assertClose(double expected, double actual, double relative) {
        assertEquals(expected, actual, Math.abs(expected) * relative);
    }

    public static void assertContains(String whole, String... pieces) {
        for (String piece : pieces) {
            assertTrue(whole.contains(piece), () -> "no '" + piece + "' in:\n" + whole);
        }
    }
}
