package org.staybolt.evaluation.internal.sheets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.CheckRule;
import org.staybolt.checks.Duty;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Fill;
import org.staybolt.checks.MarkedCells;
import org.staybolt.checks.Modeller;
import org.staybolt.checks.Name;
import org.staybolt.checks.Pen;
import org.staybolt.checks.Position;
import org.staybolt.checks.Role;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Sizes;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.checks.ValueRule;
import org.staybolt.evaluation.providers.LoadedProvider;
import org.staybolt.evaluation.providers.RuleSetProvider;
import org.staybolt.evaluation.results.CheckMessage;
import org.staybolt.model.schema.Input;
import org.staybolt.solids.Contour;
import org.staybolt.units.Measure;

/** Holds what one provider has written for one type. */
public final class RuleSheet implements Sheet {
    /**
     * @param code empty for a note
     */
    public record Remark(String code, Function<Subject, List<String>> messages) {}

    /** @param messages the words of each such gap of a part, by what it is about */
    public record GapRule(String id, Function<? super InspectedPart, Map<String, String>> messages) {}

    /** A role that this provider has declared. */
    public record DeclaredRole(RuleSheet sheet, Role role, Predicate<Subject> condition) {}

    /** Leads from a part to the one that a formula names before a dot. */
    record Link(Function<Subject, Optional<Subject>> target, LinkedParts leadsTo) {}

    /** Gives the parts that an input could mean, with the letters of its sheet. */
    public record Finder(RuleSheet sheet, Function<Subject, List<Subject>> candidates) {}

    public static final String GAP = "gap";

    /** This is false if the build has verified the sheet, which saves every command a tenth of a second. */
    public final boolean needsVerifying;

    /** These are its values, steps and rules for inputs. */
    final List<ValueDefinition> definitions = new ArrayList<>();

    public final CheckProvider provider;
    /** These are the classes whose constants its code reads, and the single names that it reads. They are kept to be verified. */
    final Set<Class<?>> nameHolders = new LinkedHashSet<>(0);

    final List<Name> usedNames = new ArrayList<>(0);

    final Map<String, String> bindings = new HashMap<>();

    /** This holds the duty of each limit's letter that does not go by the part's own duty. */
    final Map<String, Duty> duties = new HashMap<>();

    final Map<String, ValueDefinition> lettered = new HashMap<>();
    final Map<String, Link> links = new HashMap<>();
    public final List<Remark> remarks = new ArrayList<>();
    public final List<GapRule> gaps = new ArrayList<>();
    public final Map<String, Function<Subject, Fill>> fills = new HashMap<>(0);
    List<String> notChecked = List.of();
    public final List<BiConsumer<Subject, Pen>> sketches = new ArrayList<>();
    public final Map<String, Function<Subject, Optional<MarkedCells>>> tables = new HashMap<>();
    public final List<BiConsumer<Subject, Pen>> elevations = new ArrayList<>();
    public final List<BiConsumer<Subject, Modeller>> solids = new ArrayList<>(0);

    @Nullable
    public BiConsumer<Subject, Position> place;

    @Nullable
    public Function<Subject, Contour> contour;

    public final Rulebook book;
    public final NameResolver targets;
    public final EClass served;

    /** This tells whether the type is another's, so that this provider may only add to its rules. */
    private final boolean guest;

    RuleSheet(Rulebook book, LoadedProvider loaded, boolean guest) {
        this.guest = guest;
        this.book = book;
        provider = loaded.provider();
        needsVerifying = loaded.origin() != LoadedProvider.Origin.PRODUCT;
        served = provider.type();
        targets = new NameResolver(book, this);
    }

    /** Lists the two sides of {@code left = right}. */
    static List<String> sides(String equation) {
        int equals = equation.indexOf('=');
        if (equals < 0) {
            throw new IllegalArgumentException("'" + equation + "' is not of the form letter = expression");
        }
        return List.of(
                equation.substring(0, equals).strip(),
                equation.substring(equals + 1).strip());
    }

    @Override
    public void uses(Class<?>... holders) {
        Collections.addAll(nameHolders, holders);
    }

    @Override
    public void uses(Name... names) {
        Collections.addAll(usedNames, names);
    }

    @Override
    public void letters(String text) {
        for (String binding : text.split(",")) {
            List<String> sides = sides(binding);
            requireFree(sides.get(0));
            bindings.put(sides.get(0), sides.get(1));
        }
    }

