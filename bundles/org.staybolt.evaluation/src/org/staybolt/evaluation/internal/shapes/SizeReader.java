package org.staybolt.evaluation.internal.shapes;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.eclipse.emf.ecore.EReference;
import org.staybolt.checks.OfferName;
import org.staybolt.checks.Sizes;
import org.staybolt.checks.Subject;
import org.staybolt.evaluation.internal.figures.NodeSubject;
import org.staybolt.evaluation.internal.sheets.AbsentFigure;
import org.staybolt.evaluation.internal.sheets.Namespace;
import org.staybolt.evaluation.internal.tree.Node;
import org.staybolt.evaluation.sketches.Suggestion;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Tree;
import org.staybolt.units.Measure;

/** Reads sizes for one part, and notes those that are only suggested. */
class SizeReader implements Sizes {
    private static final double ROUND_OFF = 1e-9;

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

    @Override
    public Optional<Subject> offerer(OfferName name) {
        return nearestOffering(name.id());
    }

    @Override
    public Optional<Subject> offerer(String name) {
        Optional<Subject> found = nearestOffering(name);
        if (found.isEmpty()) {
            part.evaluation.rulebooks.requireOffered(name);
        }
        return found;
    }

    private Optional<Subject> nearestOffering(String name) {
        return part.nearest(around -> around.rules.names.offerOf(name) != null);
    }

    @Override
    public double offered(OfferName name) {
        return read(offerer(name).orElseThrow(() -> notOffered(name.id())), name.id());
    }

    @Override
    public double offered(String name) {
        return read(offerer(name).orElseThrow(() -> notOffered(name)), name);
    }

    private static AbsentFigure notOffered(String name) {
        return new AbsentFigure("no part around it offers " + name);
    }

    @Override
    public double offered(Subject other, OfferName name) {
        return read(other, name.id());
    }

    @Override
    public double offered(Subject other, String name) {
        if (!other.defines(name) && ((NodeSubject) other).node.rules.names.offerOf(name) == null) {
            part.evaluation.rulebooks.requireOffered(name);
        }
        return read(other, name);
    }

    /** Reads any figure of another part, and takes over the suggestions that it rests on. */
    private double read(Subject other, String name) {
        Node node = ((NodeSubject) other).node;
        Namespace.Offer offer = node.rules.names.offerOf(name);
        if (offer == null) {
            if (other.defines(name)) {
                return other.number(name);
            }
            throw new AbsentFigure(node.path + " offers no " + name);
        }
        NodeSubject offerer = new NodeSubject(part.evaluation, node, offer.sheet(), null);
        double offered = offer.figure().applyAsDouble(offerer, new SizeReader(offerer, guesses));
        if (offerer.defines(name)
                && offerer.canWorkOut(name)
                && Math.abs(offerer.number(name) - offered) > ROUND_OFF * Math.abs(offered)) {
            throw new IllegalArgumentException("the offer " + name + " of " + node.path
                    + " differs from its figure of that name; give the offer a name of its own");
        }
        return offered;
    }

    /** Gives the paths of some suggested sizes, as a user would name them from a part. */
    static String words(List<Suggestion> guesses, Node from) {
        List<String> names = guesses.stream()
                .map(Suggestion::path)
                .map(path -> path.startsWith(from.path + ".") ? path.substring(from.path.length() + 1) : path)
                .distinct()
                .toList();
        return String.join(", ", names) + (names.size() == 1 ? " is" : " are") + " not given";
    }
}
