package org.staybolt.sections.checks.internal;

import static org.staybolt.sections.checks.internal.names.OutlineNames.FILE;
import static org.staybolt.sections.checks.internal.names.OutlineNames.LAYER;
import static org.staybolt.sections.checks.internal.names.OutlineNames.OUTLINE;
import static org.staybolt.sections.checks.internal.names.OutlineNames.UNIT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.staybolt.checks.Subject;
import org.staybolt.checks.TextInput;
import org.staybolt.mechanics.ImpossibleInput;
import org.staybolt.mechanics.geometry.Point;
import org.staybolt.mechanics.geometry.Region;
import org.staybolt.readers.dxf.DxfDrawing;
import org.staybolt.readers.dxf.OutlineChoice;

/** Reads the section that a DXF drawing shows. */
final class DrawnOutline {
    private record Reading(Region region, List<String> warnings, List<String> doubts) {}

    private static final Function<Subject, Reading> READING = outline -> {
        try {
            return read(outline, new DxfDrawing(outline.file(FILE)));
        } catch (ImpossibleInput e) {
            throw outline.refusal(e instanceof OutlineChoice.Needed ? OUTLINE : FILE, e.cause());
        }
    };

    private DrawnOutline() {}

    static Region region(Subject outline) {
        return outline.shared(READING).region();
    }

    static List<String> warnings(Subject outline) {
        return outline.shared(READING).warnings();
    }

    /** Says why the part may have less metal than was read, if anything in the drawing suggests that. */
    static Optional<String> doubt(Subject outline) {
        return outline.shared(READING).doubts().stream().reduce((one, other) -> one + "; and " + other);
    }

    private static Reading read(Subject outline, DxfDrawing drawing) {
        DxfDrawing.Reading reading = drawing.read(typed(outline, LAYER), typed(outline, OUTLINE));
        List<String> warnings = new ArrayList<>(reading.warnings());
        List<String> doubts = new ArrayList<>(reading.doubts());
        return new Reading(
                reading.region().moved(new Point(unit(outline, drawing.unit(), warnings, doubts), 0), Point.ORIGIN),
                warnings,
                doubts);
    }

    private static String typed(Subject outline, TextInput input) {
        return outline.isTyped(input) ? outline.text(input) : "";
    }

    private static double unit(Subject outline, Optional<Double> own, List<String> warnings, List<String> doubts) {
        if (!outline.isTyped(UNIT)) {
            if (own.isEmpty()) {
                throw outline.refusal(
                        UNIT,
                        "it is missing, and the drawing names no usual unit in $INSUNITS; write unit=\"mm\" or the like");
            }
            return own.get();
        }
        double typed = PointList.unit(outline);
        if (own.isPresent() && Math.abs(own.get() / typed - 1) > 1e-9) {
            if (typed > own.get()) {
                doubts.add("the typed unit makes the section larger than the drawing's $INSUNITS does; leave unit out");
            } else {
                warnings.add("the drawing's $INSUNITS names another unit; the one that is typed is used");
            }
        }
        return typed;
    }
}