    @Override
    public void duty(Function<Subject, Duty> duty) {
        Map.Entry<RuleSheet, Function<Subject, Duty>> before = book.duty;
        requireMayReplace(before == null ? null : before.getKey(), "the duty");
        book.duty = Map.entry(this, duty);
    }

    /** Only the provider of a subtype may overrule another. Else the outcome would hang on the order of loading. */
    private void requireMayReplace(@Nullable RuleSheet other, String what) {
        if (guest) {
            throw new IllegalArgumentException(what + " can be given only by the type's own provider");
        }
        if (other != null && other != this && (other.served == served || provider.supplements())) {
            throw new IllegalArgumentException(what + " is already given by "
                    + RuleSetProvider.definingClass(other.provider).getName());
        }
    }

    @Override
    public void plays(Role role, Predicate<Subject> condition) {
        book.roles.add(new DeclaredRole(this, role, condition));
    }

    @Override
    public void limits(Duty duty, String text) {
        letters(text);
        for (String binding : text.split(",")) {
            List<String> sides = sides(binding);
            if (!targets.isLimit(sides.get(1))) {
                throw new IllegalArgumentException(
                        sides.get(1) + " is not an allowable stress of one of the part's materials");
            }
            duties.put(sides.get(0), duty);
        }
    }

    void letter(String letter, ValueDefinition value) {
        requireFree(letter);
        lettered.put(letter, value);
    }

    private void requireFree(String letter) {
        if (bindings.containsKey(letter) || lettered.containsKey(letter)) {
            throw new IllegalArgumentException("the letter " + letter + " is used twice");
        }
    }

    @Override
    public void link(String name, Function<Subject, Optional<Subject>> target, EClass... types) {
        links.put(name, new Link(target, LinkedParts.of(types)));
    }

    @Override
    public void link(String name, Function<Subject, Optional<Subject>> target, Role role) {
        links.put(name, new Link(target, LinkedParts.of(role)));
    }

    @Override
    public ValueRule value(String name, String label, Measure measure) {
        ValueDefinition value = new ValueDefinition(this, name, label, measure, true);
        book.names.declare(name, value, true);
        book.values.put(name, value);
        return value;
    }

    @Override
    public ValueRule series(String name, String label, Measure measure, String count) {
        ValueDefinition value = new ValueDefinition(this, name, label, measure, false);
        value.count = count;
        book.series.add(value);
        return value;
    }

    @Override
    public void report(String name) {
        InputSlot input = book.inputs.get(name);
        if (input == null) {
            throw new IllegalArgumentException("there is no input " + name);
        }
        book.reported.add(input);
    }

    @Override
    public ValueRule step(String label, Measure measure) {
        return new ValueDefinition(this, "", label, measure, true);
    }

    @Override
    public ValueRule fallback(String name) {
        return standIn(name, book.fallbacks);
    }

    @Override
    public ValueRule preset(String name) {
        return standIn(name, book.presets);
    }

    private ValueRule standIn(String name, Map<String, ValueDefinition> rules) {
        Input input = book.input(name);
        Measure measure = input == null ? null : input.measure();
        if (input == null || measure == null) {
            throw new IllegalArgumentException("there is no quantity input " + name);
        }
        ValueDefinition value = new ValueDefinition(this, name, input.label(), measure, false);
        ValueDefinition before = rules.put(name, value);
        requireMayReplace(before == null ? null : before.sheet, "a rule for the input " + name);
        return value;
    }

    @Override
    public CheckRule check(String id, String label, Source source) {
        CheckDefinition check = new CheckDefinition(this, id, label, source);
        book.checks.add(check);
        return check;
    }

    @Override
    public void warn(String code, Predicate<Subject> condition, String message) {
        warnOf(code, saying(condition, message));
    }

    private static Function<Subject, List<String>> saying(Predicate<Subject> condition, String message) {
        return part -> condition.test(part) ? List.of(message) : List.of();
    }

    @Override
    public void gap(String id, Predicate<Subject> condition, String message) {
        gapsOf(id, part -> condition.test(part) ? Map.of("", message) : Map.of());
    }

    @Override
    public void gapOf(String id, Function<Subject, Optional<String>> message) {
        gapsOf(id, part -> message.apply(part).map(words -> Map.of("", words)).orElse(Map.of()));
    }

