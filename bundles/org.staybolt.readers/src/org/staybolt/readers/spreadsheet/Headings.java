package org.staybolt.readers.spreadsheet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Holds the row of a parts list that names its columns. */
public final class Headings {
    /** A title and the like may stand above it. */
    public static final int LATEST_ROW = 50;

    public static final String MISSING = "there is no row of headings with 'type' and 'path' or 'name' among them";
    private static final int LONGEST = 200;
    private static final List<String> NAMES = List.of("path", "name", "part");
    private static final List<String> PARENTS = List.of("parent", "assembly", "in");
    private static final Pattern BARE = Pattern.compile("[-+−]?[\\d.,/\\h¼-¾⅐-⅞-]++([eE][-+]?\\d+)?");
    private static final Pattern WITH_UNIT = Pattern.compile("(.+?)\\s*(?:\\[(.*)]|\\((.*)\\)|(?: in |,|/)(.+))");

    /**
     * Holds a column of inputs.      *
     *
     * @param unit is that of the bare numbers in it; empty if its heading has none
     */
    public record Heading(int index, String heading, String input, String unit) {
        public String withUnit(String cell) {
            return !unit.isEmpty() && BARE.matcher(cell).matches() ? cell + " " + unit : cell;
        }
    }

    public final int type;
    public final int name;
    public final int parent;

    /** Is true if the names are whole paths. */
    public final boolean paths;

    public final List<Heading> inputs = new ArrayList<>();

    public final int width;

    public Headings(SheetRow row) throws SpreadsheetFault {
        type = find(row, List.of("type"));
        name = find(row, NAMES);
        parent = find(row, PARENTS);
        width = row.cells().size();
        paths = key(row.cell(name).text()).equals("path") || parent < 0;
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < row.cells().size(); i++) {
            String heading = row.cell(i).text().replaceAll("\\h|\\R", " ").strip();
            // A heading that begins with # marks a column of the user's own.
            if (!heading.startsWith("#") && i != type && i != name && i != parent) {
                Heading column = column(i, heading);
                if (!heading.isEmpty() && !seen.add(key(column.input()) + " " + column.unit())) {
                    throw new SpreadsheetFault("row " + row.number() + ": there are two columns '" + heading + "'");
                }
                inputs.add(column);
            }
        }
    }

    private static Heading column(int index, String heading) {
        Matcher parts = WITH_UNIT.matcher(heading.substring(0, Math.min(LONGEST, heading.length())));
        return parts.matches()
                ? new Heading(
                        index,
                        heading,
                        parts.group(1),
                        Stream.of(2, 3, 4)
                                .map(parts::group)
                                .filter(Objects::nonNull)
                                .findFirst()
                                .orElseThrow()
                                .strip())
                : new Heading(index, heading, heading, "");
    }

    /** Drops letter case and spaces, so that "Rivet diameter" matches rivetDiameter. */
    public static String key(String words) {
        return words.substring(0, Math.min(LONGEST, words.length()))
                .replaceAll("[\\h\\s_-]", "")
                .toLowerCase(Locale.ROOT);
    }

    private static int find(SheetRow row, List<String> words) {
        return words.stream()
                .flatMapToInt(word -> IntStream.range(0, row.cells().size())
                        .filter(i -> key(row.cell(i).text()).equals(word)))
                .findFirst()
                .orElse(-1);
    }

    public static boolean isHeadingRow(SheetRow row) {
        return find(row, List.of("type")) >= 0 && find(row, NAMES) >= 0;
    }
}
