package org.staybolt.evaluation.internal.shapes;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.staybolt.evaluation.internal.figures.Evaluation;
import org.staybolt.evaluation.internal.figures.Inputs;
import org.staybolt.evaluation.internal.figures.Materials;
import org.staybolt.evaluation.internal.figures.NodeSubject;
import org.staybolt.evaluation.internal.figures.SolverInputs;
import org.staybolt.evaluation.internal.figures.Work;
import org.staybolt.evaluation.internal.sheets.AbsentFigure;
import org.staybolt.evaluation.internal.sheets.MassSlot;
import org.staybolt.evaluation.internal.sheets.RuleSheet;
import org.staybolt.evaluation.internal.tree.InputFault;
import org.staybolt.evaluation.internal.tree.Node;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.sketches.Body;
import org.staybolt.evaluation.sketches.PartShape;
import org.staybolt.evaluation.sketches.Suggestion;
import org.staybolt.model.Group;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.schema.Input;
import org.staybolt.solids.ImpossibleShape;
import org.staybolt.solids.Vector;

/**
 * The solid of one part, in its own coordinates, and the mass of one copy of it.
 *
 * @param lack why it has no mass, or only some of it; else empty
 * @param drawn its scenery and marks, which are made only for a drawing
 * @param reads the figures that the mass was worked out from
 */
record PartSolid(
        List<Body> bodies,
        List<Supplier<Body>> drawn,
        Set<PartShape.Trait> traits,
        List<Suggestion> suggestions,
        String lack,
        double mass,
        Vector centre,
        SolverInputs reads) {
    static final class Maker extends Work<PartSolid> {
        private final boolean keepsBodies;

        Maker(boolean keepsBodies) {

            this.keepsBodies = keepsBodies;
        }

        @Override
        public String name() {
            return MassSlot.OWN;
        }

        @Override
        protected PartSolid compute(Evaluation evaluation, Node node) {
            try {
                PartSolid solid = make(evaluation, node);
                return keepsBodies
                        ? solid
                        : new PartSolid(
                                List.of(),
                                List.of(),
                                solid.traits,
                                List.of(),
                                solid.lack,
                                solid.mass,
                                solid.centre,
                                solid.reads);
            } catch (ImpossibleShape e) {
                return none(e);
            } catch (AbsentFigure absent) {
                ImpossibleShape shape = absent.shape;
                return shape != null
                        ? none(shape)
                        : none("it has no solid" + (absent.reason.isEmpty() ? "" : ": " + absent.reason));
            }
        }
    }

    private static final Maker SLOT = new Maker(true);
    private static final Maker MASS = new Maker(false);

    /** @throws InputFault if an input that it needs is bad, or its provider throws */
    static PartSolid of(Evaluation evaluation, Node node) {
        return evaluation.outcome(node, SLOT).require();
    }

    /** Gives the part's solid without its bodies. Every check weighs every engine, and their thousands of stays and rivets would fill the memory. */
    static PartSolid massOf(Evaluation evaluation, Node node) {
        return evaluation.outcome(node, evaluation.keepsSolids ? SLOT : MASS).require();
    }

    static PartSolid none(String lack) {
        return none(lack, Set.of());
    }

    private static PartSolid none(ImpossibleShape shape) {
        return none(
                "its sizes make no solid: " + shape.getMessage(),
                shape.isTooLarge() ? Set.of(PartShape.Trait.TOO_LARGE) : Set.of());
    }

    private static PartSolid none(String lack, Set<PartShape.Trait> traits) {
        return new PartSolid(List.of(), List.of(), traits, List.of(), lack, 0, Vector.ZERO, new SolverInputs());
    }

    private static PartSolid make(Evaluation evaluation, Node node) {
        node.requireSound();
        if (node.rules.sheets.stream().allMatch(sheet -> sheet.solids.isEmpty())
                && !(node.element instanceof Group && node.rules.checks.isEmpty())) {
            return none("its type describes no solid");
        }
        SolidCollector.Drafts drafts = new SolidCollector.Drafts();
        SolverInputs reads = new SolverInputs();
        // What a part holds that is no part, such as a wheel on a shaft, may add to its solid.
        for (Node element : Stream.concat(
                        Stream.of(node), node.children().stream().filter(child -> child.part != child))
                .toList()) {
            for (RuleSheet sheet : element.rules.sheets) {
                NodeSubject subject = new NodeSubject(evaluation, element, sheet, reads);
                sheet.solids.forEach(
                        shape -> shape.accept(subject, new SolidCollector(subject, drafts, drafts.guesses)));
            }
        }
        Input paired = node.rules.coreInput(ModelPackage.Literals.PART__PAIRED);
        String choice = paired == null ? null : Inputs.choice(node, paired);
        if ("true".equals(choice)) {
            drafts.traits.add(PartShape.Trait.PAIRED);
        } else if (choice != null) {
            drafts.traits.remove(PartShape.Trait.PAIRED);
        }
        return weighed(evaluation, node, drafts, reads);
    }

    private static PartSolid weighed(
            Evaluation evaluation, Node node, SolidCollector.Drafts drafts, SolverInputs reads) {
        String lack = "";
        double mass = drafts.mass;
        Vector moment = drafts.moment;
        for (SolidCollector.Draft draft :
                drafts.bodies.stream().filter(SolidCollector.Draft::weighed).toList()) {
            try {
                if (!drafts.guesses.isEmpty()) {
                    throw new AbsentFigure(SizeReader.words(drafts.guesses, node));
                }
                Figure density = evaluation
                        .materials
                        .property(node, draft.materialInput(), "density")
                        .require();
                reads.note(node, draft.materialInput() + ".density", density);
                double own = density.value() * draft.solid().volume();
                mass += own;
                moment = moment.plus(draft.solid().centroid().times(own));
            } catch (AbsentFigure absent) {
                lack = absent.reason;
            }
        }
        List<Suggestion> suggestions = drafts.bodies.stream()
                .flatMap(draft -> draft.guesses().stream())
                .distinct()
                .toList();
        return new PartSolid(
                drafts.bodies.stream()
                        .map(draft -> body(evaluation, node, draft))
                        .toList(),
                drafts.drawn,
                Set.copyOf(drafts.traits),
                suggestions,
                lack.isEmpty() ? drafts.lack : lack,
                lack.isEmpty() ? mass : 0,
                mass > 0 ? moment.times(1 / mass) : Vector.ZERO,
                reads);
    }

    private static Body body(Evaluation evaluation, Node node, SolidCollector.Draft draft) {
        Body.Kind kind = draft.guesses().isEmpty() ? Body.Kind.GIVEN : Body.Kind.SUGGESTED;
        try {
            Materials.Chain material = evaluation.materials.of(node, draft.materialInput());
            return new Body(draft.name(), draft.solid(), kind, material.name(), Materials.kind(material));
        } catch (AbsentFigure | InputFault unknown) {
            return new Body(draft.name(), draft.solid(), kind, "", "");
        }
    }

    /** Counts its copies in the part around it. */
    int copies() {
        return traits.contains(PartShape.Trait.PAIRED) ? 2 : 1;
    }
}
