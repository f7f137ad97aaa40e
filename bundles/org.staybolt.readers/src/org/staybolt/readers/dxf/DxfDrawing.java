package org.staybolt.readers.dxf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.staybolt.mechanics.ImpossibleInput;
import org.staybolt.mechanics.geometry.Curve;
import org.staybolt.mechanics.geometry.Linework;
import org.staybolt.mechanics.geometry.Loop;
import org.staybolt.mechanics.geometry.Nesting;
import org.staybolt.mechanics.geometry.Point;
import org.staybolt.mechanics.geometry.Region;

/** Reads a DXF drawing as a CAD program shows its model space. All sizes are in the drawing's own unit. */
public final class DxfDrawing {
    /** Gives the metres for each value of $INSUNITS that a section may be drawn in. */
    private static final Map<Integer, Double> UNITS =
            Map.of(1, 0.0254, 2, 0.3048, 4, 1e-3, 5, 1e-2, 6, 1.0, 9, 2.54e-5, 10, 0.9144, 13, 1e-6, 14, 0.1);
    /** Outlines that take up this many times the size of the largest are not one section. */
    private static final int SCATTERED = 100;

    /**
     * Holds a layer that has lines on it.      *
     *
     * @param lines each hold the x and y of its points in turn
     */
    public record Layer(String name, boolean hidden, List<double[]> lines) {}

    /**
     * Holds the section, and what was left out of it.      *
     *
     * @param layers are those that it was read from
     * @param doubts says why the part may have less metal than was read
     */
    public record Reading(Region region, List<String> layers, List<String> warnings, List<String> doubts) {
        /** Returns the edges, each as the x and y of its points in turn: the largest first, since a body may lie in another's hole. */
        public List<Edge> edges() {
            double sag = 1e-3 * region.size();
            return region.loops()
                    .sorted(Comparator.comparingDouble(loop -> -Math.abs(loop.area())))
                    .map(loop -> new Edge(points(loop.curves(), sag), loop.area() < 0))
                    .toList();
        }
    }

    /** Describes an outline or a hole, to be drawn. */
    public record Edge(double[] points, boolean hole) {}

    private final DxfFile file;
    private final ModelSpace space;
    private final Map<String, List<DrawnEntity>> layers;

    /** @throws ImpossibleInput if it is no whole DXF file, or is too large */
    public DxfDrawing(byte[] bytes) {
        file = new DxfFile(bytes);
        space = new ModelSpace(file);
        layers = SectionEntities.byLayer(space.marks.stream());
    }

    /** Returns the unit in metres, or nothing if the drawing names no usual one. */
    public Optional<Double> unit() {
        return Optional.ofNullable(UNITS.get(file.units));
    }

    public List<Layer> layers() {
        return layers.entrySet().stream()
                .map(layer -> new Layer(
                        layer.getKey(),
                        layer.getValue().stream()
                                .noneMatch(mark -> mark.hiddenBy().isEmpty()),
                        layer.getValue().stream()
                                .map(mark -> mark.chain().curves())
                                .filter(curves -> !curves.isEmpty())
                                .map(curves -> points(curves, Double.POSITIVE_INFINITY))
                                .toList()))
                .toList();
    }

    private static double[] points(List<Curve> curves, double sag) {
        return Stream.concat(
                        new Loop(curves).flattened(sag).stream(),
                        Stream.of(curves.get(curves.size() - 1).end()))
                .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                .toArray();
    }

    /**
     * @param list is the layers to read, parted by commas or semicolons; if it is blank they are chosen
     * @param outline is the size of the section's outer edge, as {@link OutlineChoice} reads it; if it is blank all outlines are read
     * @throws ImpossibleInput if it is not plain what is metal
     */
    public Reading read(String list, String outline) {
        Set<String> named = named(list.strip());
        SectionEntities selection = new SectionEntities(space.marks, named);
        List<Loop> loops = loops(selection);
        if (loops.isEmpty()) {
            throw new ImpossibleInput("there is no closed outline "
                    + (named.isEmpty() ? "in it" : "on " + SectionEntities.list(named))
                    + leftOut(selection, named).map(words -> "; " + words).orElse(""));
        }
        List<String> warnings = new ArrayList<>();
        List<String> doubts = new ArrayList<>();
        Region region = Nesting.of(chosen(loops, outline, selection));
        warnOfLayers(selection, named, region, warnings, doubts);
        leftOut(selection, named).ifPresent(warnings::add);
        return new Reading(
                region,
                List.copyOf(SectionEntities.byLayer(selection.marks.stream()).keySet()),
                warnings,
                doubts);
    }

