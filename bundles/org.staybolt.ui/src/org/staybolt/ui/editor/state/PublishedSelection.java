package org.staybolt.ui.editor.state;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.staybolt.api.CheckedPart;
import org.staybolt.api.SelectedPart;
import org.staybolt.api.internal.PartView;
import org.staybolt.editing.DocumentContent;
import org.staybolt.model.Element;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.assignment.EditRefused;
import org.staybolt.model.schema.Tree;
import org.staybolt.model.schema.Types;

/** Publishes the rows that are selected in the tree, as {@link SelectedPart}s. The model itself stays private, so no edit can pass the undo history or the checks by. */
@NonNullByDefault({})
public final class PublishedSelection implements ISelectionProvider {
    private final EditorState editing;
    private final ListenerList<ISelectionChangedListener> listeners = new ListenerList<>();
    private List<EObject> rows = List.of();

    PublishedSelection(EditorState editing) {
        this.editing = editing;
    }

    public void publish(List<EObject> selected) {
        if (!selected.equals(rows)) {
            rows = selected;
            SelectionChangedEvent event = new SelectionChangedEvent(this, getSelection());
            listeners.forEach(listener -> listener.selectionChanged(event));
        }
    }

    @Override
    public ISelection getSelection() {
        return new StructuredSelection(
                rows.stream().map(row -> new SelectedElement(editing, row)).toList());
    }

    @Override
    public void setSelection(ISelection selection) {
        if (selection instanceof IStructuredSelection parts && parts.getFirstElement() instanceof SelectedPart part) {
            editing.selection.select(part.path());
        }
    }

    @Override
    public void addSelectionChangedListener(ISelectionChangedListener listener) {
        listeners.add(listener);
    }

    @Override
    public void removeSelectionChangedListener(ISelectionChangedListener listener) {
        listeners.remove(listener);
    }

    @NonNullByDefault
    private record SelectedElement(EditorState editing, EObject element) implements SelectedPart {
        @Override
        public String path() {
            return Tree.path(element);
        }

        @Override
        public String type() {
            return editing.document.content() instanceof DocumentContent.Model model
                    ? model.file().typeName(element)
                    : Types.id(element.eClass());
        }

        @Override
        public Optional<CheckedPart> results() {
            return Optional.ofNullable(editing.results.byPart().get(element))
                    .filter(result -> editing.results.isCurrent())
                    .map(result -> new PartView(result, editing.results.units()));
        }

        private EAttribute attribute(String name) {
            EAttribute attribute = Types.attribute(element.eClass(), name);
            if (attribute == null) {
                throw new IllegalArgumentException(type() + " has no input " + name);
            }
            return attribute;
        }

        @Override
        public Optional<String> input(String name) {
            return Optional.ofNullable((String) element.eGet(attribute(name)));
        }

        @Override
        public void set(String input, String text) {
            EAttribute attribute = attribute(input);
            editing.pending.commit();
            if (editing.document
                    .machine()
                    .filter(machine -> EcoreUtil.isAncestor(machine, element))
                    .isEmpty()) {
                throw new IllegalStateException("the part is no longer in its machine");
            }
            try {
                if (attribute == ModelPackage.Literals.ELEMENT__NAME) {
                    editing.edits.rename((Element) element, text);
                } else {
                    editing.document.type(element, attribute, text, null);
                }
            } catch (EditRefused e) {
                throw new IllegalArgumentException(e.getMessage(), e);
            }
        }
    }
}
