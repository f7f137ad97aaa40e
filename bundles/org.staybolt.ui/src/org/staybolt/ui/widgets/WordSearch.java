package org.staybolt.ui.widgets;

import java.util.Locale;
import java.util.stream.Stream;

/** Searches in the one way that all lists share. */
public final class WordSearch {
    private WordSearch() {}

    /** Tells whether a text has every word of a search, in any letter case. */
    public static boolean finds(String search, String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        return Stream.of(search.strip().toLowerCase(Locale.ROOT).split("\\s+")).allMatch(lower::contains);
    }
}
