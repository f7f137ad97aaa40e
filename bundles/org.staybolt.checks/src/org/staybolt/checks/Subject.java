package org.staybolt.checks;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.staybolt.units.Measure;

/**
 * The part that a rule is being applied to. Reading a figure that is absent or invalid throws; let that exception
 * pass, and the rule becomes absent or invalid in turn.
 *
 * <p>Two subjects are equal if they stand for the same element. Clients do not implement this interface.
 */
public interface Subject {
    /** Returns a figure in SI. */
    default double number(FigureName figure) {
        return number(figure.id());
    }

    /** Works like {@link #number(FigureName)}, but a wrong name is found only when the call is made. */
    double number(String name);

    /** Tells whether a figure is there. */
    default boolean has(FigureName figure) {
        return has(figure.id());
    }

    /** Tells whether an option is chosen, if only by default. */
    default boolean has(ChoiceInput choice) {
        return has(choice.id());
    }

    /** Tells whether an input names a part, or one was found for it. */
    default boolean has(PartInput input) {
        return has(input.id());
    }

    /** Works like {@link #has(FigureName)}, but a wrong name is found only when the call is made. */
    boolean has(String name);

    /** Tells whether a figure is there and no bad input spoils it. This suits a sketch that should show what it can. */
    default boolean canWorkOut(FigureName figure) {
        return canWorkOut(figure.id());
    }

    /** Tells whether an input leads to a part, and no bad input spoils that. */
    default boolean canWorkOut(PartInput input) {
        return canWorkOut(input.id());
    }

    /** Works like {@link #canWorkOut(FigureName)}, but a wrong name is found only when the call is made. */
    boolean canWorkOut(String name);

    /** Tells whether the material that an input names is of any kind. */
    default boolean hasKind(MaterialInput material) {
        return hasKind(material.id());
    }

    /** Works like {@link #hasKind(MaterialInput)}, but a wrong name is found only when the call is made. */
    boolean hasKind(String input);

    /** Tells whether this option is chosen. */
    default boolean is(Option option) {
        return is(option.choice().id(), option.id());
    }

    /** Tells whether the material that an input names is of this kind. */
    default boolean is(MaterialInput material, MaterialKind kind) {
        return is(material.id(), kind.id());
    }

    /** Works like {@link #is(Option)}, but a wrong name is found only when the call is made. */
    boolean is(String input, String option);

    /** Tells whether the part's type has an input, a value or a shared step of this name. Nothing is worked out. */
    default boolean defines(FigureName figure) {
        return defines(figure.id());
    }

    /** Works like {@link #defines(FigureName)}, but a wrong name is found only when the call is made. */
    boolean defines(String name);

    /** Tells whether one of its providers has declared this role for it. */
    boolean plays(Role role);

    /** Returns the part that an input names, or nothing if an optional input is left out. In a formula, the input's name is a link to that part. */
    default Optional<Subject> part(PartInput input) {
        return part(input.id());
    }

    /** Works like {@link #part(PartInput)}, but a wrong name is found only when the call is made. */
    Optional<Subject> part(String input);

    /** Lists everything of this type inside the part, at any depth, but not inside another part of the provider's type. */
    List<Subject> inside(EClass type);

    /** Gives the nearest part of this type around it. */
    Optional<Subject> enclosing(EClass type);

    /** Finds the nearest part around it that plays a role. */
    Optional<Subject> enclosing(Role role);

    /**
     * Finds the wanted parts in an assembly, at any depth and in the order of the file. A part that is no assembly has none.
     *
     * @param closed tells the assemblies in it that are not to be searched; they may still be wanted themselves
     */
    List<Subject> parts(Predicate<Subject> wanted, Predicate<Subject> closed);

    /** Gives the sibling of the same kind that follows it. */
    Optional<Subject> next();

    /** Gives the sibling of the same kind before it. */
    Optional<Subject> previous();

    /** Gives its place among the siblings of its kind, from 1. */
    int place();

    /** Gives the name that was typed, or else its tag and place: {@code leaf3}. */
    String name();

    /** Gives the names from the machine down, joined by dots. */
    String path();

    /** Tells whether it is of this type or of a subtype. */
    boolean isA(EClass type);

    /** Returns an input as it was typed. If it is left out, the part is invalid. */
    default String text(InputName input) {
        return text(input.id());
    }

    /** Works like {@link #text(InputName)}, but a wrong name is found only when the call is made. */
    String text(String input);

    /** Tells whether the rules of this author or code bind here. */
    boolean isBoundBy(Basis basis);

