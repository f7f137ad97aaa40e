package org.staybolt.exchange.lists;

import java.util.List;
import java.util.stream.Collectors;

/** Why a parts list cannot be read or written. Each fault names its row, if it has one. */
public final class ListError extends Exception {
    private static final long serialVersionUID = 1L;
    private static final int MOST_SHOWN = 50;

    ListError(String fault) {
        super(fault);
    }

    ListError(List<String> faults) {
        super(faults.stream().limit(MOST_SHOWN).collect(Collectors.joining("\n"))
                + (faults.size() > MOST_SHOWN ? "\nand " + (faults.size() - MOST_SHOWN) + " more" : ""));
    }
}
