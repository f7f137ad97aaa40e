package org.staybolt.readers.spreadsheet;

import java.util.ArrayList;
import java.util.List;

/** Holds the sheets of a workbook as a reader adds them, within our own limits on sheets and cells. */
final class Worksheets {
    private static final int MOST_CELLS = 20_000_000;
    private static final int MOST_SHEETS = 1000;

    final List<Worksheet> pages = new ArrayList<>();
    private long cells;

    Worksheet add(String name) throws SpreadsheetFault {
        if (pages.size() == MOST_SHEETS) {
            throw new SpreadsheetFault("a workbook may have at most " + MOST_SHEETS + " sheets");
        }
        Worksheet page = new Worksheet(name);
        pages.add(page);
        return page;
    }

    /** Repeats and gaps take room that the size of the file does not show. */
    void count(long more) throws SpreadsheetFault {
        cells += more;
        if (cells > MOST_CELLS) {
            throw new SpreadsheetFault("a workbook may have at most " + MOST_CELLS + " cells");
        }
    }
}
