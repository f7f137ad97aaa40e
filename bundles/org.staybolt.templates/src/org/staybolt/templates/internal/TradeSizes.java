package org.staybolt.templates.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.staybolt.units.Measure;
import org.staybolt.units.quantity.Unit;
import org.staybolt.units.quantity.UnitSystem;

/** Rounds lengths, in metres, to the sizes that plates and bars are sold in and that a drawing would give. */
enum TradeSizes {
    METRIC(1e-3, new double[] {0.4, 1, 0.2, 3, 0.5, 6, 1, 30, 2, 100, 5, 400, 10, 2000, 25, 30_000, 50}),
    INCH(0.0254, new double[] {
        1 / 64.0, 1 / 16.0, 1 / 64.0, 0.25, 1 / 32.0, 1.25, 1 / 16.0, 6, 0.125, 12, 0.25, 48, 0.5, 1200, 1
    });

    private static final int FINEST = 64;

    private final double unit;
    private final double[] stockSizes;

    /** @param steps the least size, and then pairs of a size and the step up to it */
    TradeSizes(double unit, double[] steps) {
        this.unit = unit;
        DoubleStream.Builder sizes = DoubleStream.builder();
        double size = steps[0];
        for (int i = 1; i < steps.length; i += 2) {
            for (; size < steps[i] - 1e-9; size += steps[i + 1]) {
                sizes.add(size * unit);
            }
        }
        stockSizes = sizes.build().toArray();
    }

    double atLeast(double metres) {
        int index = Arrays.binarySearch(stockSizes, metres * (1 - 1e-9));
        return stockSizes[Math.min(stockSizes.length - 1, index < 0 ? -index - 1 : index)];
    }

    double atMost(double metres) {
        int index = Arrays.binarySearch(stockSizes, metres * (1 + 1e-9));
        return stockSizes[Math.max(0, index < 0 ? -index - 2 : index)];
    }

    double near(double metres) {
        double above = atLeast(metres);
        double below = atMost(metres);
        return above - metres < metres - below ? above : below;
    }

    /** Writes the nearest size as the text of an input, such as {@code 1 3/8 in}. It may be negative or zero. */
    String text(double metres) {
        double count = metres == 0 ? 0 : near(Math.abs(metres)) / unit;
        String sign = metres < 0 ? "-" : "";
        if (this == METRIC) {
            return sign
                    + BigDecimal.valueOf(Math.round(10 * count), 1)
                            .stripTrailingZeros()
                            .toPlainString() + " mm";
        }
        long parts = Math.round(count * FINEST);
        long rest = parts % FINEST;
        long common = Long.lowestOneBit(rest);
        String fraction = rest == 0 ? "" : rest / common + "/" + FINEST / common;
        return sign + ((parts < FINEST && rest > 0 ? "" : parts / FINEST) + " " + fraction).strip() + " in";
    }

    UnitSystem system() {
        return this == INCH ? UnitSystem.IMPERIAL : UnitSystem.SI;
    }

    /** Writes an amount that is no length, to two digits. */
    String text(double si, Measure measure) {
        return text(si, measure, 2);
    }

    String text(double si, Measure measure, int digits) {
        Unit shown = system().unit(measure);
        return BigDecimal.valueOf(shown.count(si))
                        .round(new MathContext(digits))
                        .stripTrailingZeros()
                        .toPlainString() + " " + shown.symbol();
    }
}
