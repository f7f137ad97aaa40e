package org.staybolt.drawing;

import org.staybolt.checks.results.CheckResult;
import org.staybolt.units.quantity.UnitSystem;

/**
 * How a page looks.
 *
 * @param face that of ordinary text; all other sizes follow from it
 */
public record Look(Palette palette, Surface.Face face, UnitSystem units) {
    /** The height of ordinary text. */
    public double em() {
        return face.size();
    }

    /** A track with the used share filled, and the percentage in it. */
    public void bar(Surface surface, CheckResult check, double x, double y, double width) {
        double height = 1.25 * em();
        surface.fill(Surface.box(x, y, width, height), palette.scenery());
        surface.fill(
                Surface.box(x, y, width * Math.max(0, Math.min(1, check.utilisation())), height),
                palette.of(Band.of(check)));
        Surface.Face small = check.fails() ? face.scaled(0.9).inBold() : face.scaled(0.9);
        surface.text(
                check.percent(),
                x + width - surface.width(check.percent(), small) - 0.3 * em(),
                y + 0.95 * em(),
                small,
                palette.ink());
    }
}
