package org.staybolt.evaluation.results;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.staybolt.units.quantity.UnitSystem;

/**
 * One line of a list of masses.
 *
 * @param centre its x, y and z in the part's own coordinates; one that would rest on a guess is absent
 * @param volume of its own solids whose sizes are all given
 * @param lack why it has no mass of its own; else empty
 * @param partial whether a part in it has no mass
 */
public record MassRow(
        String path,
        Optional<Figure> own,
        Optional<Figure> total,
        List<Optional<Figure>> centre,
        double volume,
        boolean paired,
        boolean holdsParts,
        String lack,
        boolean partial) {
    /** Tells whether it has a body, or a part in it has. */
    public boolean isListed() {
        return total.isPresent() || !lack.isEmpty() || partial;
    }

    /** Puts the row into one sentence. */
    public String words(UnitSystem units) {
        return label() + ": "
                + Stream.of(
                                total.map(mass -> mass.format(units) + (holdsParts ? " with its parts" : ""))
                                        .orElse(""),
                                remark())
                        .filter(words -> !words.isEmpty())
                        .collect(Collectors.joining("; "))
                + ".";
    }

    public String label() {
        return path.isEmpty() ? "The machine" : path;
    }

    public String remark() {
        return Stream.of(
                        paired ? "a pair" : "",
                        lack.isEmpty() ? "" : (total.isPresent() ? "incomplete: " : "no mass: ") + lack,
                        partial ? "without the parts that have no mass" : "")
                .filter(words -> !words.isEmpty())
                .collect(Collectors.joining("; "));
    }

    public static String text(Optional<Figure> figure, UnitSystem units) {
        return figure.map(known -> known.format(units)).orElse("–");
    }
}
