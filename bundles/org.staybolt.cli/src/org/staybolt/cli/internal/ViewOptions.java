package org.staybolt.cli.internal;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.staybolt.api.Cut;
import org.staybolt.api.Exporter;
import org.staybolt.api.PictureOptions;
import org.staybolt.api.Viewpoint;
import org.staybolt.solids.Axis;
import org.staybolt.units.Measure;
import org.staybolt.units.expression.Expression;
import org.staybolt.units.quantity.Dimension;
import org.staybolt.units.quantity.Quantity;
import org.staybolt.units.quantity.QuantityException;
import picocli.CommandLine.Option;

/** These options say how a picture or a model is to show the machine. */
final class ViewOptions {

    @Option(
            names = "--view",
            paramLabel = "SIDE",
            description = "For PNG: oblique (the default), left, right, front, rear, top or bottom.")
    private String side = "";

    @Option(
            names = "--cut",
            paramLabel = "PLANE",
            description = "For PNG: cut it open at x, y or z, through the middle or as in \"x=2 m\".")
    private String plane = "";

    @Option(
            names = "--colour-by",
            paramLabel = "WHAT",
            description = "For PNG, STEP and glTF: utilisation (the default) or material.")
    private String colour = "";

    PictureOptions view(Exporter exporter) {
        if (!(side + plane).isEmpty() && !exporter.takesView()) {
            throw new UsageError("--view and --cut are for PNG pictures");
        }
        if (!colour.isEmpty() && !exporter.takesColouring()) {
            throw new UsageError("--colour-by is for PNG, STEP and glTF");
        }
        String word = side.isEmpty()
                ? Viewpoint.OBLIQUE.word()
                : DisplayOptions.oneOf(
                        "--view",
                        side,
                        Stream.of(Viewpoint.values()).map(Viewpoint::word).toArray(String[]::new));
        return new PictureOptions(
                Viewpoint.valueOf(word.toUpperCase(Locale.ROOT)),
                plane.isEmpty() ? Optional.empty() : Optional.of(cut()),
                !colour.isEmpty()
                        && DisplayOptions.oneOf("--colour-by", colour, "utilisation", "material")
                                .equals("material"));
    }

    private Cut cut() {
        String[] sides = plane.split("=", 2);
        Axis axis = Axis.valueOf(
                DisplayOptions.oneOf("--cut", sides[0].strip(), "x", "y", "z").toUpperCase(Locale.ROOT));
        return new Cut(axis, sides.length == 1 ? OptionalDouble.empty() : OptionalDouble.of(length(sides[1])));
    }

    private static double length(String text) {
        try {
            Quantity place = Expression.parse(text).evaluate(name -> {
                throw new UsageError("--cut: '" + name.text() + "' is no length");
            });
            if (place.value() != 0 && !place.dimension().equals(Dimension.of(Measure.LENGTH))) {
                throw new UsageError("--cut: the place must be a length with its unit, as in x=2 m");
            }
            return place.value();
        } catch (QuantityException e) {
            throw new UsageError("--cut: " + e.message());
        }
    }
}
