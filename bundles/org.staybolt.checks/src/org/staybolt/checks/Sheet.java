package org.staybolt.checks;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import org.eclipse.emf.ecore.EClass;
import org.staybolt.solids.Contour;
import org.staybolt.units.Measure;

/**
 * The page on which a provider writes its rules. Nothing is computed here: each value is worked out when something asks
 * for it, so the order does not matter.
 *
 * <p>A formula is {@code letter = expression}, in the language of the inputs. A name in it is, in this order: a letter
 * of this sheet; an input or value of the part; or, after a dot, something of a linked part or a property of a material,
 * as in {@code parent.width} and {@code material.allowableStress}.
 *
 * <p>A letter is private to its sheet. Another provider sees only inputs, values, and the steps that are shared with
 * {@link ValueRule#sharedAs}. Every name is verified when the provider is loaded; after a mistake, its parts are not checked.
 *
 * <p>A material's {@code allowableStress}, {@code allowableShear} and {@code allowableCompression} are the limits in
 * force for the part: they follow the machine's {@code limits}, the part's {@link Duty} and its temperature.
 *
 * <p>Clients do not implement this interface.
 */
public interface Sheet {
    /** Staybolt's own allowance: the share by which a figure that was rounded when it was typed may miss its bound. */
    double ROUNDING = 0.005;

    /** Gives the book's letters to names: {@code "D = diameter, σ_a = material.allowableStress"}. */
    void letters(String bindings);

    /**
     * Names further classes whose static fields hold the {@link Name}s that this provider's code reads. They are verified with the sheet.
     * The provider's own class need not be named.
     */
    void uses(Class<?>... holders);

    /** Has single names verified with the sheet. This serves code that several providers share, where each letter is on only some of their sheets. */
    void uses(Name... names);

    /** Has a name verified with the sheet, and returns it. This serves a name that {@code define} puts together, which no field can hold. */
    default <N extends Name> N verified(N name) {
        uses(name);
        return name;
    }

    /** Names the duty of the type's parts. A subtype's provider may name another. */
    default void duty(Duty duty) {
        duty(part -> duty);
    }

    /** Names a duty that depends on the part. */
    void duty(Function<Subject, Duty> duty);

    /** Gives letters to limits that go by another duty than the part's: {@code "σ_s = stayMaterial.allowableStress"}. */
    void limits(Duty duty, String bindings);

    /** Declares a role of the type's parts. */
    default void plays(Role role) {
        plays(role, part -> true);
    }

    /** Declares a role that a part has only when the condition holds. */
    void plays(Role role, Predicate<Subject> condition);

    /**
     * Lets formulas reach another part under a name. The link {@code parent} always exists.
     *
     * @param types what the part may be; each name behind the link is verified against each of these
     */
    void link(String name, Function<Subject, Optional<Subject>> target, EClass... types);

    /** Links to a part of any family that plays a role. Each name behind the link is verified against that role. */
    void link(String name, Function<Subject, Optional<Subject>> target, Role role);

    /** Links to a part of any type, so a name behind the link is verified only to be one that some installed type has. */
    default void link(String name, Function<Subject, Optional<Subject>> target) {
        link(name, target, new EClass[0]);
    }

    /** Declares a value that is reported, and that users' expressions can name. */
    ValueRule value(String name, String label, Measure measure);

    /**
     * Declares a value for each of several things that the part makes, as in {@code leaf#.length}. The {@code #} and the name
     * {@code k} in the formula run from 1 to the figure named by {@code count}.
     */
    ValueRule series(String name, String label, Measure measure, String count);

    /** Lists an input among the values too, since it may have been worked out. */
    void report(String input);

    /** Declares an intermediate result. It shows in the working and goes by its letter alone. */
    ValueRule step(String label, Measure measure);

    /** Says what an input is when it is left out and the surroundings do not give it. */
    ValueRule fallback(String input);

    /** Says what an input is when it is left out, whatever the surroundings give. They are asked only if this is absent. */
    ValueRule preset(String input);

