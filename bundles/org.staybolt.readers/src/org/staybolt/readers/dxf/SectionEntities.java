package org.staybolt.readers.dxf;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.staybolt.mechanics.ImpossibleInput;
import org.staybolt.mechanics.geometry.Curve;
import org.staybolt.mechanics.geometry.Linework;

/** Chooses the marks of a drawing that make the section, and notes what it leaves out. */
final class SectionEntities {
    /** More lines than this are not searched, and are taken to make an outline. */
    private static final int MOST_STRAYS = 500;

    final List<DrawnEntity> marks = new ArrayList<>();
    /** Counts the entities of each kind that are passed over. */
    final Map<String, Integer> dropped = new TreeMap<>();
    /** Holds the shown marks of the layers that are not read. */
    final Map<String, List<DrawnEntity>> unread = byLayer(Stream.empty());

    /** These are passed over although they may be an edge: dashed ones and those of a layer that is off, unless the layer's name says otherwise. */
    final List<DrawnEntity> suspect = new ArrayList<>();

    /** @param named are the layers to read; if there are none, they are chosen */
    SectionEntities(List<DrawnEntity> all, Set<String> named) {
        List<DrawnEntity> shown = keep(
                all,
                mark -> mark.hiddenBy().isEmpty() || named.contains(mark.hiddenBy()),
                "on layers that are off or frozen");
        if (named.isEmpty()) {
            all.stream()
                    .filter(mark -> !mark.hiddenBy().isEmpty()
                            && !Set.of(LayerRole.REMARKS, LayerRole.FRAME).contains(LayerRole.of(mark.layer())))
                    .forEach(suspect::add);
            requireSolidPart(shown);
            choose(withoutBroken(shown));
        } else {
            byLayer(shown.stream()).forEach((layer, own) -> {
                if (named.contains(layer)) {
                    marks.addAll(withoutBroken(own));
                } else {
                    unread.put(layer, own);
                }
            });
        }
    }

    static Map<String, List<DrawnEntity>> byLayer(Stream<DrawnEntity> marks) {
        Map<String, List<DrawnEntity>> layers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        marks.forEach(mark ->
                layers.computeIfAbsent(mark.layer(), layer -> new ArrayList<>()).add(mark));
        return layers;
    }

    static String list(Collection<String> layers) {
        return layers.stream().limit(20).map(layer -> "'" + layer + "'").collect(Collectors.joining(", "))
                + (layers.size() > 20 ? " and others" : "");
    }

    private List<DrawnEntity> keep(List<DrawnEntity> all, Predicate<DrawnEntity> wanted, String otherwise) {
        all.stream().filter(wanted.negate()).forEach(mark -> dropped.merge(otherwise, 1, Integer::sum));
        return all.stream().filter(wanted).toList();
    }

    /** Where only a layer such as a border is drawn solid, what is dashed on another may be the part. */
    private static void requireSolidPart(List<DrawnEntity> shown) {
        Map<Boolean, List<DrawnEntity>> plain = shown.stream()
                .filter(mark -> Set.of(LayerRole.METAL, LayerRole.UNKNOWN).contains(LayerRole.of(mark.layer())))
                .collect(Collectors.partitioningBy(DrawnEntity::broken));
        if (hasOutline(plain.getOrDefault(true, List.of()))
                && !hasOutline(plain.getOrDefault(false, List.of()))
                && hasOutline(shown.stream().filter(mark -> !mark.broken()).toList())) {
            throw doubt(byLayer(shown.stream()).keySet());
        }
    }

    private static ImpossibleInput doubt(Set<String> layers) {
        return new ImpossibleInput("outlines lie on the layers " + list(layers)
                + ", so it is not clear what is metal; list the section's layers in layer, separated by commas");
    }

    /** A dashed or dotted line is no edge of the section, unless there is no other outline. */
    private List<DrawnEntity> withoutBroken(List<DrawnEntity> all) {
        if (all.stream().noneMatch(DrawnEntity::broken)
                || !hasOutline(all.stream().filter(mark -> !mark.broken()).toList())) {
            return all;
        }
        all.stream()
                .filter(mark -> mark.broken() && LayerRole.of(mark.layer()) != LayerRole.REMARKS)
                .forEach(suspect::add);
        return keep(all, mark -> !mark.broken(), "dashed or dotted");
    }

    /** Tells whether there is more than single lines. What cannot be read could be an outline. */
    static boolean hasOutline(List<DrawnEntity> marks) {
        return hasOutline(marks, true);
    }

    /** @param crossing tells whether lines that cross, or are open or branch, count as one; centre lines do that too */
    static boolean hasOutline(List<DrawnEntity> marks, boolean crossing) {
        List<Curve> curves =
                marks.stream().flatMap(mark -> mark.chain().curves().stream()).toList();
        try {
            return curves.size() > MOST_STRAYS
                    || marks.stream()
                            .anyMatch(mark ->
                                    mark.chain().closed() || !mark.fault().isEmpty())
                    || !new Linework(curves).loops(List.of()).isEmpty();
        } catch (ImpossibleInput open) {
            return crossing;
        }
    }

    private void choose(List<DrawnEntity> shown) {
        Map<String, List<DrawnEntity>> layers = byLayer(shown.stream());
        Map<String, LayerRole> outlined = new LinkedHashMap<>();
        layers.forEach((layer, own) -> {
            if (layers.size() == 1 || hasOutline(own)) {
                outlined.put(layer, LayerRole.of(layer));
            }
        });
        Set<LayerRole> passed = EnumSet.noneOf(LayerRole.class);
        if (outlined.values().stream().anyMatch(role -> role != LayerRole.REMARKS && role != LayerRole.HOLES)) {
            passed.add(LayerRole.REMARKS);
        }
        if (outlined.containsValue(LayerRole.METAL)) {
            passed.add(LayerRole.FRAME);
        }
        List<LayerRole> left = outlined.values().stream()
                .filter(role -> !passed.contains(role))
                .toList();
        if (left.size() > 1
                && left.stream().filter(role -> role != LayerRole.HOLES).count() != 1) {
            throw doubt(outlined.keySet());
        }
        layers.forEach((layer, own) -> {
            if (passed.contains(LayerRole.of(layer))) {
                unread.put(layer, own);
            } else {
                marks.addAll(own);
            }
        });
    }
}
