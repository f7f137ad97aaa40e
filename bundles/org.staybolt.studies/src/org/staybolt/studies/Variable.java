package org.staybolt.studies;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.evaluation.Checker;
import org.staybolt.evaluation.Session;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.MachineResult;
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

/** An input or parameter whose value is tried out. The model itself is never changed. */
public final class Variable {
    private static final Pattern PLAIN = Pattern.compile("\\s*-?[\\d.,/ ]+(\\S+)\\s*");

    private final Session session;
    private final EObject element;
    private final Input input;
    private final String path;
    private final String typed;
    private final List<Problem> warnings;

    private Runnable progress = () -> {};

    /** Make it on the thread that owns the model; it may then be used on another. */
    public Variable(Checker checker, MachineFile file, EObject element, Input input) {
        this(checker.open(file), element, input);
    }

    /** Another may use the session after {@link #present} has put it back. */
    Variable(Session session, EObject element, Input input) {
        this.session = session;
        this.element = element;
        this.input = input;
        path = element instanceof Parameter ? Tree.path(element) : Tree.join(Tree.path(element), input.name());
        typed = Objects.toString(input.textOf(element), "");
        warnings = element instanceof Parameter parameter ? ParameterWarnings.hiders(parameter, List.of()) : List.of();
        if (input.kind() != Input.Kind.QUANTITY) {
            throw new StudyError(path + " is not a quantity, so it cannot be varied");
        }
    }

    public String path() {
        return path;
    }

    /** @param listener told before each value is tried; it may throw to cancel */
    public Variable telling(Runnable listener) {
        progress = listener;
        return this;
    }

    /** Warnings that it does not reach the whole machine. */
    List<Problem> warnings() {
        return warnings;
    }

    /** Where a search starts if it has no value, or zero. */
    double usualSize() {
        return input.measure() == Measure.AGE ? UnitSystem.SI.unit(Measure.AGE).size() : 1;
    }

    Range range() {
        return input.range();
    }

    /** With the value that is in the model. */
    private PartResult asTyped() {
        return typedAs(typed.isEmpty() ? null : typed);
    }

    /** With no load case applied, since one may change this very input. */
    private PartResult typedAs(@Nullable String text) {
        session.set(element, input.name(), text);
        return session.asTyped();
    }

    private MachineResult with(String text) {
        session.set(element, input.name(), text);
        return session.check(() -> false).machine();
    }

    TrialResult trial(double value, Unit unit) {
        progress.run();
        return new TrialResult(
                value, with((unit.count(value) + " " + (unit.symbol().equals("1") ? "" : unit.symbol())).strip()));
    }

    /** Its value in the model, in SI, if it has one. */
    public OptionalDouble present() {
        return figure(asTyped()).stream().mapToDouble(Figure::value).findFirst();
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
        Figure figure = figure(asTyped())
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

    /** The unit that it is typed in, if it is a plain amount. */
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

    /** An amount that the user has typed for it, in SI. It is read as it would be in the file. */
    public double read(String text) {
        Unit unit = siUnit();
        Figure figure = figure(typedAs(text))
                .orElseThrow(() -> new StudyError(path + ": "
                        + TrialResult.firstError(with(text))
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
