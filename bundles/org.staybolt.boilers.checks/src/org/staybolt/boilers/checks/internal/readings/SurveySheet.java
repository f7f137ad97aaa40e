package org.staybolt.boilers.checks.internal.readings;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.staybolt.readers.spreadsheet.Grids.Cell;

/** Reads an inspector's sheet, with its readings or the reason why they cannot be taken. */
public final class SurveySheet {
    /** A summary may be rounded down to this share of a reading. The allowance is Staybolt's own. */
    private static final double ROUNDED = 0.99;

    private static final int MOST_NAMED = 6;

    private final List<List<Cell>> cells;
    private final List<Line> lines;
    private final double unit;
    private final List<SheetFault> faults = new ArrayList<>();
    private Area area = new Area();
    private Optional<Margins> margins = Optional.empty();
    private Readings readings = new Readings(List.of(), List.of(), false, List.of());
    private Optional<ReadingsChoice> offer = Optional.empty();
    private boolean doubtful;

    /**
     * @param choice empty if the sheet must be a plain grid or list
     * @param unit of a bare number, in metres
     */
    public SurveySheet(List<List<Cell>> cells, Optional<ReadingsChoice> choice, double unit) {
        this.cells = cells;
        this.lines = Line.of(cells);
        this.unit = unit;
        try {
            if (choice.isPresent()) {
                read(ChosenArea.of(lines, choice.get(), unit));
            } else {
                readPlain();
            }
        } catch (SheetFault fault) {
            faults.add(fault);
        }
        if (faults.isEmpty() && readings.all().isEmpty()) {
            faults.add(
                    SheetFault.inChoice(choice.isPresent() ? "there are no readings there" : "it holds no readings"));
        }
    }

    private void read(Area chosen) {
        area = chosen;
        if (!area.lines.isEmpty()) {
            Margins found = new Margins(lines, area);
            margins = Optional.of(found);
            readings = Readings.of(area, found, unit, faults);
        }
    }

    private void readPlain() throws SheetFault {
        PlainSheet plain = PlainSheet.of(lines, unit);
        Map<Cell, String> doubts = plain.doubts();
        read(plain.area());
        List<Remark> remarks =
                faults.isEmpty() && !readings.all().isEmpty() ? remarks(least(), cell -> false) : List.of();
        for (Remark remark : remarks) {
            if (remark.kind() == Remark.Kind.UNIT) {
                throw new SheetFault(
                        SheetFault.holds(remark.cell(), "") + ", " + remark.reason()
                                + "; correct the unit, or if those words are about something else, give the cells of the readings",
                        List.of(remark.cell()));
            }
        }
        if (doubts.isEmpty()) {
            remarks.stream()
                    .filter(remark -> remark.kind() == Remark.Kind.THINNER)
                    .forEach(remark -> doubts.put(remark.cell(), remark.reason()));
        }
        if (!doubts.isEmpty()) {
            faults.clear();
            doubtful = true;
            offer = plain.offer(lines, unit);
            throw new SheetFault(words(doubts), List.copyOf(doubts.keySet()));
        }
    }

    private static String words(Map<Cell, String> doubts) {
        Map.Entry<Cell, String> first = doubts.entrySet().iterator().next();
        String others = doubts.keySet().stream()
                .skip(1)
                .limit(MOST_NAMED)
                .map(cell -> cell.address() + " (" + SheetFault.quoted(cell.text()) + ")")
                .collect(Collectors.joining(", "));
        return SheetFault.holds(first.getKey(), "") + ", " + first.getValue()
                + (others.isEmpty()
                        ? ""
                        : "; also doubtful: " + others + (doubts.size() > MOST_NAMED + 1 ? " and more" : ""));
    }

    /** Returns all cells that hold text or a comment. */
    public Stream<Cell> cells() {
        return cells.stream().flatMap(List::stream);
    }

    /** If there is any, the readings must not be used. */
    public List<SheetFault> faults() {
        return faults;
    }

    /** Tells whether its fault is that it is no plain grid or list. */
    public boolean isDoubtful() {
        return doubtful;
    }

    /** Returns the choice that would take the likeliest readings of a sheet that is not plain. */
    public Optional<ReadingsChoice> offer() {
        return offer;
    }

    public Readings readings() {
        return readings;
    }

    /** Tells whether the cell stands among the readings. */
    public boolean isChosen(Cell cell) {
        return area.contains(cell);
    }

    /** Returns the thickness under which an amount is less than every reading. */
    public double least() {
        return ROUNDED * readings.thinnest().thickness();
    }

    /**
     * What stands outside the readings and may matter.
     *
     * @param least the thickness under which an amount matters
     * @param alsoRead whether a cell is a reading of another survey on this sheet
     */
    public List<Remark> remarks(double least, Predicate<Cell> alsoRead) {
        return Stream.concat(
                        margins.stream()
                                .flatMap(found -> new OtherCells(lines, area, found, unit, least)
                                        .remarks(alsoRead.or(area::contains)).stream()),
                        cells().filter(cell -> !cell.comment().isBlank())
                                .map(cell -> new Remark(cell, Remark.Kind.COMMENT)))
                .toList();
    }
}
