package org.staybolt.documents.layout;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.staybolt.api.Export;
import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.units.quantity.UnitSystem;

/**
 * The colours, the type and the units of a page.
 *
 * @param face that of ordinary text; all other sizes follow from it
 */
public record DrawingStyle(Palette palette, Surface.Face face, UnitSystem units) {
    /** Returns the style for an exported file, which is light and has the export's units. */
    public static DrawingStyle forPaper(Surface.Face face, Export export) {
        return new DrawingStyle(
                Palette.LIGHT, face, UnitSystem.named(export.units()).orElseThrow());
    }

    /** Returns the height of ordinary text. */
    public double em() {
        return face.size();
    }

    /** Paints a track with the used share filled, and the percentage in it. */
    public void bar(Surface surface, CheckResult check, double x, double y, double width) {
        double height = 1.25 * em();
        surface.fill(Surface.box(x, y, width, height), palette.scenery());
        surface.fill(
                Surface.box(x, y, width * Math.max(0, Math.min(1, check.utilisation())), height),
                palette.of(UtilisationBand.of(check)));
        Surface.Face small = check.fails() ? face.scaled(0.9).inBold() : face.scaled(0.9);
        surface.text(
                check.percent(),
                x + width - surface.width(check.percent(), small) - 0.3 * em(),
                y + 0.95 * em(),
                small,
                palette.ink());
    }

    /** Paints the meaning of each colour of utilisation, in one line. */
    public void legend(Surface surface, double left, double middle) {
        legend(
                surface,
                Stream.of(UtilisationBand.values())
                        .map(band -> Map.entry(band.words(), palette.of(band)))
                        .toList(),
                left,
                middle);
    }

    /** Paints the meaning of any colours, in one line. */
    public void legend(Surface surface, List<Map.Entry<String, Integer>> colours, double left, double middle) {
        Surface.Face small = face.scaled(0.88);
        double em = small.size();
        double x = left;
        for (Map.Entry<String, Integer> colour : colours) {
            double[] swatch = Surface.box(x, Math.rint(middle - em / 2), em, em);
            surface.fill(swatch, colour.getValue());
            surface.line(Surface.Stroke.solid(palette.faint(), 0.7), true, swatch);
            surface.text(colour.getKey(), x + 1.35 * em, middle + 0.37 * em, small, palette.ink());
            x += surface.width(colour.getKey(), small) + 2.3 * em;
        }
    }
}
