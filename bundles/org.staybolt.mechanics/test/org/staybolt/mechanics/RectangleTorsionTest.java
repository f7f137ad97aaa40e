package org.staybolt.mechanics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RectangleTorsionTest {
    /** The three-digit table of Saint-Venant's factors found in any text on elasticity. */
    @ParameterizedTest
    @CsvSource({
        "1, 0.1406, 0.675",
        "1.5, 0.196, 0.848",
        "2, 0.229, 0.930",
        "3, 0.263, 0.985",
        "10, 0.312, 1.000",
        "1e6, 0.3333, 1.000"
    })
    void meetsSaintVenantsTable(double ratio, double stiffness, double stress) {
        assertEquals(stiffness, RectangleTorsion.stiffnessFactor(ratio), 5e-4);
        assertEquals(stress, RectangleTorsion.stressFactor(ratio), 5e-4);
    }

    @Test
    void meetsFiniteElementBounds() {
        assertEquals(2_858_521, RectangleTorsion.stiffnessFactor(2) * 100 * 50 * 50 * 50, 9);
    }

    @Test
    void refusesARatioThatIsNoNumber() {
        assertThrows(IllegalArgumentException.class, () -> RectangleTorsion.stiffnessFactor(Double.NaN));
    }
}
