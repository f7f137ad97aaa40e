package org.staybolt.documents.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import java.util.regex.Pattern;
import org.staybolt.documents.layout.Surface.Face;
import org.staybolt.documents.layout.Typesetter.Box;

/** A column of text and formulas of a fixed width, filled from the top. */
public final class Page {
    private record Item(double top, double bottom, Consumer<Surface> painter) {}

    private record Link(Extent area, String anchor) {}

    /** The titles of a table, which are repeated on each sheet that begins between two heights. The painter is told that sheet's top. */
    private record RunningHead(double from, double to, double height, ObjDoubleConsumer<Surface> painter) {}

    /** A percent sign stays with its number. */
    private static final Pattern BETWEEN_WORDS = Pattern.compile("\\s++(?!%)");

    final Surface fonts;
    final double width;
    /** The next line begins at this height. */
    double y;

    private final List<Item> items = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private final List<RunningHead> heads = new ArrayList<>();
    private final Map<String, Double> anchors = new HashMap<>();

    Page(Surface fonts, double width) {
        this.fonts = fonts;
        this.width = width;
    }

    public double height() {
        return y;
    }

    /** Paints what lies between two heights. */
    public void paint(Surface surface, double from, double to) {
        items.stream()
                .filter(item -> item.bottom() >= from && item.top() <= to)
                .forEach(item -> item.painter().accept(surface));
    }

    /**
     * Returns where the sheets of a height begin, and where the last ends. Nothing is cut through unless it is higher than a sheet.
     */
    public List<Double> breaks(double sheet) {
        List<Item> downward =
                items.stream().sorted(Comparator.comparingDouble(Item::top)).toList();
        List<Double> breaks = new ArrayList<>(List.of(0.0));
        double free = 0;
        double reach = 0;
        for (Item item : downward) {
            double top = breaks.get(breaks.size() - 1);
            free = item.top() >= reach - 1e-6 ? item.top() : free;
            if (item.bottom() > topOfSheet(top) + sheet && item.top() > top) {
                breaks.add(free > top ? free : item.top());
            }
            reach = Math.max(reach, item.bottom());
        }
        breaks.add(y + 1);
        return breaks;
    }

    /** Returns the height that lies at the top margin of the sheet that begins at a break. A running head takes the room between the two. */
    public double topOfSheet(double from) {
        return from - headAt(from).map(RunningHead::height).orElse(0.0);
    }

    private Optional<RunningHead> headAt(double from) {
        return heads.stream()
                .filter(head -> head.from() < from && from < head.to() - 1e-6)
                .findFirst();
    }

    /** Paints what begins on the sheet between two of the {@link #breaks}. */
    public void paintSheet(Surface surface, double from, double to) {
        headAt(from).ifPresent(head -> head.painter().accept(surface, topOfSheet(from)));
        items.stream()
                .filter(item -> item.top() >= from && item.top() < to)
                .forEach(item -> item.painter().accept(surface));
    }

    /** Adds a head to each sheet that begins between a height and the present one. */
    void runningHead(double from, double height, ObjDoubleConsumer<Surface> painter) {
        heads.add(new RunningHead(from, y, height, painter));
    }

    /** Keeps what follows within this height on one sheet. */
    void keep(double height) {
        place(height, surface -> {});
    }

    /** Returns where a click at this point leads. */
    public Optional<String> linkAt(double x, double down) {
        return links.stream()
                .filter(link -> link.area().holds(x, down))
                .map(Link::anchor)
                .findFirst();
    }

    /** Returns the height of an anchor, or the top if there is no such anchor. */
    public double heightOf(String anchor) {
        return anchors.getOrDefault(anchor, 0.0);
    }

    void anchor(String name) {
        anchors.put(name, y);
    }

    /** Makes a link of the rectangle from a corner down to the present height. */
    void link(double left, double top, double right, String anchor) {
        links.add(new Link(new Extent(fonts).add(left, top, right, y), anchor));
    }

    /** Places something at the present height, and stays at that height. */
    void place(double height, Consumer<Surface> painter) {
        items.add(new Item(y, y + height, painter));
    }

    void rule(double left, double right, int colour) {
        double at = y;
        place(1, surface -> surface.line(Surface.Stroke.solid(colour, 1), false, left, at, right, at));
    }

    void paragraph(String text, Face face, int colour, double left, double right) {
        StringBuilder line = new StringBuilder();
        for (String word : words(text, face, right - left)) {
            if (line.length() > 0 && fonts.width(line + " " + word, face) > right - left) {
                textLine(line.toString(), face, colour, left);
                line.setLength(0);
            }
            line.append(line.length() > 0 ? " " : "").append(word);
        }
        if (line.length() > 0) {
            textLine(line.toString(), face, colour, left);
        }
    }

    /** A word that is wider than a line, such as a long path, is cut into pieces, after a dot or a hyphen if it has one. */
    private List<String> words(String text, Face face, double room) {
        List<String> words = new ArrayList<>();
        for (String word : BETWEEN_WORDS.split(text.strip())) {
            int from = 0;
            for (int to = 1; to < word.length() && (from > 0 || to > 1 || fonts.width(word, face) > room); to++) {
                if (!Character.isLowSurrogate(word.charAt(to))
                        && fonts.width(word.substring(from, to + 1), face) > room) {
                    int dot = Math.max(word.lastIndexOf('.', to - 1), word.lastIndexOf('-', to - 1)) + 1;
                    int end = dot > from + 1 && Character.isLetter(word.charAt(dot)) ? dot : to;
                    words.add(word.substring(from, end));
                    from = end;
                }
            }
            words.add(word.substring(from));
        }
        return words;
    }

    private void textLine(String text, Face face, int colour, double left) {
        double baseline = y + 1.05 * face.size();
        place(1.4 * face.size(), surface -> surface.text(text, left, baseline, face, colour));
        y += 1.4 * face.size();
    }

    /** Sets groups of boxes in lines. A group that does not fit starts a new line, and is broken only if it must be. */
    void flow(List<List<Box>> groups, double left, double indent, double lead) {
        List<Box> line = new ArrayList<>();
        double start = left;
        double at = left;
        for (List<Box> group : groups) {
            double whole = group.stream().mapToDouble(Box::width).sum();
            for (Box box : group) {
                boolean first = box == group.get(0);
                if (at + (first ? whole : box.width()) > width && at > left + indent + 1) {
                    boxLine(line, start, lead);
                    line = new ArrayList<>();
                    start = left + indent + (first ? 0 : 3 * lead);
                    at = start;
                }
                line.add(box);
                at += box.width();
            }
        }
        boxLine(line, start, lead);
    }

    private void boxLine(List<Box> boxes, double left, double lead) {
        Box line = Typesetter.row(boxes.toArray(Box[]::new));
        double baseline = y + lead + line.above();
        place(lead + line.above() + line.below(), surface -> line.painter().paint(surface, left, baseline));
        y = baseline + line.below();
    }
}
