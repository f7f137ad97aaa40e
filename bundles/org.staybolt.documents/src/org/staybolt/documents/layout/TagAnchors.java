package org.staybolt.documents.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.staybolt.checks.Pen;
import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.sketches.Sketch;

/**
 * Chooses the parts of an elevation that carry their utilisation in figures, and a point on each. A part that fails or is not checked
 * always does. Of the rest, only the most used ones that can be seen do, so that the tags do not hide the machine.
 */
final class TagAnchors {
    private static final int MOST_PASSING = 14;
    private static final int MOST_SHAPES_TRIED = 12;

    /** These points of a shape are tried, as pairs of shares of its width and height. */
    private static final double[] TRIES = {
        0.5, 0.5, 0.3, 0.5, 0.7, 0.5, 0.5, 0.85, 0.5, 0.15, 0.3, 0.93, 0.1, 0.5, 0.9, 0.5, 0.5, 0.98, 0.02, 0.5, 0.98,
        0.5
    };

    /** The point is in metres. */
    record Anchor(PartResult part, Sketch.Shape shape, double x, double y) {}

    private record Area(Sketch.Shape shape, DoubleSummaryStatistics across, DoubleSummaryStatistics up) {
        boolean holds(double x, double y) {
            return x >= across.getMin()
                    && x <= across.getMax()
                    && y >= up.getMin()
                    && y <= up.getMax()
                    && Drawing.inside(FINE.area(shape), FINE.across(x), FINE.down(y));
        }

        Anchor at(PartResult part, int attempt) {
            return new Anchor(
                    part,
                    shape,
                    across.getMin() + TRIES[2 * attempt] * (across.getMax() - across.getMin()),
                    up.getMin() + TRIES[2 * attempt + 1] * (up.getMax() - up.getMin()));
        }
    }

    private static final Viewport FINE = new Viewport(0, 0, 1000);

    /** The uppermost area comes first. */
    private final List<Area> areas = new ArrayList<>();

    TagAnchors(List<Sketch.Shape> shapes) {
        shapes.stream()
                .filter(shape -> shape.ink() == Pen.Ink.BODY)
                .forEach(shape -> areas.add(new Area(shape, shape.extent(0), shape.extent(1))));
        Collections.reverse(areas);
    }

    private static boolean needsTag(PartResult part) {
        return part.failsItself() || UtilisationBand.of(part) == UtilisationBand.UNKNOWN;
    }

    /** Returns the anchors, the most important first. */
    List<Anchor> of(Map<String, PartResult> results) {
        Map<String, List<Area>> byPart = areas.stream()
                .collect(Collectors.groupingBy(area -> area.shape().part()));
        List<PartResult> parts = results.values().stream()
                .filter(part -> byPart.containsKey(part.path())
                        && !UtilisationBand.tag(part).isEmpty())
                .sorted(Comparator.<PartResult>comparingDouble(part ->
                                -part.governing().map(CheckResult::utilisation).orElse(0.0))
                        .thenComparing(PartResult::path))
                .toList();
        Function<PartResult, List<Area>> largest = part -> byPart.getOrDefault(part.path(), List.of()).stream()
                .sorted(Comparator.comparingDouble(area -> -area.shape().size()))
                .limit(MOST_SHAPES_TRIED)
                .toList();
        return Stream.concat(
                        parts.stream()
                                .filter(TagAnchors::needsTag)
                                .map(part -> seen(part, largest.apply(part))
                                        .orElse(largest.apply(part).get(0).at(part, 0))),
                        parts.stream()
                                .filter(part -> !needsTag(part))
                                .map(part -> seen(part, largest.apply(part)))
                                .filter(Optional::isPresent)
                                .limit(MOST_PASSING)
                                .map(Optional::orElseThrow))
                .toList();
    }

    private Optional<Anchor> seen(PartResult part, List<Area> own) {
        for (Area area : own) {
            for (int attempt = 0; attempt < TRIES.length / 2; attempt++) {
                Anchor anchor = area.at(part, attempt);
                if (partAt(anchor.x(), anchor.y()).equals(Optional.of(part.path()))) {
                    return Optional.of(anchor);
                }
            }
        }
        return Optional.empty();
    }

    private Optional<String> partAt(double x, double y) {
        for (Area area : areas) {
            if (area.holds(x, y)) {
                return Optional.of(area.shape().part());
            }
        }
        return Optional.empty();
    }
}
