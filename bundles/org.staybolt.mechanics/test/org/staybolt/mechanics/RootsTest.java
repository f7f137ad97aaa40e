package org.staybolt.mechanics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RootsTest {
    @ParameterizedTest
    @ValueSource(doubles = {1e-60, 0.3, 1, 8, 1e60})
    void findsACubeRootAtAnyScale(double cube) {
        assertEquals(Math.cbrt(cube), Roots.whereRisingReaches(x -> x * x * x, cube), Math.cbrt(cube) * 1e-12);
    }

    @Test
    void givesUpWhereThereIsNoRoot() {
        assertThrows(IllegalArgumentException.class, () -> Roots.whereRisingReaches(Math::tanh, 2));
    }
}
