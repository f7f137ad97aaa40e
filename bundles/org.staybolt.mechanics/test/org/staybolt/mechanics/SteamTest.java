package org.staybolt.mechanics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SteamTest {
    /** The verification values of IAPWS-IF97, table 36, and the critical point. */
    @ParameterizedTest
    @CsvSource({"0.1, 372.755919", "1, 453.035632", "10, 584.149488", "100, 647.096"})
    void meetsTheFormulationsOwnTable(double megapascals, double kelvin) {
        assertEquals(kelvin, Steam.temperature(1e6 * megapascals - 101_325), 1e-6);
    }
}
