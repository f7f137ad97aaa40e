package org.staybolt.ui.editor.form;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.staybolt.documents.wording.Working;
import org.staybolt.editing.CaseTargets;
import org.staybolt.evaluation.Glossary;
import org.staybolt.evaluation.results.CheckMessage;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.Origin;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.evaluation.results.Setting;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Tree;
import org.staybolt.ui.editor.state.EditorState;
import org.staybolt.units.quantity.UnitSystem;

/**
 * Holds what the latest check says about one input.  *
 *
 * @param value is evaluated, in the user's units; empty if there is none
 * @param inherited says where it comes from if it is left out, and is empty otherwise
 */
record FieldState(String value, String inherited, Optional<Problem> error, Glossary glossary) {
    static FieldState of(EditorState editing, EObject element, Input input) {
        Glossary glossary = editing.results.glossary(element);
        return editing.results
                .of(element)
                .map(part -> of(part, element, input, editing.results.units(), glossary))
                .orElse(new FieldState("", "", Optional.empty(), glossary));
    }

    private static FieldState of(PartResult part, EObject element, Input input, UnitSystem units, Glossary glossary) {
        String path = Tree.path(element);
        Optional<Problem> error = part.problems().stream()
                .filter(problem -> problem.kind() == Problem.Kind.ERROR
                        && problem.path().equals(path)
                        && problem.input().equals(input.name()))
                .findFirst();
        String name =
                input.attribute() == ModelPackage.Literals.PARAMETER__VALUE ? path : Tree.join(path, input.name());
        boolean leftOut = input.textOf(element) == null;
        for (Figure figure : part.inputs()) {
            if (figure.path().equals(name)) {
                return new FieldState(
                        figure.format(units), leftOut ? source(figure, part, units) : "", error, glossary);
            }
        }
        for (Setting setting : part.settings()) {
            if (leftOut && Tree.join(part.path(), setting.name()).equals(name)) {
                return new FieldState(words(input, setting), setting.how(), error, glossary);
            }
        }
        return new FieldState("", "", error, glossary);
    }

    /** Returns a sentence, if the one load case that is shown replaces what is typed. */
    static Optional<String> setByShownCase(EditorState editing, EObject element, Input input) {
        return editing.results.machine().shownCase().stream()
                .flatMap(shown -> editing.document.machine().stream()
                        .flatMap(machine -> machine.getCases().stream())
                        .filter(each -> Tree.name(each).equals(shown.name())))
                .flatMap(shown -> shown.getChanges().stream())
                .filter(change -> CaseTargets.of(change)
                        .filter(target -> target.element() == element && target.attribute() == input.attribute())
                        .isPresent())
                .findFirst()
                .map(change -> "The case that is shown, '" + Tree.name(change.eContainer()) + "', sets this to "
                        + change.getValue() + ".");
    }

    /** Returns the error's cause, without the quotation of the input that a message elsewhere needs. */
    Optional<String> cause() {
        return error.map(problem -> (problem.loadCase().isEmpty() ? "" : "in the case '" + problem.loadCase() + "': ")
                + glossary.cause(problem.cause()));
    }

    boolean isMissing() {
        return error.filter(problem -> problem.cause().code().equals(CheckMessage.MISSING_INPUT.code())
                        || problem.cause().code().equals(CheckMessage.MISSING_FIGURE.code()) && value.isEmpty())
                .isPresent();
    }

    private static String words(Input input, Setting setting) {
        return input.kind() == Input.Kind.CHOICE ? Glossary.option(setting.text()) : setting.text();
    }

    /** Says where an omitted input comes from. A step of the calculation is known in a form by its label, and not by its letter. */
    private static String source(Figure figure, PartResult part, UnitSystem units) {
        return figure.origin() instanceof Origin.Taken taken
                        && taken.from().part().equals(part.path())
                        && taken.from().name().equals(taken.from().letter())
                ? "taken from “" + taken.from().label() + "”"
                : Working.provenance(figure, part, units);
    }
}
