package org.staybolt.documents.wording;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.checks.AuthorUnits;
import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.Origin;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.units.Measure;
import org.staybolt.units.expression.Builtin;
import org.staybolt.units.expression.Expression;
import org.staybolt.units.expression.Printer;
import org.staybolt.units.quantity.Numbers;
import org.staybolt.units.quantity.Unit;
import org.staybolt.units.quantity.UnitSystem;
import org.staybolt.units.quantity.Units;

/** The words and numbers of one figure's working, for any kind of report. */
public final class Working {
    public static final String DISCLAIMER = "Staybolt is a calculation aid, not a certification.";

    /** One more than results have, so that a calculator arrives at the result that is printed. */
    private static final int DIGITS = 5;

    private Working() {}

    /** Returns the letter, the formula, the numbers put in and the result, without those that would only repeat another. */
    public static List<String> equation(Figure figure, UnitSystem units) {
        List<String> sides = new ArrayList<>(List.of(figure.letter()));
        if (figure.origin() instanceof Origin.Formula formula) {
            sides.add(Printer.print(formula.expression(), Expression.Name::text));
            sides.add(Printer.print(formula.expression(), numbers(formula, units)));
        } else if (figure.origin() instanceof Origin.Solved solved) {
            sides.add(solved.method());
        }
        sides.addAll(results(figure, units));
        List<String> distinct = new ArrayList<>();
        sides.stream().filter(side -> !distinct.contains(side)).forEach(distinct::add);
        return distinct;
    }

    /** Returns what to put in for each name of a formula: an amount, or a bare number in the author's units. */
    public static Function<Expression.Name, String> numbers(Origin.Formula formula, UnitSystem units) {
        Map<String, String> numbers = new HashMap<>();
        AuthorUnits author = formula.units();
        for (Origin.Operand operand : formula.operands()) {
            Figure figure = operand.figure();
            Measure measure = figure.measure();
            Unit unit = measure == null ? figure.unit(units) : units.workingUnit(measure);
            numbers.put(
                    operand.letter(),
                    author == null ? unit.format(figure.value(), DIGITS) : inAuthorUnits(figure, author));
        }
        return name -> numbers.getOrDefault(name.text(), "π");
    }

    /** Returns the text of a literal, or of a name whose number is put in, or else an empty text. */
    public static String amount(Expression expression, @Nullable Function<Expression.Name, String> numbers) {
        if (expression instanceof Expression.Literal literal) {
            return literal.text().replaceAll("(?<=[msWP])2\\b", "²");
        }
        return expression instanceof Expression.Name name && numbers != null ? numbers.apply(name) : "";
    }

    /** Tells whether it needs brackets as a factor or a later term. */
    public static boolean needsBrackets(Expression factor, @Nullable Function<Expression.Name, String> numbers) {
        return factor instanceof Expression.Binary binary && binary.isSum()
                || factor instanceof Expression.Call call && call.function() == Builtin.SUM
                || factor instanceof Expression.Negation
                || amount(factor, numbers).startsWith("-");
    }

    /** Tells whether it can be raised to a power without brackets. */
    public static boolean isBareBase(Expression base, @Nullable Function<Expression.Name, String> numbers) {
        return (base instanceof Expression.Name || base instanceof Expression.Literal)
                && amount(base, numbers).matches("[\\d.π]*");
    }

    /** Returns a worked figure's label, with its source. */
    public static String caption(Figure step) {
        return step.label() + (source(step).isEmpty() ? "" : " (" + source(step) + ")");
    }

    /** Returns a given figure's label, and where it comes from. */
    public static String meaning(Figure given, PartResult part, UnitSystem units) {
        String provenance = provenance(given, part, units);
        return given.label() + (provenance.isEmpty() ? "" : "; " + provenance);
    }

    /** Returns the result in the user's units, after that in the author's if he has his own. */
    public static List<String> results(Figure figure, UnitSystem units) {
        AuthorUnits author = figure.origin() instanceof Origin.Formula formula ? formula.units() : null;
        Measure measure = figure.measure();
        if (author != null && measure != null) {
            String symbol = switch (measure) {
                case LENGTH, DISTANCE -> author.length();
                case AREA -> author.length() + "2";
                case FORCE -> author.force();
                case STRESS, PRESSURE -> author.force() + "/" + author.length() + "2";
                default -> figure.unit(units).symbol();
            };
            return Stream.of(Units.parse(symbol).format(figure.value(), 4), figure.format(units))
                    .distinct()
                    .toList();
        }
        return List.of(figure.format(units));
    }

    private static String inAuthorUnits(Figure figure, AuthorUnits author) {
        return Numbers.round(
                figure.value()
                        / Origin.Formula.unitSize(author, figure.quantity().dimension()),
                DIGITS);
    }

