package org.staybolt.mechanics;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.LegendreRuleFactory;

/** Integrates by Gauss's rule on −1…1. With n points it is exact for polynomials of degree 2n − 1. */
public final class Gauss {

    public static final Gauss FINE = new Gauss(16);

    private final double[] nodes;
    private final double[] weights;

    public Gauss(int size) {
        // Hipparchus's factory of all rules would take a tenth of a second to load.
        GaussIntegrator rule = new GaussIntegrator(new LegendreRuleFactory().getRule(size));
        nodes = IntStream.range(0, size).mapToDouble(rule::getPoint).toArray();
        weights = IntStream.range(0, size).mapToDouble(rule::getWeight).toArray();
    }

    public int size() {
        return nodes.length;
    }

    public double node(int index) {
        return nodes[index];
    }

    public double weight(int index) {
        return weights[index];
    }

    public double integral(DoubleUnaryOperator function, double from, double to) {
        double half = (to - from) / 2;
        double sum = 0;
        for (int i = 0; i < nodes.length; i++) {
            sum += weights[i] * function.applyAsDouble(from + half * (1 + nodes[i]));
        }
        return sum * half;
    }
}
