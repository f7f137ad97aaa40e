package org.staybolt.evaluation.results;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.checks.Basis;
import org.staybolt.checks.Distribution;
import org.staybolt.checks.Purpose;
import org.staybolt.model.schema.Tree;
import org.staybolt.units.Measure;
import org.staybolt.units.messages.Message;
import org.staybolt.units.quantity.Dimension;
import org.staybolt.units.quantity.Quantity;
import org.staybolt.units.quantity.Unit;
import org.staybolt.units.quantity.UnitSystem;

/** An input or value, and how it came about. Figures share their operands, so compare them by identity. */
public final class Figure {
    /**
     * The element that a figure belongs to.
     *
     * @param part the path of the part that lists it
     * @param within the element's path in that part, as {@code leaf3}; empty for the part itself
     * @param name of the element, if it is not the part itself; else empty
     */
    public record Owner(String part, String within, String name) {
        public static final Owner NONE = new Owner("", "", "");
    }

    /** @param measure null for a parameter, of which only the dimension is known */
    public record Title(
            String name,
            String letter,
            String label,
            @Nullable Measure measure,
            @Nullable Meaning meaning) {
        public Title(String name, String letter, String label, @Nullable Measure measure) {
            this(name, letter, label, measure, null);
        }
    }

    private final Owner owner;
    private final Title title;
    private final double value;
    private final Dimension dimension;
    private final Origin origin;
    private final @Nullable Strength strength;

    public Figure(Owner owner, Title title, Quantity quantity, Origin origin) {
        this(owner, title, quantity, origin, null);
    }

    private Figure(Owner owner, Title title, Quantity quantity, Origin origin, @Nullable Strength strength) {
        this.strength = strength;
        this.owner = owner;
        this.title = title;
        value = quantity.value();
        dimension = quantity.dimension();
        this.origin = origin;
    }

    /** Gives the same figure as a material's limit, with the strength that stands behind it. */
    public Figure backedBy(Strength behind) {
        return new Figure(owner, title, quantity(), origin, behind);
    }

    /** Gives the same figure, come about in another way. */
    public Figure reworked(Quantity quantity, Origin newOrigin) {
        return new Figure(owner, title, quantity, newOrigin);
    }

    /** Gives the strength behind it, or null unless it is a material's limit. */
    public @Nullable Strength strength() {
        return strength;
    }

    /** Gives the path of the part that lists it. */
    public String part() {
        return owner.part();
    }

    /** Gives its name within that part, such as {@code thickness} or {@code leaf3.stress}. */
    public String name() {
        return Tree.join(owner.within(), title.name());
    }

    public String letter() {
        return title.letter();
    }

    public String label() {
        return owner.name().isEmpty() ? title.label() : title.label() + " (" + owner.name() + ")";
    }

    public Quantity quantity() {
        return new Quantity(value, dimension);
    }

    public @Nullable Measure measure() {
        return title.measure();
    }

    /** Returns the basis of a value that serves this purpose, and nothing for any other figure. */
    public Optional<Basis> basisAs(Purpose purpose) {
        Meaning meaning = title.meaning();
        return meaning != null && meaning.purpose() == purpose ? Optional.of(meaning.basis()) : Optional.empty();
    }

    public Origin origin() {
        return origin;
    }

    /** Gives the curve or field of which it is the peak. */
    public Optional<Distribution> distribution() {
        return origin instanceof Origin.Solved solved ? solved.distribution() : Optional.empty();
    }

    public String path() {
        return Tree.join(part(), name());
    }

    /** Lists the figures that it is worked out from directly. */
    public List<Figure> sources() {
        return origin instanceof Origin.Taken taken
                ? List.of(taken.from())
                : origin.operands().stream().map(Origin.Operand::figure).toList();
    }

    /** Tells whether it is a figure of the part with this path, or is worked out from one. */
    public boolean follows(String partPath) {
        return follows(figure -> figure.part().equals(partPath));
    }

    /** Tells whether it is one of the wanted figures, or is worked out from one. */
    public boolean follows(Predicate<Figure> wanted) {
        Deque<Figure> open = new ArrayDeque<>(List.of(this));
        Set<Figure> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        while (!open.isEmpty()) {
            Figure figure = open.pop();
            if (wanted.test(figure)) {
                return true;
            }
            figure.sources().stream().filter(seen::add).forEach(open::push);
        }
        return false;
    }

    /** Gives the figure in SI. */
    public double value() {
        return value;
    }

    public Unit unit(UnitSystem system) {
        Measure known = measure();
        return known == null ? system.unit(dimension) : system.unit(known);
    }

    public String siUnit() {
        Measure known = measure();
        return known == null
                ? dimension.measure().map(Measure::siUnit).orElseGet(dimension::baseUnits)
                : known.siUnit();
    }

    /** Writes it with its unit, to four significant digits. */
    public String format(UnitSystem system) {
        return unit(system).format(value, 4);
    }

    /** Makes it into a value of a message. */
    public Message.Amount amount() {
        return new Message.Amount(value, siUnit(), format(UnitSystem.SI));
    }
}