    /** Returns the source of a worked figure, and the units that its formula needs. */
    public static String source(Figure figure) {
        List<String> words = new ArrayList<>();
        if (figure.origin() instanceof Origin.Formula formula) {
            Optional.ofNullable(formula.source()).ifPresent(source -> words.add(source.citation()));
            Optional.ofNullable(formula.units())
                    .ifPresent(author -> words.add("in " + author.length() + " and " + author.force()));
        } else if (figure.origin() instanceof Origin.Solved solved) {
            Optional.ofNullable(solved.source()).ifPresent(source -> words.add(source.citation()));
        }
        return String.join("; ", words);
    }

    /** Returns the origin of a figure that a part starts from. */
    public static String provenance(Figure figure, PartResult part, UnitSystem units) {
        Origin origin = figure.origin();
        if (origin instanceof Origin.Listed listed) {
            return listed.material() + ": " + listed.source();
        }
        if (!figure.part().equals(part.path())) {
            return figure.path() + readingOf(figure) + limitOf(figure, units);
        }
        if (origin instanceof Origin.Typed typed) {
            return typed(figure, typed, units);
        }
        if (origin instanceof Origin.Taken taken) {
            Figure from = taken.from();
            return from.origin() instanceof Origin.Listed
                    ? provenance(from, part, units)
                    : "taken from " + from.path() + readingOf(from);
        }
        return origin instanceof Origin.Standard ? "the default" : "worked out";
    }

    /** Returns how a limit that was worked out elsewhere came about, or an empty text for any other figure. */
    private static String limitOf(Figure figure, UnitSystem units) {
        return figure.strength() != null && figure.origin() instanceof Origin.Formula formula
                ? " = " + Printer.print(formula.expression(), numbers(formula, units)) + " (" + source(figure) + ")"
                : "";
    }

    /** Returns how a figure from elsewhere was understood where it was typed, in brackets, or an empty text if it was plain. */
    private static String readingOf(Figure figure) {
        Origin origin = figure.origin();
        while (true) {
            if (origin instanceof Origin.Taken taken) {
                origin = taken.from().origin();
            } else if (!(origin instanceof Origin.Typed typed)) {
                return "";
            } else if (!typed.reading().isEmpty() || typed.operands().size() != 1) {
                return typed.reading().isEmpty() ? "" : " (" + typed.reading() + ")";
            } else {
                origin = typed.operands().get(0).figure().origin();
            }
        }
    }

    private static String typed(Figure figure, Origin.Typed typed, UnitSystem units) {
        List<String> words = new ArrayList<>();
        if (!typed.text().replace(" ", "").equals(figure.format(units).replace(" ", ""))) {
            words.add("typed as " + typed.text());
        }
        if (!typed.reading().isEmpty()) {
            words.add(typed.reading());
        }
        typed.operands().stream()
                .filter(operand -> !operand.letter().equals(typed.text())
                        || !readingOf(operand.figure()).isEmpty())
                .forEach(operand -> words.add(
                        operand.letter() + " = " + operand.figure().format(units) + readingOf(operand.figure())));
        return String.join(", ", words);
    }

    /** Returns the closing line of a check: demand against limit. */
    public static String comparison(CheckResult check, UnitSystem units) {
        List<String> parts = comparisonParts(check, units);
        return check.demand().letter() + " = " + parts.get(0) + " " + parts.get(1) + " "
                + check.limit().letter() + " = " + parts.get(2);
    }

    /** Returns the demand, the sign and the limit, with enough digits to tell a demand that fails from its limit. */
    public static List<String> comparisonParts(CheckResult check, UnitSystem units) {
        Unit unit = check.demand().figure().unit(units);
        double demand = check.demand().figure().value();
        double limit = check.limit().figure().value();
        int digits = 4;
        while (check.fails()
                && digits < 12
                && demand > limit
                && unit.format(demand, digits).equals(unit.format(limit, digits))) {
            digits++;
        }
        String sign = check.strict() ? (check.fails() ? "≥" : "<") : (check.fails() ? ">" : "≤");
        return List.of(unit.format(demand, digits), sign, unit.format(limit, digits));
    }

    /** Returns the demand and the limit to three digits, as in "211 / 361 kgf/cm²". */
    public static String demandAndLimit(CheckResult check, UnitSystem units) {
        Unit unit = check.demand().figure().unit(units);
        return Numbers.round(unit.count(check.demand().figure().value()), 3) + " / "
                + unit.format(check.limit().figure().value(), 3);
    }

    /** Returns a text such as ", safety 4.21 against tearing", or an empty one if the safety is not known. */
    public static String safety(CheckResult check) {
        return check.safety().map(safety -> ", safety " + safety.words()).orElse("");
    }

    /** Returns a text for a column, such as "4.21 tearing", or an empty one if the safety is not known. */
    public static String briefSafety(CheckResult check) {
        return check.safety()
                .map(safety -> safety.figure() + " " + safety.against().id())
                .orElse("");
    }
}
