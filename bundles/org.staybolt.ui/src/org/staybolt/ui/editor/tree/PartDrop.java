package org.staybolt.ui.editor.tree;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.util.LocalSelectionTransfer;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerDropAdapter;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSourceAdapter;
import org.eclipse.swt.dnd.DragSourceEvent;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.dnd.TransferData;
import org.eclipse.swt.widgets.Display;
import org.staybolt.editing.InheritedSettings;
import org.staybolt.editing.TreeEdits;
import org.staybolt.model.Machine;
import org.staybolt.model.Part;
import org.staybolt.ui.editor.state.EditorState;

/** Moves parts by dragging them in the tree: onto an assembly, or between two rows. */
@NonNullByDefault({})
final class PartDrop extends ViewerDropAdapter {
    private final EditorState editing;
    private List<EObject> dragged = List.of();

    private PartDrop(TreeViewer viewer, EditorState editing) {
        super(viewer);
        this.editing = editing;
    }

    static void install(TreeViewer viewer, EditorState editing, Supplier<List<EObject>> selected) {
        PartDrop drop = new PartDrop(viewer, editing);
        Transfer[] local = {LocalSelectionTransfer.getTransfer()};
        viewer.addDragSupport(DND.DROP_MOVE, local, new DragSourceAdapter() {
            @Override
            public void dragStart(DragSourceEvent event) {
                drop.dragged =
                        selected.get().stream().filter(Part.class::isInstance).toList();
                event.doit = !drop.dragged.isEmpty();
            }

            @Override
            public void dragFinished(DragSourceEvent event) {
                drop.dragged = List.of();
            }
        });
        viewer.addDropSupport(DND.DROP_MOVE, local, drop);
    }

    @Override
    public boolean validateDrop(Object target, int operation, TransferData type) {
        return !dragged.isEmpty()
                && (target instanceof Part || target instanceof Machine)
                && dragged.stream().noneMatch(part -> EcoreUtil.isAncestor(part, (EObject) target));
    }

    @Override
    public boolean performDrop(Object data) {
        EObject target = (EObject) getCurrentTarget();
        int side = target instanceof Machine ? LOCATION_ON : getCurrentLocation();
        TreeEdits.Place place = switch (side) {
            case LOCATION_BEFORE -> TreeEdits.Place.before(target);
            case LOCATION_AFTER -> TreeEdits.Place.after(target);
            default -> TreeEdits.Place.at(target);
        };
        List<EObject> parts = dragged;
        // A refusal opens a dialog, which must wait until the pointer is released from the drag.
        Display.getCurrent().asyncExec(() -> editing.attempt(() -> move(parts, place)));
        return true;
    }

    private void move(List<EObject> parts, TreeEdits.Place place) {
        List<String> remarks = parts.stream()
                .flatMap(part -> InheritedSettings.lost(part, place.parent()).stream())
                .distinct()
                .toList();
        editing.edits.move(parts, place);
        PartCommands.tell(editing, remarks);
    }
}
