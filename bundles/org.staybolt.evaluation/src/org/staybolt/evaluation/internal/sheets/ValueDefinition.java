package org.staybolt.evaluation.internal.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.checks.AuthorUnits;
import org.staybolt.checks.Basis;
import org.staybolt.checks.Distribution;
import org.staybolt.checks.Purpose;
import org.staybolt.checks.Role;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.checks.ValueRule;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.Meaning;
import org.staybolt.units.Measure;
import org.staybolt.units.expression.Builtin;
import org.staybolt.units.expression.Expression;
import org.staybolt.units.quantity.Dimension;

/** One value's rule, as its provider has written it. */
public final class ValueDefinition extends FigureSlot implements ValueRule {
    public final String label;
    public final Measure measure;

    /** This is false if it is worked out only when something names it. */
    public boolean listed = true;

    /** For a series, this names the figure that counts its members, and otherwise it is empty. */
    public String count = "";

    /** For a rating, this gives the parts outside its own whose gaps withhold it too. */
    @Nullable
    public Function<Subject, List<Subject>> rated;

    public boolean isSize;

    public final RuleSheet sheet;
    public final List<ValueCase> cases = new ArrayList<>();
    public final Dimension dimension;

    public Figure.Title title;

    @Nullable
    public Source source;

    @Nullable
    public AuthorUnits units;

    private @Nullable Meaning meaning;

    private final String reportedName;
    private final boolean ownsLetter;
    private LinkedParts otherParts = LinkedParts.ANY;
    private String letter = "";

    ValueDefinition(RuleSheet sheet, String reportedName, String label, Measure measure, boolean ownsLetter) {
        super(sheet.book.size++);
        this.sheet = sheet;
        title = new Figure.Title(reportedName, "", label, measure);
        dimension = Dimension.of(measure);
        this.reportedName = reportedName;
        this.label = label;
        this.measure = measure;
        this.ownsLetter = ownsLetter;
        sheet.definitions.add(this);
    }

    @Override
    public String name() {
        return reportedName.isEmpty() ? letter : reportedName;
    }

    @Override
    public ValueRule from(Source newSource) {
        source = newSource;
        retitle();
        return this;
    }

    @Override
    public ValueRule onDemand() {
        listed = false;
        return this;
    }

    @Override
    public ValueRule rating(Function<Subject, List<Subject>> furtherParts) {
        rated = furtherParts;
        retitle();
        return this;
    }

    @Override
    public ValueRule serves(Purpose purpose, Basis basis) {
        meaning = new Meaning(purpose, basis);
        retitle();
        return this;
    }

    /** A rating with no stated basis has that of its source, or else counts as theory's, and so binds. */
    private void retitle() {
        Source cited = source;
        Meaning implied =
                rated == null ? null : new Meaning(Purpose.RATING, cited == null ? Basis.THEORY : cited.basis());
        title = new Figure.Title(name(), letter, label, measure, meaning == null ? implied : meaning);
    }

    @Override
    public ValueRule asSize() {
        isSize = true;
        return this;
    }

    @Override
    public ValueRule sharedAs(String name) {
        sheet.book.names.declare(name, this, false);
        return this;
    }

    /** Tells whether it has been given a formula, or is an input's rule, which may only say that there is none. */
    boolean isFinished() {
        return !letter.isEmpty() || !ownsLetter && count.isEmpty() && !cases.isEmpty();
    }

    @Override
    public ValueRule in(AuthorUnits newUnits) {
        units = newUnits;
        return this;
    }

    @Override
    public ValueRule forMaterials(String... kinds) {
        return forMaterialsOf("material", kinds);
    }

    @Override
    public ValueRule forMaterialsOf(String input, String... kinds) {
        return with(new ValueCase.ForMaterials(input, List.of(kinds)));
    }

    private ValueRule with(ValueCase next) {
        cases.add(next);
        return this;
    }

    @Override
    public ValueRule onlyWhen(Predicate<Subject> condition) {
        return absentWhen(condition.negate(), "");
    }

    @Override
    public ValueRule absentWhen(Predicate<Subject> condition, String reason) {
        return with(new ValueCase.Absent(condition, new AbsentFigure(reason)));
    }

    @Override
    public ValueRule unknownWhen(Predicate<Subject> condition, String reason) {
        return with(new ValueCase.Absent(condition, new AbsentFigure(reason, "", true)));
    }

    @Override
    public ValueRule refuseWhen(Predicate<Subject> condition, String input, String cause) {
        return with(new ValueCase.Refused(condition, input, cause));
    }

    @Override
    public ValueRule when(Predicate<Subject> condition, String formula) {
        Formula parsed = new Formula(Expression.parse(rightSide(formula)), Expression.Name::isPi);
        return with(new ValueCase.ByFormula(condition, parsed, sheet.targets));
    }

    @Override
    public void is(String formula) {
        when(part -> true, formula);
    }

    @Override
    public void sum(String formula, Function<Subject, List<Subject>> parts) {
        combine(Builtin.SUM, formula, parts);
    }

    @Override
    public void largest(String formula, Function<Subject, List<Subject>> parts) {
        combine(Builtin.MAX, formula, parts);
    }

    @Override
    public void smallest(String formula, Function<Subject, List<Subject>> parts) {
        combine(Builtin.MIN, formula, parts);
    }

    @Override
    public ValueRule over(EClass... types) {
        otherParts = LinkedParts.of(types);
        return this;
    }

    @Override
    public ValueRule over(Role role) {
        otherParts = LinkedParts.of(role);
        return this;
    }

    private void combine(Builtin function, String formula, Function<Subject, List<Subject>> parts) {
        with(new ValueCase.OverParts(function, rightSide(formula), parts, otherParts));
    }

    @Override
    public void solved(String newLetter, String method, ToDoubleFunction<Subject> solver) {
        setLetter(newLetter);
        with(new ValueCase.Solved(method, solver));
    }

    @Override
    public void peakOf(String newLetter, String method, Function<Subject, Distribution> solver) {
        setLetter(newLetter);
        with(new ValueCase.Peak(method, solver));
    }

    private String rightSide(String formula) {
        List<String> sides = RuleSheet.sides(formula);
        setLetter(sides.get(0));
        return sides.get(1);
    }

    private void setLetter(String newLetter) {
        if (letter.isEmpty() && ownsLetter) {
            sheet.letter(newLetter, this);
        } else if (!letter.isEmpty() && !letter.equals(newLetter)) {
            throw new IllegalArgumentException(name() + " has two letters: " + letter + " and " + newLetter);
        }
        letter = newLetter;
        retitle();
    }
}
