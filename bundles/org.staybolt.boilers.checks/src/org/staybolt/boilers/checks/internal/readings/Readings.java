package org.staybolt.boilers.checks.internal.readings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.staybolt.readers.spreadsheet.Grids.Cell;

/**
 * Holds the thicknesses on one survey's sheet.
 *
 * @param columns their labels, from left to right
 * @param rows their labels, from the top
 * @param labelled whether the rows have labels on the sheet, and are not just counted
 */
public record Readings(List<String> columns, List<String> rows, boolean labelled, List<Reading> all) {
    /**
     * @param name of its place, which no other reading has
     * @param thickness in metres
     */
    public record Reading(int column, int row, String name, double thickness, Cell cell) {
        /** Returns the name as it is matched with those of another survey, so that A-02, a2 and "Row 2, Column A" are one place. */
        public String place() {
            return PART.matcher(AGAIN.matcher(name).replaceFirst("").toUpperCase(Locale.ROOT))
                    .results()
                    .map(part -> part.group(part.group(1) == null ? 0 : 1))
                    .filter(part -> !part.matches("ROW|COL|COLUMN"))
                    .sorted(Comparator.comparing(part -> Character.isDigit(part.charAt(0))))
                    .collect(Collectors.joining(" "));
        }
    }

    /** Matches the end of the name of a place that is on the sheet more than once. */
    private static final Pattern AGAIN = Pattern.compile(" \\(\\d++\\)$");

    private static final Pattern PART = Pattern.compile("0*(\\d+)|\\p{L}+");

    /** A reading may differ by this share from the middle one of its neighbours. The bound is Staybolt's own. */
    private static final double FAR = 0.25;

    private static final Pattern LETTERS = Pattern.compile("\\p{L}{1,2}");

    /**
     * @param unit of a bare number, in metres
     * @param faults takes one for each cell in the area that cannot be read
     */
    static Readings of(Area area, Margins margins, double unit, List<SheetFault> faults) {
        Readings readings = new Readings(
                margins.columnNames(), margins.rowNames(), !margins.labelColumns.isEmpty(), new ArrayList<>());
        List<Integer> columns = area.columns();
        boolean list = margins.isList();
        Map<String, Integer> times = new HashMap<>();
        for (int row = 0; row < area.lines.size(); row++) {
            for (Cell cell :
                    area.lines.get(row).cells().stream().filter(area::contains).toList()) {
                int column = Collections.binarySearch(columns, cell.column());
                String place =
                        list ? readings.rows.get(row) : name(readings.columns.get(column), readings.rows.get(row));
                int time = times.merge(place, 1, Integer::sum);
                readings.add(
                        new Reading(
                                column,
                                row,
                                time == 1 ? place : place + " (" + time + ")",
                                CellText.thickness(cell.text(), unit),
                                cell),
                        faults);
            }
        }
        return readings;
    }

    private static String name(String across, String down) {
        if (LETTERS.matcher(across).matches() && CellText.isWhole(down)) {
            return across + down;
        }
        return LETTERS.matcher(down).matches() && CellText.isWhole(across) ? down + across : across + ", " + down;
    }

    private void add(Reading reading, List<SheetFault> faults) {
        Cell cell = reading.cell();
        if (!cell.doubt().isEmpty() || !CellText.isBlank(cell.text())) {
            faultOf(reading)
                    .ifPresentOrElse(
                            cause -> faults.add(new SheetFault(
                                    SheetFault.holds(cell, reading.name()) + ", " + cause, List.of(cell))),
                            () -> all.add(reading));
        }
    }

    private static Optional<String> faultOf(Reading reading) {
        Cell cell = reading.cell();
        if (!cell.doubt().isEmpty()) {
            return Optional.of("but " + cell.doubt());
        }
        if (!CellText.isNumber(cell.text()) || !(reading.thickness() > 0)) {
            return Optional.of("which is no thickness; type the number alone, or x where there is no reading");
        }
        return reading.thickness() < CellText.THICKEST
                ? Optional.empty()
                : Optional.of("which is too thick for a plate in the survey's unit");
    }

    public Reading thinnest() {
        return all.stream().min(Comparator.comparingDouble(Reading::thickness)).orElseThrow();
    }

    /** Returns the readings at the end of a list that are named in words, where the first is not. They may be summaries. */
    public List<Reading> oddLast() {
        int start = all.size();
        while (start > 0 && GridLabels.formOf(rows.get(all.get(start - 1).row())) == GridLabels.Form.WORDS) {
            start--;
        }
        return start == 0 || columns.size() > 1 ? List.of() : all.subList(start, all.size());
    }

    /** Returns the readings that are far from their neighbours. */
    public List<Reading> outliers() {
        Map<Integer, Double> byPlace =
                all.stream().collect(Collectors.toMap(each -> place(each.column(), each.row()), Reading::thickness));
        return all.stream()
                .filter(each -> {
                    double[] around = around(each, byPlace);
                    return around.length > 1
                            && (each.thickness() < (1 - FAR) * around[(around.length - 1) / 2]
                                    || each.thickness() > (1 + FAR) * around[around.length / 2]);
                })
                .toList();
    }

    /** Returns a number for each place, which those just outside the grid have too. */
    private int place(int column, int row) {
        return row * (columns.size() + 1) + column;
    }

    /** Returns the thicknesses of its neighbours, from the least. */
    private double[] around(Reading reading, Map<Integer, Double> byPlace) {
        double[] found = new double[8];
        int count = 0;
        for (int i = 0; i < 9; i++) {
            Double thickness = byPlace.get(place(reading.column() + i % 3 - 1, reading.row() + i / 3 - 1));
            if (i != 4 && thickness != null) {
                found[count++] = thickness;
            }
        }
        Arrays.sort(found, 0, count);
        return Arrays.copyOf(found, count);
    }
}
