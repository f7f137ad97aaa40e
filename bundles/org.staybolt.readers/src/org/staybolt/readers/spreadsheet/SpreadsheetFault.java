package org.staybolt.readers.spreadsheet;

import java.util.List;
import java.util.stream.Stream;

/** Says why a spreadsheet cannot be read or written. Each fault names its row, if it has one. */
public final class SpreadsheetFault extends Exception {
    private static final long serialVersionUID = 1L;
    private static final int MOST_SHOWN = 50;

    private final transient List<String> lines;

    public SpreadsheetFault(String fault) {
        this(List.of(fault));
    }

    public SpreadsheetFault(List<String> faults) {
        lines = Stream.concat(
                        faults.stream().limit(MOST_SHOWN),
                        faults.stream()
                                .skip(MOST_SHOWN)
                                .limit(1)
                                .map(next -> "and " + (faults.size() - MOST_SHOWN) + " more"))
                .toList();
    }

    /** Returns one line for each fault. */
    public List<String> lines() {
        return lines;
    }

    @Override
    public String getMessage() {
        return String.join("\n", lines);
    }
}
