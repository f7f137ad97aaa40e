package org.staybolt.ui.editor.studies;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.staybolt.editing.DocumentContent;
import org.staybolt.model.Machine;
import org.staybolt.model.Parameter;
import org.staybolt.model.Section;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Tree;
import org.staybolt.studies.FixSearch;
import org.staybolt.ui.editor.state.EditorState;
import org.staybolt.ui.editor.state.FormField;
import org.staybolt.units.quantity.UnitSystem;
import org.staybolt.workspace.Machines;

/** Looks for what would fix a failing part. It works on a copy of the document, so it may do so on any thread. */
public final class FixOffers {
    private static final int MOST = 4;

    /**
     * @param place is that of the element, and is the same in the copy and in the document
     * @param text is the value that fixes the part; empty if none was sought
     */
    public record Fix(String place, Input input, String words, String text) {
        public FormField in(Machine machine) {
            return new FormField(place.isEmpty() ? machine : EcoreUtil.getEObject(machine, place), input);
        }
    }

    private final byte[] bytes;
    private final Path place;
    private final UnitSystem units;

    public FixOffers(EditorState editing) {
        bytes = editing.document.content().bytes();
        place = editing.location();
        units = editing.results.units();
    }

    private Optional<FixSearch> search(Runnable step) {
        return DocumentContent.of(bytes, Machines.checker().types()) instanceof DocumentContent.Model model
                ? Optional.of(new FixSearch(Machines.checker(), model.file().locatedAt(place), step))
                : Optional.empty();
    }

    List<Fix> of(String part, Runnable step) {
        return search(step).stream()
                .flatMap(search -> search.fixes(part, units, MOST).stream())
                .map(found -> fix(part, found.candidate(), found.text()))
                .toList();
    }

    public Optional<Fix> likeliest(String part, Runnable step) {
        return search(step)
                .flatMap(search -> search.candidates(part).stream().findFirst())
                .map(candidate -> fix(part, candidate, ""));
    }

    private static Fix fix(String part, FixSearch.Candidate candidate, String text) {
        EObject element = candidate.element();
        // A section has no name of its own, so it goes by that of its step, its piece or its part.
        EObject named = element instanceof Section ? element.eContainer() : element;
        String what = element instanceof Parameter
                ? Tree.name(element)
                : candidate.input().label() + (Tree.path(named).equals(part) ? "" : " of " + Tree.name(named));
        return new Fix(
                EcoreUtil.getRelativeURIFragmentPath(EcoreUtil.getRootContainer(element), element),
                candidate.input(),
                what + ": " + candidate.input().textOf(element) + " → " + text,
                text);
    }
}
