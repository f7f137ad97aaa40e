package org.staybolt.mechanics.bars;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * An even shaft on many equal spans. Its speeds lie in bands, each from that of one span on pins to that of one with clamped ends:
 * (β·l)² times the root of E·I/(μ·l⁴), with β·l from π to 4.730, and then from 2π to 7.853.
 */
class WhirlingTest {
    private static Whirling shaft(int spans) {
        return new Whirling(
                new Girder(
                        spans,
                        List.of(new Girder.Stretch(0, 1)),
                        IntStream.rangeClosed(0, spans)
                                .mapToObj(Girder.Bearing::pin)
                                .toList(),
                        List.of(),
                        0),
                List.of(new Whirling.Length(0, spans, 1)),
                List.of());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 200})
    void theFirstSpeedIsThatOfOneSpanOnPins(int spans) {
        assertEquals(Math.PI * Math.PI, shaft(spans).firstSpeed(), 2e-3);
    }

    @Test
    void theNearestSpeedIsFoundWithinABandAndBetweenTwo() {
        Whirling shaft = shaft(30);
        assertEquals(16, shaft.nearest(16).orElseThrow(), 0.4);
        assertEquals(4.730 * 4.730, shaft.nearest(27).orElseThrow(), 0.1);
        assertEquals(4 * Math.PI * Math.PI, shaft.nearest(33).orElseThrow(), 0.1);
        assertTrue(shaft.nearest(1e4).isEmpty());
    }
}
