package org.staybolt.readers.dxf;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.staybolt.mechanics.ImpossibleInput;
import org.staybolt.mechanics.geometry.Point;

/** Holds an entity or an entry of a table: its type, and the pairs up to the next. */
record Entity(GroupPair head, List<GroupPair> pairs) {
    String type() {
        return head.value();
    }

    Stream<GroupPair> all(int code) {
        return pairs.stream().filter(pair -> pair.code() == code);
    }

    double[] numbers(int code) {
        return all(code).mapToDouble(GroupPair::number).toArray();
    }

    double number(int code) {
        return all(code)
                .findFirst()
                .orElseThrow(() -> fault("lacks its code " + code))
                .number();
    }

    /** Reads a code that the format lets a writer leave out. */
    double number(int code, double standard) {
        return all(code).findFirst().map(GroupPair::number).orElse(standard);
    }

    String text(int code, String standard) {
        return all(code).findFirst().map(GroupPair::value).orElse(standard);
    }

    boolean hasFlag(int bits) {
        return ((int) number(70, 0) & bits) != 0;
    }

    /** Its x has this code. */
    Point point(int code) {
        return new Point(number(code), number(code + 10));
    }

    List<Point> points(int code) {
        double[] xs = numbers(code);
        double[] ys = numbers(code + 10);
        if (xs.length != ys.length) {
            throw fault("has a point that lacks a coordinate");
        }
        return IntStream.range(0, xs.length)
                .mapToObj(i -> new Point(xs[i], ys[i]))
                .toList();
    }

    /** Returns the transform from its own axes to those around it. One that was mirrored is seen from behind. */
    PlaneTransform axes() {
        double normal = number(230, 1);
        if (Math.hypot(number(210, 0), number(220, 0)) >= 1e-6 * Math.abs(normal)) {
            throw tilted();
        }
        return PlaneTransform.scaled(Math.signum(normal), 1);
    }

    /** A figure that rises or falls would be seen shorter than it is. */
    void requireLevel(DoubleStream heights, List<Point> points) {
        DoubleSummaryStatistics range = heights.summaryStatistics();
        if (range.getMax() - range.getMin() > 1e-4 * Point.extent(points)) {
            throw tilted();
        }
    }

    private ImpossibleInput tilted() {
        return fault("does not lie in the plane of x and y");
    }

    ImpossibleInput fault(String what) {
        return new ImpossibleInput("the " + type() + " at " + head.place() + " " + what);
    }
}
