package org.staybolt.materials.library;

import java.util.List;
import java.util.Optional;
import org.staybolt.materials.limits.AddedMetal;

/**
 * A built-in material.
 *
 * @param temper of copper; empty if none is given
 * @param figures where several give one property, checks use the first
 * @param metal the class that its bundle has added for its kind
 */
public record LibraryMaterial(
        String name,
        String kind,
        String temper,
        String description,
        List<LibraryFigure> figures,
        List<String> remarks,
        Optional<AddedMetal> metal) {
    public Optional<LibraryFigure> figure(String property) {
        return figures.stream()
                .filter(figure -> figure.property().equals(property))
                .findFirst();
    }

    /** Tells whether checks use this figure, or it only stands beside another. */
    public boolean uses(LibraryFigure figure) {
        return figure(figure.property()).filter(first -> first == figure).isPresent();
    }
}