    /** Tells whether theory is held to the books' allowable stresses here, and not to the limits of practice. */
    boolean isHeldToBooks();

    /** Tells whether the load case is a proof test, in which the rules for working loads do not apply. */
    boolean isProofTest();

    /** Gives the kind of load that its material bears. */
    Duty duty();

    /** Tells whether anything is typed for an input, or in the file for a property such as {@code material.density}. */
    default boolean isTyped(InputName input) {
        return isTyped(input.id());
    }

    /** Works like {@link #isTyped(InputName)}, but a wrong name is found only when the call is made. */
    boolean isTyped(String input);

    /** Returns the content of the file that an input names, from the machine's folder. If it cannot be read, the part is invalid. The
     * machine is checked again when that file changes. */
    default byte[] file(TextInput input) {
        return file(input.id());
    }

    /** Works like {@link #file(TextInput)}, but a wrong name is found only when the call is made. */
    byte[] file(String input);

    /** Lists the children that it holds in this way, in their order. */
    List<Subject> children(EReference kind);

    /** Gives the one child that it holds in this way. */
    default Subject child(EReference kind) {
        return children(kind).get(0);
    }

    /**
     * Gives the result of a piece of work that several values need, such as a solved beam. It is done once for each part and
     * again only when something that it read has changed. Keep the function in a constant: it is known by its identity.
     */
    <T> T shared(Function<Subject, T> work);

    /**
     * Does slow work, such as a solution by finite elements. The solution is remembered by the problem, so equal problems are solved once,
     * in whichever part, load case or later check they come up. While a user types, the work runs in the background. Until it is done, this
     * call throws, and every part that needs it is incomplete.
     *
     * @param solver is kept in a constant, since it is known by its identity. It may read nothing but the problem, and runs on any thread.
     *     Its solution is shared, and so must never change. What it throws is thrown here.
     * @param problem holds all that the solver needs. It never changes, and is compared with {@code equals}, as a record of numbers and
     *     lists is.
     */
    <P extends Record, R> R solve(Function<P, R> solver, P problem);

    /** Tells whether a figure is worked out from one of another part's. */
    default boolean follows(FigureName figure, Subject other) {
        return follows(figure.id(), other);
    }

    /** Works like {@link #follows(FigureName, Subject)}, but a wrong name is found only when the call is made. */
    boolean follows(String name, Subject other);

    /**
     * Gives the largest factor on all inputs of one measure, in this part and in all that is inside it, at which some of those parts pass theory and the codes that bind. They are checked again at each trial, so heat and every other effect count. A check that does not
     * follow those inputs is taken to grow in proportion. Empty if no factor passes or fails, or if one of the parts has an error.
     */
    Optional<Headroom> mostOf(Measure measure, List<Subject> parts);

    /** Works like {@link #mostOf} for the least factor on one of this part's own inputs. Checks that do not follow it are left out. */
    default Optional<Headroom> leastOf(NumberInput input, List<Subject> parts) {
        return leastOf(input.id(), parts);
    }

    /** Works like {@link #leastOf(NumberInput, List)}, but a wrong name is found only when the call is made. */
    Optional<Headroom> leastOf(String input, List<Subject> parts);

    /** Weighs the solids of this part and of all inside it, but for the parts that the condition sets apart with all that they hold. */
    Weight weigh(Predicate<Subject> apart);

    /** Says why its own mass is not known or not complete, unless it is known or the part has no body. */
    Optional<String> whyNoMass();

    /** Returns what a solver throws when an input is impossible. */
    default RuntimeException refusal(InputName input, String cause) {
        return refusal(input.id(), cause);
    }

    /** Returns what a solver throws when the part is impossible and no single input is to blame. */
    default RuntimeException refusal(String cause) {
        return refusal("", cause);
    }

    /** Works like {@link #refusal(InputName, String)}, but a wrong name is found only when the call is made. */
    RuntimeException refusal(String input, String cause);

    /** Makes the exception that a solver throws if it has no result, through no fault of the input. The reason may be empty. */
    RuntimeException absence(String reason);

    /** Gives the day for which the machine is checked: today, unless the user has given another. */
    LocalDate today();

    /** Writes an amount in SI as the user reads it, in the machine's units and to four digits. It can be typed into an input. */
    String words(double amount, Measure measure);

    /** Tells whether a figure is set by the load case that is being checked, or is worked out from one that is. */
    default boolean followsCase(FigureName figure) {
        return followsCase(figure.id());
    }

    /** Works like {@link #followsCase(FigureName)}, but a wrong name is found only when the call is made. */
    boolean followsCase(String name);
}
