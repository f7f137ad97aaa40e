package org.staybolt.formats.dxf;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.staybolt.mechanics.geometry.Loop;
import org.staybolt.mechanics.geometry.Point;
import org.staybolt.mechanics.geometry.Region;

/** Tells the border of a sheet from the edge of a plate, where both lie on one layer. */
final class Borders {
    /** In millimetres: A5 to A0. */
    private static final double[][] METRIC = {{210, 148}, {297, 210}, {420, 297}, {594, 420}, {841, 594}, {1189, 841}};
    /** In inches: A to E. */
    private static final double[][] INCH = {{11, 8.5}, {17, 11}, {22, 17}, {34, 22}, {44, 34}};

    private Borders() {}

    /** Whether the outermost loop is a sheet of paper, less a usual margin, with something drawn on it. */
    static boolean isOnASheet(List<Loop> loops) {
        Loop largest = loops.stream()
                .max(Comparator.comparingDouble(loop -> Math.abs(loop.area())))
                .orElseThrow();
        double width = Region.of(largest).extent(Point.RIGHT);
        double height = Region.of(largest).extent(Point.UP);
        double along = Math.max(width, height);
        double across = Math.min(width, height);
        return loops.size() > 1
                && Math.abs(largest.area()) > 0.9999 * width * height
                && (Stream.of(METRIC)
                                .anyMatch(paper -> isOneOf(paper[0] - along, 0, 10, 14, 20, 25, 30, 40)
                                        && isOneOf(paper[1] - across, 0, 10, 14, 20, 25, 30, 40))
                        || Stream.of(INCH)
                                .anyMatch(paper -> isOneOf(paper[0] - along, 0, 0.5, 1)
                                        && isOneOf(paper[1] - across, paper[0] - along)));
    }

    private static boolean isOneOf(double margins, double... usual) {
        return DoubleStream.of(usual).anyMatch(each -> Math.abs(margins - each) < 0.01);
    }
}
