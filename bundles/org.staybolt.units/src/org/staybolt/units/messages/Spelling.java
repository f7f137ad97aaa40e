package org.staybolt.units.messages;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a mistyped one was meant to be. */
public final class Spelling {
    private static final int LONGEST = 100;

    private Spelling() {}

    /** Gives a clause to end a message with, such as "; did you mean 'steam'?", or nothing if no name is near. */
    public static String hint(String typed, Collection<String> names) {
        return nearest(typed, names).map(Spelling::offer).orElse("");
    }

    /** Gives that clause for one name. */
    public static String offer(String name) {
        return "; did you mean '" + name + "'?";
    }

    public static Optional<String> nearest(String typed, Collection<String> names) {
        if (typed.length() > LONGEST) {
            return Optional.empty();
        }
        String word = typed.toLowerCase(Locale.ROOT);
        int least = Math.min(3, Math.max(1, word.length() / 3)) + 1;
        Optional<String> nearest = Optional.empty();
        for (String name : names) {
            int distance = Math.abs(name.length() - word.length()) < least
                    ? distance(word, name.toLowerCase(Locale.ROOT))
                    : least;
            if (distance < least && distance < word.length()) {
                least = distance;
                nearest = Optional.of(name);
            }
        }
        return nearest;
    }

    /** Gives the number of letters to add, drop, change or swap. */
    private static int distance(String from, String to) {
        int[][] cost = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                cost[i][j] = i == 0 || j == 0 ? i + j : cheapest(cost, from, to, i, j);
            }
        }
        return cost[from.length()][to.length()];
    }

    private static int cheapest(int[][] cost, String from, String to, int i, int j) {
        int change = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        int best = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        boolean swapped =
                i > 1 && j > 1 && from.charAt(i - 1) == to.charAt(j - 2) && from.charAt(i - 2) == to.charAt(j - 1);
        return swapped ? Math.min(best, cost[i - 2][j - 2] + 1) : best;
    }
}
