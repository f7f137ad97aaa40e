package org.staybolt.sections.checks.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.staybolt.checks.Subject;
import org.staybolt.mechanics.Impossible;
import org.staybolt.mechanics.geometry.Linework;
import org.staybolt.mechanics.geometry.Loop;
import org.staybolt.mechanics.geometry.Nesting;
import org.staybolt.mechanics.geometry.Point;
import org.staybolt.mechanics.geometry.Region;

/** The section that a DXF drawing shows. */
final class DrawnOutline {
    /** Metres for each value of $INSUNITS that a section may be drawn in. */
    private static final Map<Integer, Double> UNITS =
            Map.of(1, 0.0254, 2, 0.3048, 4, 1e-3, 5, 1e-2, 6, 1.0, 9, 2.54e-5, 10, 0.9144, 13, 1e-6, 14, 0.1);

    private record Reading(Region region, List<String> warnings) {}

    private static final Function<Subject, Reading> READING = outline -> {
        try {
            return read(outline, new DxfFile(outline.file("file")));
        } catch (Impossible e) {
            throw outline.refusal("file", e.cause());
        }
    };

    private DrawnOutline() {}

    static Region region(Subject outline) {
        return outline.shared(READING).region();
    }

    static List<String> warnings(Subject outline) {
        return outline.shared(READING).warnings();
    }

    private static Reading read(Subject outline, DxfFile file) {
        String layer = outline.isTyped("layer") ? outline.text("layer").strip() : "";
        DxfCurves curves = new DxfCurves(file.entities, layer);
        List<Loop> loops = new ArrayList<>(curves.closed);
        if (!curves.loose.isEmpty()) {
            Linework lines = new Linework(Region.of(new Loop(curves.loose)).size());
            curves.loose.forEach(lines::add);
            loops.addAll(lines.loops());
            if (lines.strays() > 0) {
                curves.dropped.put("LINE with a free end", lines.strays());
            }
        }
        if (loops.isEmpty()) {
            throw new Impossible(
                    "there is no closed outline " + (layer.isEmpty() ? "in it" : "on the layer '" + layer + "'"));
        }
        List<String> warnings = new ArrayList<>();
        if (!curves.dropped.isEmpty()) {
            warnings.add("left out of the drawing: "
                    + curves.dropped.entrySet().stream()
                            .map(kind -> kind.getValue() + " " + kind.getKey())
                            .collect(Collectors.joining(", ")));
        }
        return new Reading(
                Nesting.of(loops).moved(new Point(unit(outline, file, warnings), 0), Point.ORIGIN), warnings);
    }

    private static double unit(Subject outline, DxfFile file, List<String> warnings) {
        Double own = UNITS.get(file.units);
        if (!outline.isTyped("unit")) {
            if (own == null) {
                throw outline.refusal(
                        "unit",
                        "it is missing, and the drawing names no usual unit in $INSUNITS; write unit=\"mm\" or the like");
            }
            return own;
        }
        double typed = PointList.unit(outline);
        if (own != null && Math.abs(own / typed - 1) > 1e-9) {
            warnings.add("the drawing's $INSUNITS names another unit; the one that is typed is used");
        }
        return typed;
    }
}
