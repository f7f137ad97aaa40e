package org.staybolt.boilers.checks.internal.readings;

import java.util.List;
import org.staybolt.readers.spreadsheet.Grids.Cell;

/** Why a sheet cannot be read as it is. */
public final class SheetFault extends Exception {
    private static final long serialVersionUID = 1L;
    private static final int LONGEST_QUOTED = 120;

    private final transient List<Cell> cells;

    /** The cells are those at fault. There are none if the fault lies in the choice of cells or of a column. */
    SheetFault(String cause, List<Cell> cells) {
        super(cause, null, false, false);
        this.cells = cells;
    }

    static SheetFault inChoice(String cause) {
        return new SheetFault(cause, List.of());
    }

    /** Says what a cell holds, with its name on the grid if it has one. */
    static String holds(Cell cell, String name) {
        return "the cell " + cell.address()
                + (name.isEmpty() || name.equals(cell.address()) ? "" : " (" + name + " on the grid)") + " holds "
                + quoted(cell.text());
    }

    static String quoted(String text) {
        return "'" + (text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "…" : text) + "'";
    }

    public List<Cell> cells() {
        return cells;
    }

    /** Returns the cause in words for the user. */
    public String cause() {
        return String.valueOf(getMessage());
    }
}
