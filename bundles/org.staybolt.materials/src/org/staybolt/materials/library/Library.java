package org.staybolt.materials.library;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.staybolt.units.messages.Spelling;

/** The built-in materials, and those that bundles have added. */
public final class Library {
    public static final Library BUILT_IN = new Library(List.of());
    private static final int MOST_OFFERED = 8;
    private final Map<String, LibraryMaterial> added = new LinkedHashMap<>();

    /** @param contributed their names differ from each other and from the built-in ones */
    public Library(List<LibraryMaterial> contributed) {
        contributed.forEach(material -> added.put(material.name(), material));
    }

    /** The built-in ones come first, in the order of the books. */
    public List<String> names() {
        return Stream.concat(BuiltInMaterials.names().stream(), added.keySet().stream())
                .toList();
    }

    public Optional<LibraryMaterial> named(String name) {
        return BuiltInMaterials.named(name).or(() -> Optional.ofNullable(added.get(name)));
    }

    /** Lists the kinds of material, with the classes of metal that bundles have added. */
    public List<String> kinds() {
        return added.isEmpty()
                ? MaterialVocabulary.KINDS
                : Stream.concat(
                                MaterialVocabulary.KINDS.stream(),
                                added.values().stream().map(LibraryMaterial::kind))
                        .distinct()
                        .toList();
    }

    /** Tells whether a formula may name this after a material: an input of {@code Material}, or a figure that only an author uses. */
    public boolean isProperty(String name) {
        return MaterialVocabulary.measure(name).isPresent() || BuiltInMaterials.hasProperty(name);
    }

    /** Gives a clause that offers the names nearest to an unknown one: those that hold it, as SA-516-70 holds SA 516, or else one spelt much like it. */
    public static String hint(String typed, List<String> names) {
        String wanted = plain(typed).replaceFirst("^(astm|asme)", "").replace("grade", "");
        List<String> near = names.stream()
                .filter(name -> wanted.length() > 2 && plain(name).contains(wanted))
                .sorted(Comparator.comparing(name -> !plain(name).equals(wanted)))
                .toList();
        return near.isEmpty()
                ? Spelling.hint(typed, names)
                : near.stream()
                        .limit(plain(near.get(0)).equals(wanted) ? 1 : MOST_OFFERED)
                        .collect(Collectors.joining("' or '", "; did you mean '", "'?"));
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "");
    }
}
