package org.staybolt.editing;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.staybolt.materials.library.Library;
import org.staybolt.materials.library.LibraryMaterial;
import org.staybolt.model.schema.Types;

/** The library's materials for a type of part, by name. A type lists words, one of which a suited material has in its name or description. */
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

    /** Those that have every word of a search. */
    public static List<LibraryMaterial> found(Library library, String search) {
        return library.names().stream()
                .sorted(String.CASE_INSENSITIVE_ORDER)
                .flatMap(name -> library.named(name).stream())
                .filter(material -> Stream.of(search.strip().split("\\s+")).allMatch(word -> mentions(material, word)))
                .toList();
    }
}