    @Override
    public void gapsOf(String id, Function<Subject, Map<String, String>> messages) {
        if (id.isBlank()) {
            throw new IllegalArgumentException("a gap needs a name");
        }
        gaps.add(new GapRule(id, messages));
    }

    @Override
    public void warnOf(String code, Function<Subject, List<String>> messages) {
        if (needsVerifying
                && (!code.matches("[a-z][a-z0-9-]*")
                        || code.equals(GAP)
                        || Stream.of(CheckMessage.values())
                                .anyMatch(own -> own.code().equals(code)))) {
            throw new IllegalArgumentException("'" + code
                    + "' cannot be a warning's code: use small letters, digits and hyphens, and none of"
                    + " Staybolt's own codes");
        }
        remarks.add(new Remark(code, messages));
    }

    @Override
    public void note(Predicate<Subject> condition, String message) {
        remarks.add(new Remark("", saying(condition, message)));
    }

    @Override
    public void sketch(BiConsumer<Subject, Pen> drawing) {
        sketches.add(drawing);
    }

    @Override
    public void table(String input, Function<Subject, Optional<MarkedCells>> cells) {
        tables.put(input(input, Input.Kind.TEXT).name(), cells);
    }

    @Override
    public void elevation(BiConsumer<Subject, Pen> drawing) {
        elevations.add(drawing);
    }

    @Override
    public void noteOf(Function<Subject, List<String>> messages) {
        remarks.add(new Remark("", messages));
    }

    @Override
    public void solid(BiConsumer<Subject, Modeller> shape) {
        solids.add(shape);
    }

    @Override
    public void place(BiConsumer<Subject, Position> rule) {
        place = rule;
    }

    @Override
    public void offer(String name, ToDoubleBiFunction<Subject, Sizes> figure) {
        Namespace.Offer before = book.names.offerOf(name);
        if (before != null) {
            requireMayReplace(before.sheet(), "the offer " + name);
        }
        book.names.offer(name, new Namespace.Offer(this, figure));
    }

    @Override
    public void contour(Function<Subject, Contour> outline) {
        contour = outline;
    }

    @Override
    public void fill(String gap, Function<Subject, Fill> fill) {
        fills.put(gap, fill);
    }

    private InputSlot input(String name, Input.Kind kind) {
        InputSlot slot = book.inputs.get(name);
        if (slot == null || slot.input.kind() != kind) {
            throw new IllegalArgumentException(
                    "there is no input " + name + " of the kind " + kind.name().toLowerCase(Locale.ROOT));
        }
        return slot;
    }

    @Override
    public void gapBelowMachine(String input) {
        InputSlot slot = input(input, Input.Kind.QUANTITY);
        gapIfLow(slot, part -> part.belowMachine(slot));
        fill(InputGap.LOW.id(input), part -> new Fill.Retype(part, input, ""));
    }

    @Override
    public void gapBelow(String input, String figure, String what) {
        uses(FigureName.of(figure));
        InputSlot slot = input(input, Input.Kind.QUANTITY);
        gapIfLow(slot, part -> part.below(slot, figure, what));
        fill(
                InputGap.LOW.id(input),
                part -> new Fill.Retype(
                        part, input, part.words(part.number(figure), Objects.requireNonNull(slot.input.measure()))));
    }

    private void gapIfLow(InputSlot slot, Function<InspectedPart, Optional<String>> message) {
        Function<InspectedPart, Map<String, String>> messages = part -> message.apply(part)
                .map(words -> Map.of(part.text(slot.name()).strip(), words))
                .orElse(Map.of());
        gaps.add(new GapRule(InputGap.LOW.id(slot.name()), messages));
    }

    @Override
    public void finds(String input, Function<Subject, List<Subject>> parts) {
        book.finders.put(input(input, Input.Kind.PART).name(), new Finder(this, parts));
        Function<InspectedPart, Map<String, String>> messages =
                part -> part.ambiguity(input).map(words -> Map.of("", words)).orElse(Map.of());
        gaps.add(new GapRule(InputGap.WHICH.id(input), messages));
        fill(InputGap.WHICH.id(input), part -> new Fill.Ask(part, input));
    }

    @Override
    public void notChecked(String... ways) {
        notChecked = Stream.concat(notChecked.stream(), Stream.of(ways)).toList();
    }
}
