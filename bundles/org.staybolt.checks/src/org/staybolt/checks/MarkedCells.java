package org.staybolt.checks;

import java.util.List;
import java.util.Optional;

/**
 * The cells of a spreadsheet, as a part has read them. The workbench shows them as a table, in which dragging chooses a range.
 *
 * @param cells those that hold anything
 * @param typed whether they are those of the input of the form {@code grid} that stands before the range, so that the table lets them be changed
 * @param rivals the inputs that are left out when a range is chosen, since they choose the cells in another way
 * @param offer what the table offers with a button, where the part cannot tell which cells are meant
 */
public record MarkedCells(List<Cell> cells, boolean typed, List<String> rivals, Optional<Offer> offer) {
    /**
     * @param row from 1
     * @param column from 0
     * @param note shown when the pointer rests on the cell; may be empty
     */
    public record Cell(int row, int column, String text, Mark mark, String note) {}

    /** Says what the part has made of a cell. */
    public enum Mark {
        /** It is not read. */
        OTHER,
        READ,
        /** It is read, and decides the result. */
        GOVERNING,
        /** It is the cause of a gap. */
        DOUBTED,
        /** It is the cause of an error. */
        FAULTY
    }

    /** A text for an input. */
    public record Offer(String input, String text) {}
}
