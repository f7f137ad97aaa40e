package org.staybolt.evaluation.internal.shapes;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.staybolt.checks.Modeller;
import org.staybolt.checks.Sizes;
import org.staybolt.checks.Subject;
import org.staybolt.evaluation.internal.figures.NodeSubject;
import org.staybolt.evaluation.internal.sheets.RuleSheet;
import org.staybolt.evaluation.internal.tree.Node;
import org.staybolt.evaluation.sketches.Body;
import org.staybolt.evaluation.sketches.PartShape;
import org.staybolt.evaluation.sketches.Suggestion;
import org.staybolt.model.schema.Tree;
import org.staybolt.solids.Contour;
import org.staybolt.solids.Solid;
import org.staybolt.solids.Vector;
import org.staybolt.solids.internal.Pieces;
import org.staybolt.units.Measure;

/** Collects what one provider says of a part's solid. */
final class SolidCollector extends SizeReader implements Modeller {
    /** A body before it is known whether its sizes are all given. It is weighed by the material that an input names. */
    record Draft(String name, Solid solid, String materialInput, boolean weighed, List<Suggestion> guesses) {}

    /** Holds what all providers of a part say. */
    static final class Drafts {
        final List<Draft> bodies = new ArrayList<>();
        /** These make the scenery and the marks. */
        final List<Supplier<Body>> drawn = new ArrayList<>();

        final List<Suggestion> guesses = new ArrayList<>();
        final Set<PartShape.Trait> traits = EnumSet.noneOf(PartShape.Trait.class);

        /** This is the sum of the masses that are known without a solid. */
        double mass;

        Vector moment = Vector.ZERO;

        String lack = "";
    }

    private final Drafts drafts;

    SolidCollector(NodeSubject part, Drafts drafts, List<Suggestion> guesses) {
        super(part, guesses);
        this.drafts = drafts;
    }

    @Override
    public void add(String name, Solid solid, String materialInput) {
        if (!part.node.part.rules.isMaterial(materialInput)) {
            throw new IllegalArgumentException("there is no material input " + materialInput);
        }
        if (!Pieces.of(solid).isEmpty()) {
            drafts.bodies.add(
                    new Draft(Objects.requireNonNull(name), solid, materialInput, guesses == drafts.guesses, guesses));
        }
    }

    public void scenery(Function<Sizes, Solid> solid) {
        later("scenery", Body.Kind.SCENERY, solid);
    }

    @Override
    public Sizes layout() {
        return new SizeReader(part, new ArrayList<>());
    }

    @Override
    public void mark(Function<Sizes, Solid> solid) {
        later("mark", Body.Kind.MARK, solid);
    }

    private void later(String name, Body.Kind kind, Function<Sizes, Solid> solid) {
        drafts.drawn.add(() -> new Body(name, Objects.requireNonNull(solid.apply(layout())), kind, "", ""));
    }

    @Override
    public Modeller weighing(double mass, Vector centre) {
        if (!(mass >= 0) || !Double.isFinite(mass + centre.length())) {
            throw new IllegalArgumentException("a mass must be finite and not negative, and so must its centre");
        }
        drafts.mass += mass;
        drafts.moment = drafts.moment.plus(centre.times(mass));
        return new SolidCollector(part, drafts, new ArrayList<>());
    }

    @Override
    public void paired() {
        drafts.traits.add(PartShape.Trait.PAIRED);
    }

    @Override
    public void hollow() {
        drafts.traits.add(PartShape.Trait.HOLLOW);
    }

    @Override
    public Contour section(Subject section) {
        Node node = ((NodeSubject) section).node;
        for (RuleSheet sheet : node.rules.sheets) {
            Function<Subject, Contour> outline = sheet.contour;
            if (outline != null) {
                return outline.apply(new NodeSubject(part.evaluation, node, sheet, null));
            }
        }
        double half = Math.sqrt(section.number("area")) / 2;
        guesses.add(new Suggestion(Tree.join(node.path, "outline"), 2 * half, Measure.LENGTH));
        return Contour.rectangle(-half, -half, half, half);
    }

    @Override
    public void lacks(String cause) {
        drafts.lack = cause;
    }
}
