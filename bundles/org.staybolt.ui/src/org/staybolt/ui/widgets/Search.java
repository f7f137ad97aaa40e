package org.staybolt.ui.widgets;

import java.util.Locale;
import java.util.stream.Stream;

/** The one way in which all lists are searched. */
public final class Search {
    private Search() {}

    /** Whether a text has every word of a search, in any letter case. */
    public static boolean finds(String search, String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        return Stream.of(search.strip().toLowerCase(Locale.ROOT).split("\\s+")).allMatch(lower::contains);
    }
}