    private static List<Loop> chosen(List<Loop> loops, String outline, SectionEntities selection) {
        if (outline.isBlank()) {
            // What lies on a layer for holes is no part within a border.
            Set<Loop> holes = selection.marks.stream()
                    .filter(mark -> LayerRole.of(mark.layer()) == LayerRole.HOLES)
                    .map(mark -> new Loop(mark.chain().curves()))
                    .collect(Collectors.toSet());
            if (SheetBorders.mayBeFramed(
                    loops.stream().filter(loop -> !holes.contains(loop)).toList())) {
                throw new OutlineChoice.Needed(
                        "the rectangle round the other outlines may be the drawing's border, or metal with holes in it",
                        loops);
            }
            return loops;
        }
        List<Loop> picked = OutlineChoice.pick(loops, outline);
        if (picked.size() < loops.size()) {
            selection.dropped.put("outside the chosen outline", loops.size() - picked.size());
        }
        return picked;
    }

    private Set<String> named(String list) {
        Set<String> named = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (String name : layers.containsKey(list) ? new String[] {list} : list.split("[,;]")) {
            if (!name.isBlank()) {
                named.add(name.strip());
            }
        }
        for (String name : named) {
            if (!layers.containsKey(name) && !file.hasLayer(name)) {
                throw new ImpossibleInput("there is no layer '" + name + "'; lines lie on "
                        + (layers.isEmpty() ? "none" : SectionEntities.list(layers.keySet())));
            }
        }
        return named;
    }

    private static List<Loop> loops(SectionEntities selection) {
        if (selection.marks.stream()
                        .mapToInt(mark -> mark.chain().curves().size())
                        .sum()
                > CurveChain.MOST_CURVES) {
            throw new CurveChain.TooManyCurves();
        }
        List<Loop> loops = new ArrayList<>();
        List<Curve> loose = new ArrayList<>();
        for (DrawnEntity mark : selection.marks) {
            if (!mark.fault().isEmpty()) {
                throw new ImpossibleInput(mark.fault());
            }
            if (mark.chain().closed()) {
                loops.add(new Loop(mark.chain().curves()));
            } else {
                loose.addAll(mark.chain().curves());
            }
        }
        Linework lines = new Linework(loose);
        loops.addAll(lines.loops(List.copyOf(loops)));
        if (lines.strays() > 0) {
            selection.dropped.put("LINE with a free end", lines.strays());
        }
        double largest =
                loops.stream().mapToDouble(loop -> Region.of(loop).size()).max().orElse(0);
        if (Point.extent(
                        loops.stream().map(loop -> loop.curves().get(0).start()).toList())
                > SCATTERED * largest) {
            throw new ImpossibleInput("its outlines lie more than " + SCATTERED
                    + " times their size apart, so one may be left over; zoom to the drawing's extents to find it");
        }
        return loops;
    }

    private static void warnOfLayers(
            SectionEntities selection, Set<String> named, Region region, List<String> warnings, List<String> doubts) {
        selection.marks.stream()
                .map(DrawnEntity::hiddenBy)
                .filter(layer -> !layer.isEmpty())
                .distinct()
                .forEach(layer -> warnings.add("the layer '" + layer
                        + "' is off or frozen in the drawing, and is read only because it is named"));
        Point middle = region.middle();
        Point half = new Point(region.extent(Point.RIGHT), region.extent(Point.UP)).times(0.5);
        Predicate<DrawnEntity> within = mark -> mark.chain().curves().stream()
                .map(curve -> curve.start().minus(middle))
                .allMatch(point -> Math.abs(point.x()) <= half.x() && Math.abs(point.y()) <= half.y());
        List<DrawnEntity> suspect = selection.suspect.stream()
                .filter(within.or(mark -> !mark.hiddenBy().isEmpty() && LayerRole.of(mark.layer()) == LayerRole.METAL))
                .toList();
        if (SectionEntities.hasOutline(suspect, false)) {
            doubts.add(
                    "an outline that may belong to the section is dashed or on a layer that is off, and is not read; if it is an edge, draw it solid and show it");
        }
        selection.unread.forEach((layer, marks) -> {
            if ((!named.isEmpty() || LayerRole.of(layer) != LayerRole.REMARKS)
                    && SectionEntities.hasOutline(marks.stream()
                            .filter(mark -> !mark.broken())
                            .filter(within)
                            .toList())) {
                doubts.add(
                        "the layer '" + layer
                                + "' is not read, and has what could be a hole in the section; if it is one, name that layer too");
            }
        });
    }

    private Optional<String> leftOut(SectionEntities selection, Set<String> named) {
        Map<String, Integer> dropped = new TreeMap<>(selection.dropped);
        space.remarks.stream()
                .filter(remark -> named.isEmpty() || named.contains(remark.layer()))
                .forEach(remark -> dropped.merge(remark.what(), 1, Integer::sum));
        List<String> kinds = new ArrayList<>(dropped.entrySet().stream()
                .map(kind -> kind.getValue() + " " + kind.getKey())
                .toList());
        if (named.isEmpty() && !selection.unread.isEmpty()) {
            kinds.add("all on " + SectionEntities.list(selection.unread.keySet()));
        }
        return kinds.isEmpty() ? Optional.empty() : Optional.of("left out of the drawing: " + String.join(", ", kinds));
    }
}
