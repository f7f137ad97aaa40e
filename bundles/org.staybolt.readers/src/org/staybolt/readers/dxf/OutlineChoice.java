package org.staybolt.readers.dxf;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.staybolt.mechanics.ImpossibleInput;
import org.staybolt.mechanics.geometry.Loop;
import org.staybolt.mechanics.geometry.Nesting;
import org.staybolt.mechanics.geometry.Point;
import org.staybolt.mechanics.geometry.Region;

/** Picks outlines by their width and height, as in "30 x 60". Unlike a number, a size cannot come to mean another outline unseen. */
public final class OutlineChoice {
    private static final String NUMBER = "(\\d+(?:[.,]\\d+)?|\\.\\d+)";
    private static final Pattern SIZE = Pattern.compile("\\h*" + NUMBER + "\\h*[xX×*]\\h*" + NUMBER + "\\h*");
    /** A size that is listed to four digits is within this share of the true one. */
    private static final double ROUNDING = 1e-3;

    private static final int MOST_LISTED = 8;

    /** The user has not said which outline is meant, or has named one that is not there. */
    public static final class Needed extends ImpossibleInput {
        private static final long serialVersionUID = 1L;

        Needed(String cause, List<Loop> loops) {
            super(cause + "; give the width and height of the section's outer edge, in the drawing's unit: "
                    + sizes(loops));
        }
    }

    private OutlineChoice() {}

    /**
     * Returns the loops of these sizes, with all that lies within them.      *
     *
     * @param sizes are separated by semicolons
     */
    static List<Loop> pick(List<Loop> loops, String sizes) {
        List<Loop> edges = Stream.of(sizes.split(";", -1))
                .flatMap(size -> ofSize(loops, size).stream())
                .toList();
        return Nesting.within(edges, loops);
    }

    private static List<Loop> ofSize(List<Loop> loops, String typed) {
        Matcher size = SIZE.matcher(typed);
        if (!size.matches()) {
            throw new Needed("'" + typed.strip() + "' is no width and height", loops);
        }
        List<Loop> found = loops.stream()
                .filter(loop -> measures(loop, Point.RIGHT, size.group(1)) && measures(loop, Point.UP, size.group(2)))
                .toList();
        if (found.isEmpty()) {
            throw new Needed("no outline measures " + typed.strip(), loops);
        }
        return found;
    }

    private static boolean measures(Loop loop, Point direction, String typed) {
        return Math.abs(Double.parseDouble(typed.replace(',', '.'))
                                / Region.of(loop).extent(direction)
                        - 1)
                < ROUNDING;
    }

    private static String sizes(List<Loop> loops) {
        List<String> sizes = loops.stream()
                .sorted(Comparator.comparingDouble(loop -> -Math.abs(loop.area())))
                .map(loop -> "outline=\"" + extent(loop, Point.RIGHT) + " x " + extent(loop, Point.UP) + "\"")
                .distinct()
                .toList();
        return String.join(" or ", sizes.subList(0, Math.min(MOST_LISTED, sizes.size())))
                + (sizes.size() > MOST_LISTED ? ", or a smaller one" : "");
    }

    private static String extent(Loop loop, Point direction) {
        return BigDecimal.valueOf(Region.of(loop).extent(direction))
                .round(new MathContext(4))
                .stripTrailingZeros()
                .toPlainString();
    }
}
