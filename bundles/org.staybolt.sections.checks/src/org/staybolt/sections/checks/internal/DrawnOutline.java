package org.staybolt.sections.checks.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.staybolt.checks.Subject;
import org.staybolt.formats.dxf.DxfDrawing;
import org.staybolt.mechanics.ImpossibleInput;
import org.staybolt.mechanics.geometry.Point;
import org.staybolt.mechanics.geometry.Region;

/** The section that a DXF drawing shows. */
final class DrawnOutline {
    private record Reading(Region region, List<String> warnings) {}

    private static final Function<Subject, Reading> READING = outline -> {
        try {
            return read(outline, new DxfDrawing(outline.file("file")));
        } catch (ImpossibleInput e) {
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

    private static Reading read(Subject outline, DxfDrawing drawing) {
        DxfDrawing.Reading reading = drawing.read(outline.isTyped("layer") ? outline.text("layer") : "");
        List<String> warnings = new ArrayList<>(reading.warnings());
        return new Reading(
                reading.region().moved(new Point(unit(outline, drawing.unit(), warnings), 0), Point.ORIGIN), warnings);
    }

    private static double unit(Subject outline, Optional<Double> own, List<String> warnings) {
        if (!outline.isTyped("unit")) {
            if (own.isEmpty()) {
                throw outline.refusal(
                        "unit",
                        "it is missing, and the drawing names no usual unit in $INSUNITS; write unit=\"mm\" or the like");
            }
            return own.get();
        }
        double typed = PointList.unit(outline);
        if (own.isPresent() && Math.abs(own.get() / typed - 1) > 1e-9) {
            warnings.add("the drawing's $INSUNITS names another unit; the one that is typed is used");
        }
        return typed;
    }
}