    CheckRule check(String id, String label, Source source);

    /**
     * Warns of something that the user should act on. It does not change the verdict.
     *
     * @param code by which programs know it, such as {@code large-deflection}
     */
    void warn(String code, Predicate<Subject> condition, String message);

    /**
     * Declares a gap: something that bears load and is not checked, or a typed figure that the rest of the machine does not bear out. The part
     * is incomplete until the user fills the gap, or accepts it with a reason.
     *
     * @param id one word, by which a file accepts it
     * @param message says what is not checked, and what to add
     */
    void gap(String id, Predicate<Subject> condition, String message);

    /** Warnings whose words depend on the part; there may be none. */
    void warnOf(String code, Function<Subject, List<String>> messages);

    /** Notes something worth knowing, which is shown with the working. */
    void note(Predicate<Subject> condition, String message);

    /** Notes whose words depend on the part; there may be none. */
    void noteOf(Function<Subject, List<String>> messages);

    /** Draws one part with its dimensions. If it throws, the part gets a warning, and the stack trace goes to the log. */
    void sketch(BiConsumer<Subject, Pen> drawing);

    /** Gives the spreadsheet from which an input of the form {@code cells} chooses a range, or nothing if there is none to show. */
    void table(String input, Function<Subject, Optional<MarkedCells>> cells);

    /** Draws on top of the side view of the whole machine, which is made from the solids. Enclosing parts are drawn first. */
    void elevation(BiConsumer<Subject, Pen> drawing);

    /** Describes the part's solid. It is called only when a mass, a drawing or an export needs it. With nothing added, the part has no body. */
    void solid(BiConsumer<Subject, Modeller> shape);

    /** Says where the part stands. A subtype's provider may say otherwise. */
    void place(BiConsumer<Subject, Position> place);

    /** Offers one of the figures of a role that the type plays. */
    default void offer(OfferName name, ToDoubleBiFunction<Subject, Sizes> figure) {
        offer(name.id(), figure);
    }

    /**
     * Declares a figure that may rest on suggested sizes. Other parts make their solids and places from it, and no check can read it. If
     * an input, a value or a shared step has the same name, the offer is that figure, with a suggestion for where it is absent.
     */
    void offer(String name, ToDoubleBiFunction<Subject, Sizes> figure);

    /** Gives a type of section its outline, with the centroid at the origin. */
    void contour(Function<Subject, Contour> outline);

    /** Declares a gap whose words depend on the part, and are empty if the part does not have it. */
    void gapOf(String id, Function<Subject, Optional<String>> message);

    /** Says what closes a gap that this sheet declares. It is asked only while that gap is open. */
    void fill(String gap, Function<Subject, Fill> fill);

    /**
     * Declares the gap {@code low-INPUT}, which is open if a typed load is over 0.5 % below what the input would be if it were left out.
     * A load case may lower the load, and a proof test is not compared.
     */
    void gapBelowMachine(String input);

    /**
     * Declares the same gap against another figure of this sheet. Nothing is compared if that is absent.
     *
     * @param what the figure in a sentence, such as {@code the weight of its parts}
     */
    void gapBelow(String input, String figure, String what);

    /**
     * Gives the parts that an optional input of the kind {@code part} could mean. If the input is left out and exactly one fits, that
     * one is taken, and the results show the choice. If several fit, none is taken, and the part has the gap {@code which-INPUT}.
     */
    void finds(String input, Function<Subject, List<Subject>> candidates);

    /**
     * Names the ways in which the type's parts can fail that no check or gap covers, the weightiest first. Each verdict names them. Write each so
     * that it can be understood without its type, such as {@code a boiler's fittings}.
     */
    void notChecked(String... ways);

    /**
     * Declares a gap that a part may have several times, as a boiler has one for each dome with no cover. Each is accepted on its own, so that an
     * acceptance never hides a later one.
     *
     * @param messages the words of each, by the thing that it is about, such as a path or a quoted remark
     */
    void gapsOf(String id, Function<Subject, Map<String, String>> messages);
}
