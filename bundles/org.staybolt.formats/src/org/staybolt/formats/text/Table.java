package org.staybolt.formats.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Columns of text, each as wide as its widest cell. */
public final class Table {
    /** One cell. A cell that spans runs over the rest of its row and widens no column. */
    public record Cell(String text, Style style, boolean right, boolean spans) {
        public static Cell of(String text) {
            return of(text, Style.PLAIN);
        }

        public static Cell of(String text, Style style) {
            return new Cell(text, style, false, false);
        }

        public Cell alignedRight() {
            return new Cell(text, style, true, spans);
        }

        public Cell spanning() {
            return new Cell(text, style, right, true);
        }

        /** Columns on a terminal: none for an accent, two for an East Asian character. */
        private int width() {
            return text.codePoints()
                    .map(letter -> Character.getType(letter) == Character.NON_SPACING_MARK ? 0 : isWide(letter) ? 2 : 1)
                    .sum();
        }

        private static boolean isWide(int letter) {
            return letter >= 0x2E80 && letter <= 0xD7A3 || letter >= 0x1F300 && letter <= 0x3FFFD;
        }
    }

    private final List<List<Cell>> rows = new ArrayList<>();

    public void heading(String... titles) {
        rows.add(Arrays.stream(titles).map(title -> Cell.of(title, Style.BOLD)).toList());
    }

    public void row(Cell... cells) {
        rows.add(List.of(cells));
    }

    public void row(String... texts) {
        rows.add(Arrays.stream(texts).map(Cell::of).toList());
    }

    public boolean isEmpty() {
        return rows.isEmpty();
    }

    public List<String> lines(String indent, boolean colour) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<Cell> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths[i] =
                        Math.max(widths[i], row.get(i).spans() ? 0 : row.get(i).width());
            }
        }
        return rows.stream().map(row -> indent + line(row, widths, colour)).toList();
    }

    private static String line(List<Cell> row, int[] widths, boolean colour) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < row.size(); i++) {
            Cell cell = row.get(i);
            String padding = " ".repeat(Math.max(0, widths[i] - cell.width()));
            String text = cell.style().paint(cell.text(), colour);
            line.append(cell.right() ? padding + text : text + padding).append(widths[i] > 0 ? "  " : "");
        }
        return line.toString().stripTrailing();
    }
}
