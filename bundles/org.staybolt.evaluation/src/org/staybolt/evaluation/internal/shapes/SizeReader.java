package org.staybolt.evaluation.internal.shapes;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.eclipse.emf.ecore.EReference;
import org.staybolt.checks.Sizes;
import org.staybolt.checks.Subject;
import org.staybolt.evaluation.internal.figures.NodeSubject;
import org.staybolt.evaluation.internal.sheets.AbsentFigure;
import org.staybolt.evaluation.internal.sheets.RuleSheet;
import org.staybolt.evaluation.internal.tree.Node;
import org.staybolt.evaluation.sketches.Suggestion;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Tree;
import org.staybolt.units.Measure;

/** Reads sizes for one part, and notes those that are only suggested. */
class SizeReader implements Sizes {
    final NodeSubject part;
    final List<Suggestion> guesses;

    SizeReader(NodeSubject part, List<Suggestion> guesses) {
        this.part = part;
        this.guesses = guesses;
    }

    @Override
    public double size(String input, DoubleSupplier suggestion) {
        return size(part, input, suggestion);
    }

    @Override
    public double size(Subject other, String input, DoubleSupplier suggestion) {
        Node node = ((NodeSubject) other).node;
        // A section that is left out is named like an input.
        if (!(node.element.eClass().getEStructuralFeature(input) instanceof EReference) && other.has(input)) {
            return other.number(input);
        }
        Input described = input.endsWith(".density")
                ? Input.of(ModelPackage.Literals.MATERIAL__DENSITY)
                : node.rules.input(input);
        Measure measure = described == null ? null : described.measure();
        double value = suggestion.getAsDouble();
        guesses.add(new Suggestion(Tree.join(other.path(), input), value, measure == null ? Measure.LENGTH : measure));
        return value;
    }

    /** A subtype's provider comes last, and has the last word. */
    private static Optional<RuleSheet> sheetOffering(Node node, String name) {
        return node.rules.sheets.stream()
                .filter(sheet -> sheet.offers.containsKey(name))
                .reduce((first, later) -> later);
    }

    @Override
    public Optional<Subject> offerer(String name) {
        for (Node around = part.node.parent; around != null; around = around.parent) {
            if (sheetOffering(around, name).isPresent()) {
                return Optional.of(part.of(around));
            }
        }
        return Optional.empty();
    }

    @Override
    public double offered(String name) {
        return offered(offerer(name).orElseThrow(() -> new AbsentFigure("no part around it offers " + name)), name);
    }

    @Override
    public double offered(Subject other, String name) {
        Node node = ((NodeSubject) other).node;
        RuleSheet sheet =
                sheetOffering(node, name).orElseThrow(() -> new AbsentFigure(node.path + " offers no " + name));
        NodeSubject offerer = new NodeSubject(part.evaluation, node, sheet, null);
        return Objects.requireNonNull(sheet.offers.get(name)).applyAsDouble(offerer, new SizeReader(offerer, guesses));
    }

    @Override
    public boolean offers(Subject other, String name) {
        return sheetOffering(((NodeSubject) other).node, name).isPresent();
    }

    /** The paths of some suggested sizes, as a user would name them from a part. */
    static String words(List<Suggestion> guesses, Node from) {
        List<String> names = guesses.stream()
                .map(Suggestion::path)
                .map(path -> path.startsWith(from.path + ".") ? path.substring(from.path.length() + 1) : path)
                .distinct()
                .toList();
        return String.join(", ", names) + (names.size() == 1 ? " is" : " are") + " not given";
    }
}
