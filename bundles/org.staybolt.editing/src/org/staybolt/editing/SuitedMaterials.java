package org.staybolt.editing;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.staybolt.materials.library.Library;
import org.staybolt.materials.library.LibraryMaterial;
import org.staybolt.model.schema.Types;

/**
 * Finds the library's materials that suit a type of part. A type lists words, and a material suits it if its name or
 * description has one of them.
 */
public final class SuitedMaterials {
    private SuitedMaterials() {}

    public static boolean suits(LibraryMaterial material, EClass type) {
        return Stream.of(Objects.toString(Types.about(type, "materials"), "").split(" "))
                .anyMatch(word -> mentions(material, word));
    }

    public static boolean mentions(LibraryMaterial material, String word) {
        return (material.name() + " " + material.description())
                .toLowerCase(Locale.ROOT)
                .contains(word.toLowerCase(Locale.ROOT));
    }

    /** Returns the materials that have every word of a search, sorted by name. */
    public static List<LibraryMaterial> found(Library library, String search) {
        return library.names().stream()
                .sorted(String.CASE_INSENSITIVE_ORDER)
                .flatMap(name -> library.named(name).stream())
                .filter(material -> Stream.of(search.strip().split("\\s+")).allMatch(word -> mentions(material, word)))
                .toList();
    }
}
