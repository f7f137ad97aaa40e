package org.staybolt.ui.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.EditorPart;
import org.staybolt.editing.Content;
import org.staybolt.editing.Document;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.file.UnreadableFile;
import org.staybolt.ui.widgets.Actions;
import org.staybolt.ui.widgets.Theme;
import org.staybolt.workspace.Findings;
import org.staybolt.workspace.Machines;
import org.staybolt.workspace.Recovery;

/** The editor of a {@code .machine} file. The workbench calls {@code init} and {@code createPartControl} before all else. */
@NonNullByDefault({})
public final class MachineEditor extends EditorPart {
    public static final String ID = "org.staybolt.ui.editor";

    private byte[] opened;
    /** Why the file cannot be shown; else empty. */
    private String trouble = "";

    private Editing editing;
    private Storage storage;
    private EditorPages pages;
    private EditorBar bar;
    private Banner banner;
    private IAction undo;
    private IAction redo;

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
        setPartName(input.getName());
        IFile file = ((MachineInput) input).file();
        if (file.getLocation() == null) {
            trouble = "its project has been deleted";
            return;
        }
        try {
            opened = MachineFile.bytesOf(Machines.location(file));
        } catch (UnreadableFile e) {
            // Unsaved work on a file that has gone since must still come back.
            trouble = Recovery.exists(file) ? "" : e.getMessage();
            opened = new byte[0];
        }
    }

    @Override
    public void createPartControl(Composite parent) {
        if (!trouble.isEmpty()) {
            MissingFilePage.show(parent, this, trouble);
            return;
        }
        Composite body = Theme.panel(parent, 1, 0);
        ((GridLayout) body.getLayout()).verticalSpacing = 0;
        Composite top = Theme.panel(body, 5, 4);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(top);
        banner = new Banner(body);
        Document document = new Document(opened, Machines.checker());
        storage = new Storage(
                ((MachineInput) getEditorInput()).file(), opened, document, body, banner, this::stateChanged);
        editing = new Editing(document, body, () -> Machines.location(file()), this::stateChanged);
        bar = new EditorBar(top, editing, () -> getSite().getPage().saveEditor(this, false));
        pages = new EditorPages(body, editing);
        undo = Actions.of("&Undo", editing::undo);
        redo = Actions.of("&Redo", editing::redo);
        activate();
        document.onChange(edits -> stateChanged());
        stateChanged();
    }

    /** Editors of one kind share their action bars, so each sets its own handlers when it becomes active. */
    void activate() {
        IActionBars bars = getEditorSite().getActionBars();
        bars.setGlobalActionHandler(ActionFactory.UNDO.getId(), undo);
        bars.setGlobalActionHandler(ActionFactory.REDO.getId(), redo);
        bars.setGlobalActionHandler(
                ActionFactory.CUT.getId(), byFocus(Text::cut, Combo::cut, StyledText::cut, pages.commands::cut));
        bars.setGlobalActionHandler(
                ActionFactory.COPY.getId(), byFocus(Text::copy, Combo::copy, StyledText::copy, pages.commands::copy));
        bars.setGlobalActionHandler(
                ActionFactory.PASTE.getId(),
                byFocus(Text::paste, Combo::paste, StyledText::paste, pages.commands::paste));
        bars.updateActionBars();
    }

    private static IAction byFocus(
            Consumer<Text> inText, Consumer<Combo> inCombo, Consumer<StyledText> inSource, Runnable inTree) {
        return Actions.of("", () -> {
            Control focus = Display.getCurrent().getFocusControl();
            if (focus instanceof Text text) {
                inText.accept(text);
            } else if (focus instanceof Combo combo) {
                inCombo.accept(combo);
            } else if (focus instanceof StyledText source) {
                inSource.accept(source);
            } else if (focus instanceof org.eclipse.swt.widgets.Tree) {
                inTree.run();
            }
        });
    }

    private void stateChanged() {
        if (pages != null) {
            bar.refresh(isDirty());
            undo.setText("&Undo " + editing.document.undoLabel().orElse(""));
            undo.setEnabled(editing.document.undoLabel().isPresent() || editing.isTyping());
            redo.setText("&Redo " + editing.document.redoLabel().orElse(""));
            redo.setEnabled(editing.document.redoLabel().isPresent());
            firePropertyChange(PROP_DIRTY);
        }
    }

    /** Whether it shows a machine, and not why it cannot. Only then has it an editing, commands and a file. */
    public boolean isOpen() {
        return pages != null;
    }

    public Editing editing() {
        return editing;
    }

    public PartCommands commands() {
        return pages.commands;
    }

    public IFile file() {
        return storage.file;
    }

    /** What the line across the top says; empty if there is none. */
    public String notice() {
        return banner.message();
    }

    /** Shows the part and the field of a problem, or its line if only the source can show it. */
    public void reveal(IMarker marker) {
        editing.commit();
        Optional<EObject> element = editing.document
                .machine()
                .map(machine -> Editing.nearest(machine, marker.getAttribute(Findings.PATH, "")));
        if (element.isPresent()
                && editing.document.content() instanceof Content.Model model
                && model.file().flaws(element.get()).isEmpty()) {
            pages.reveal(element.get(), marker.getAttribute(Findings.INPUT, ""));
        } else {
            pages.showLine(marker.getAttribute(IMarker.LINE_NUMBER, 1));
        }
    }

    @Override
    public boolean isDirty() {
        return pages != null && (editing.document.isDirty() || editing.isTyping());
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        editing.commit();
        if (!storage.save(storage.file) && monitor != null) {
            monitor.setCanceled(true);
        }
    }

    @Override
    public boolean isSaveAsAllowed() {
        return isOpen();
    }

    @Override
    public void doSaveAs() {
        editing.commit();
        FileDialog dialog = new FileDialog(getSite().getShell(), SWT.SAVE);
        dialog.setText("Save As");
        dialog.setOverwrite(true);
        dialog.setFileName(file().getName());
        dialog.setFilterPath(Machines.location(file()).getParent().toString());
        Optional.ofNullable(dialog.open()).map(Path::of).ifPresent(this::saveAs);
    }

    /** Another tab on that file is closed, so that each file has one. Its unsaved work is never written over. */
    public void saveAs(Path place) {
        editing.commit();
        try {
            List<IEditorReference> others = othersOn(place);
            if (others.stream().anyMatch(IEditorReference::isDirty)) {
                banner.show("Not saved: " + place.getFileName()
                        + " has unsaved changes in another tab. Save or close that first.");
            } else if (storage.save(Machines.at(place))) {
                getSite().getPage().closeEditors(others.toArray(IEditorReference[]::new), false);
                setInputWithNotify(new MachineInput(file()));
                setPartName(file().getName());
                editing.recheck();
            }
        } catch (CoreException e) {
            banner.show("Not saved: " + e.getStatus().getMessage());
        }
    }

    private List<IEditorReference> othersOn(Path place) throws PartInitException {
        List<IEditorReference> others = new ArrayList<>();
        for (IEditorReference other : getSite().getPage().getEditorReferences()) {
            if (other.getEditor(false) != this
                    && other.getEditorInput() instanceof MachineInput input
                    && input.isAt(place)) {
                others.add(other);
            }
        }
        return others;
    }

    @Override
    public void setFocus() {
        if (isOpen()) {
            pages.focus();
        }
    }

    /** By now the user has saved the work or chosen to give it up. A crash does not come here. */
    @Override
    public void dispose() {
        if (storage != null) {
            storage.updateCopy(false);
        }
        super.dispose();
    }
}
