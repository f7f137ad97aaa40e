package org.staybolt.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.staybolt.mechanics.geometry.Point;
import org.staybolt.mechanics.geometry.Polygons;
import org.staybolt.mechanics.geometry.Region;
import org.staybolt.mechanics.torsion.Torsion;

/** Times the way from a section's corners to its torsion constant. Each call has a new scale, so that none is remembered. */
@State(Scope.Thread)
public class Sections {
    @Param({"I", "T", "box", "angle", "channel"})
    public String name;

    private double[] numbers;
    private double scale = 1;

    @Setup
    public void read() throws IOException {
        String line = Files.readAllLines(Path.of("releng/org.staybolt.benchmark/sections.txt")).stream()
                .filter(each -> each.startsWith(name + " "))
                .findFirst()
                .orElseThrow();
        numbers = Stream.of(line.split(" +"))
                .skip(1)
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private Region polygon(int from, int to) {
        List<Point> corners = new ArrayList<>();
        for (int i = from; i < to; i++) {
            corners.add(new Point(scale * numbers[3 + 2 * i], scale * numbers[4 + 2 * i]));
        }
        return Polygons.through(corners);
    }

    @Benchmark
    public double torsion() {
        scale += 1e-9;
        int outer = (int) numbers[1];
        int all = outer + (int) numbers[2];
        Region region = polygon(0, outer);
        if (all > outer) {
            region = Region.of(
                    region.loops().findFirst().orElseThrow(),
                    polygon(outer, all).loops().findFirst().orElseThrow().reversed());
        }
        double constant = Torsion.of(region).constant() / Math.pow(scale, 4);
        if (Math.abs(constant / numbers[0] - 1) > 1e-3) {
            throw new IllegalStateException(name + ": " + constant);
        }
        return constant;
    }
}
