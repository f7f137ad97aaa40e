package org.staybolt.sections.checks.internal;

import static org.staybolt.sections.checks.internal.names.CommonNames.UNIT;
import static org.staybolt.sections.checks.internal.names.MachineNames.UNITS;
import static org.staybolt.sections.checks.internal.names.PolygonNames.POINTS;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.staybolt.checks.Subject;
import org.staybolt.mechanics.ImpossibleInput;
import org.staybolt.mechanics.geometry.Point;
import org.staybolt.mechanics.geometry.Polygons;
import org.staybolt.mechanics.geometry.Region;
import org.staybolt.model.ModelPackage;
import org.staybolt.units.Measure;

/** Reads a polygon's corners. Commas part them; where semicolons do, a comma is a decimal one. */
final class PointList {
    private static final int MOST_POINTS = 5000;
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

    private PointList() {}

    static Region region(Subject polygon) {
        String text =
                polygon.text(POINTS).replace('−', '-').replaceAll("\\h", " ").strip();
        String[] pairs = text.split(text.contains(";") ? ";" : ",");
        if (pairs.length > MOST_POINTS) {
            throw polygon.refusal(POINTS, "a polygon may have at most " + MOST_POINTS + " points");
        }
        List<Point> corners = new ArrayList<>();
        for (String pair : pairs) {
            String[] numbers = pair.strip().split("\\s+");
            String place = "point " + (corners.size() + 1) + ", '" + pair.strip() + "', ";
            if (numbers.length != 2) {
                throw polygon.refusal(
                        POINTS,
                        place + "is not two numbers; write 0 0, 100 0, 0 50, or with decimal commas 0 0; 2,5 0; 0 1,5");
            }
            corners.add(new Point(number(polygon, numbers[0], place), number(polygon, numbers[1], place)));
        }
        double unit = unit(polygon);
        try {
            return Polygons.through(corners).moved(new Point(unit, 0), Point.ORIGIN);
        } catch (ImpossibleInput e) {
            throw polygon.refusal(POINTS, e.cause());
        }
    }

    private static double number(Subject polygon, String typed, String place) {
        if (THOUSANDS.matcher(typed).matches()) {
            throw polygon.refusal(
                    POINTS, place + "is ambiguous: write " + typed.replace(",", "") + " or " + typed.replace(',', '.'));
        }
        String plain = typed.replace(',', '.');
        if (!NUMBER.matcher(plain).matches() || Math.abs(Double.parseDouble(plain)) > 1e30) {
            throw polygon.refusal(POINTS, place + "holds '" + typed + "', which is not a number that can be used");
        }
        return Double.parseDouble(plain);
    }

    /** Returns the size in metres of the unit that a polygon or a drawing names. */
    static double unit(Subject section) {
        String system = section.enclosing(ModelPackage.Literals.MACHINE)
                .filter(machine -> machine.isTyped(UNITS))
                .map(machine -> machine.text(UNITS))
                .orElse("");
        String unit = section.text(UNIT);
        try {
            return Measure.LENGTH.sizeOf(unit, system);
        } catch (IllegalArgumentException e) {
            throw section.refusal(UNIT, String.valueOf(e.getMessage()));
        }
    }
}
