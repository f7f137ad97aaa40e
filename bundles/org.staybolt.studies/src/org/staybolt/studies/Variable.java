package org.staybolt.studies;

import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.evaluation.Checker;
import org.staybolt.evaluation.Session;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.model.Parameter;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Range;
import org.staybolt.model.schema.Tree;
import org.staybolt.units.Measure;
import org.staybolt.units.quantity.QuantityException;
import org.staybolt.units.quantity.Unit;
import org.staybolt.units.quantity.UnitSystem;
import org.staybolt.units.quantity.Units;

/** Tries out values of an input or parameter. The model itself is never changed. */
public final class Variable {
    private static final Pattern PLAIN = Pattern.compile("\\s*-?[\\d.,/ ]+(\\S+)\\s*");

    /** A larger machine is swept on one thread, since a second session would double its memory. */
    private static final int MOST_ELEMENTS_FOR_TWO_THREADS = 3000;

    private final Session session;

    /** A second thread tries values in this session. It is null if there is to be none. */
    private final @Nullable Session spare;

    private final EObject element;
    private final Input input;
    private final String path;
    private final String typed;
    private final List<Problem> warnings;

    /** This holds the input's figure in the model, once that has been looked up. */
    private @Nullable Optional<Figure> typedFigure;

    private Runnable progress = () -> {};

    /** Make it on the thread that owns the model; it may then be used on another. */
    public Variable(Checker checker, MachineFile file, EObject element, Input input) {
        this(checker.open(file), suitsTwoThreads(file) ? checker.open(file) : null, element, input);
    }

    /** Varies a figure in a session that others may use again after {@link #restore}. */
    Variable(Session session, EObject element, Input input, Figure figure) {
        this(session, null, element, input);
        typedFigure = Optional.of(figure);
    }

    private Variable(Session session, @Nullable Session spare, EObject element, Input input) {
        this.session = session;
        this.spare = spare;
        this.element = element;
        this.input = input;
        path = element instanceof Parameter ? Tree.path(element) : Tree.join(Tree.path(element), input.name());
        typed = Objects.toString(input.textOf(element), "");
        warnings = element instanceof Parameter parameter
                ? ParameterWarnings.hiddenWarnings(parameter, List.of())
                : List.of();
        if (input.kind() != Input.Kind.QUANTITY) {
            throw new StudyError(path + " is not a quantity, so it cannot be varied");
        }
    }

    private static boolean suitsTwoThreads(MachineFile file) {
        Iterator<EObject> elements = file.machine().eAllContents();
        for (int i = 0; i < MOST_ELEMENTS_FOR_TWO_THREADS && elements.hasNext(); i++) {
            elements.next();
        }
        return !elements.hasNext() && Runtime.getRuntime().availableProcessors() > 1;
    }

    public String path() {
        return path;
    }

    /** @param listener told before each value is tried; it may throw to cancel */
    public Variable telling(Runnable listener) {
        progress = listener;
        return this;
    }

    /** Returns the warnings that the variable does not reach the whole machine. */
    List<Problem> warnings() {
        return warnings;
    }

    /** Returns the value at which a search starts if the variable has none, or is zero. */
    double usualSize() {
        return input.measure() == Measure.AGE ? UnitSystem.SI.unit(Measure.AGE).size() : 1;
    }

    Range range() {
        return input.range();
    }

    /** Puts the model's own text back into the session. */
    void restore() {
        session.set(element, input.name(), typed.isEmpty() ? null : typed);
    }

    /** Applies no load case, since one may change this very input. */
    private Optional<Figure> typedFigure() {
        Optional<Figure> known = typedFigure;
        if (known == null) {
            restore();
            known = figure(session.asTyped());
            typedFigure = known;
        }
        return known;
    }

    private void set(Session target, double value, Unit unit) {
        target.set(
                element,
                input.name(),
                (unit.count(value) + " " + (unit.symbol().equals("1") ? "" : unit.symbol())).strip());
    }

    private TrialResult check(Session target, double value, Unit unit, BooleanSupplier cancelled) {
        set(target, value, unit);
        return TrialResult.of(value, target.check(cancelled).machine());
    }

    /** Checks the whole machine at a value. */
    TrialResult trial(double value) {
        progress.run();
        return check(session, value, siUnit(), () -> false);
    }

    /** Checks only some parts at a value, and only in some load cases. */
    TrialResult trial(double value, Set<String> parts, Predicate<String> loadCases) {
        progress.run();
        set(session, value, siUnit());
        return TrialResult.ofParts(value, session.checkParts(parts, loadCases));
    }

    /** Checks the whole machine at each value, on two threads if the machine is small enough. */
    List<TrialResult> trials(double[] values) {
        Unit unit = siUnit();
        return new TrialBatch(values, (target, value, cancelled) -> check(target, value, unit, cancelled))
                .run(session, Optional.ofNullable(spare), progress);
    }

    /** Returns its value in the model, in SI, if it has one. */
    public OptionalDouble present() {
        return typedFigure().stream().mapToDouble(Figure::value).findFirst();
    }

    private Optional<Figure> figure(PartResult machine) {
        return machine.withInnerParts().stream()
                .filter(part -> path.startsWith(part.path()))
                .flatMap(part -> part.inputs().stream())
                .filter(figure -> figure.path().equals(path))
                .findFirst();
    }

    /** @throws StudyError if it is a parameter with no value, whose dimension is then unknown */
    public Unit siUnit() {
        Measure measure = input.measure();
        if (measure != null) {
            return Units.si(measure);
        }
        Figure figure = typedFigure()
                .orElseThrow(() -> new StudyError(path + " needs a value to start from, which gives its dimension"));
        return new Unit(figure.siUnit(), 1, figure.quantity().dimension());
    }

    public Unit unitIn(UnitSystem system) {
        Measure measure = input.measure();
        Unit usual = measure == null ? system.unit(siUnit().dimension()) : system.unit(measure);
        // Only its unit tells that a parameter is a pressure and not a stress, or an angle and not a number.
        return measure != null
                ? usual
                : typedUnit()
                        .flatMap(own -> Stream.of(Measure.PRESSURE, Measure.ANGLE, Measure.DISTANCE)
                                .filter(kind -> Stream.of(UnitSystem.values())
                                        .anyMatch(any -> any.unit(kind).symbol().equals(own.symbol())))
                                .map(system::unit)
                                .findFirst())
                        .orElse(usual);
    }

    /** Returns the unit that it is typed in, if it is a plain amount. */
    public Optional<Unit> typedUnit() {
        Matcher plain = PLAIN.matcher(typed);
        try {
            return plain.matches()
                    ? Optional.of(Units.parse(plain.group(1)))
                            .filter(unit -> unit.dimension().equals(siUnit().dimension()))
                    : Optional.empty();
        } catch (QuantityException noPlainUnit) {
            return Optional.empty();
        }
    }

    /** Reads an amount that the user has typed for it, as it would be read in the file, and returns it in SI. */
    public double read(String text) {
        Unit unit = siUnit();
        session.set(element, input.name(), text);
        Figure figure = figure(session.asTyped())
                .orElseThrow(() -> new StudyError(path + ": "
                        + TrialResult.firstError(
                                        session.check(() -> false).machine().problems())
                                .map(Problem::message)
                                .orElse("'" + text + "' has no value")));
        if (!figure.quantity().dimension().equals(unit.dimension())) {
            throw new StudyError(
                    "'" + text + "' is " + figure.quantity().dimension().noun() + ", but " + path + " is "
                            + unit.dimension().noun());
        }
        return figure.value();
    }
}
