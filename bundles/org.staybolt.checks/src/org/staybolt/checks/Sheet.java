package org.staybolt.checks;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.staybolt.units.Measure;

/**
 * The page on which a provider writes its rules. Nothing is computed here: each value is worked out when something asks
 * for it, so the order does not matter.
 *
 * <p>A formula is {@code letter = expression}, in the language of the inputs. A name in it is, in this order: a letter
 * of this sheet; an input or value of the part; or, after a dot, something of a linked part or a property of a material,
 * as in {@code parent.width} and {@code material.allowableStress}.
 *
 * <p>Clients do not implement this interface.
 */
public interface Sheet {
    /** Gives the book's letters to names: {@code "D = diameter, σ_a = material.allowableStress"}. */
    void letters(String bindings);

    /** Lets formulas reach another part under a name. The link {@code parent} always exists. */
    void link(String name, Function<Subject, Optional<Subject>> target);

    /** A value that is reported, and that users' expressions can name. */
    ValueRule value(String name, String label, Measure measure);

    /**
     * A value for each of several things that the part makes, as in {@code leaf#.length}. The {@code #} and the name
     * {@code k} in the formula run from 1 to the figure named by {@code count}.
     */
    ValueRule series(String name, String label, Measure measure, String count);

    /** Lists an input among the values too, since it may have been worked out. */
    void report(String input);

    /** An intermediate result. It shows in the working and goes by its letter alone. */
    ValueRule step(String label, Measure measure);

    /** What an input is when it is left out and the surroundings do not give it. */
    ValueRule fallback(String input);

    CheckRule check(String id, String label, Source source);

    /** Something that the user should act on. It does not change the verdict. */
    void warn(Predicate<Subject> condition, String message);

    /** Warnings whose words depend on the part; there may be none. */
    void warnOf(Function<Subject, List<String>> messages);

    /** Something worth knowing, shown with the working. */
    void note(Predicate<Subject> condition, String message);

    /** The dimensioned drawing of one part. It is made only when it is looked at. */
    void sketch(BiConsumer<Subject, Pen> drawing);

    /** The part's place in the side view of the whole machine. Enclosing parts are drawn first. */
    void elevation(BiConsumer<Subject, Pen> drawing);
}
