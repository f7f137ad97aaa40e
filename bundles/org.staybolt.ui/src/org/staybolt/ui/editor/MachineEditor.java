package org.staybolt.ui.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;
import org.staybolt.editing.Document;
import org.staybolt.editing.DocumentContent;
import org.staybolt.model.Machine;
import org.staybolt.model.file.AtomicFile;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.file.UnreadableFile;
import org.staybolt.model.schema.Tree;
import org.staybolt.ui.editor.state.Ancestors;
import org.staybolt.ui.editor.state.EditorState;
import org.staybolt.ui.editor.studies.FixOffers;
import org.staybolt.ui.editor.tree.PartCommands;
import org.staybolt.ui.widgets.FilePrompts;
import org.staybolt.ui.widgets.LongWork;
import org.staybolt.ui.widgets.MainWindow;
import org.staybolt.ui.widgets.Theme;
import org.staybolt.workspace.Machines;
import org.staybolt.workspace.ProblemMarkers;
import org.staybolt.workspace.Recovery;

/** Edits a {@code .machine} file. The workbench calls {@code init} and {@code createPartControl} before all else. */
@NonNullByDefault({})
public final class MachineEditor extends EditorPart {
    public static final String ID = "org.staybolt.ui.editor";

    private byte[] opened;
    /** Says why the file cannot be shown, and is empty if it can. */
    private String trouble = "";

    private EditorState editing;
    private FileSynchroniser storage;
    private EditorPages pages;
    private EditorBar bar;
    private Banner banner;

    /** Opens a file in its tab. The result is empty if the file cannot be shown, and the user is then told why. */
    public static Optional<MachineEditor> open(IFile file) {
        try {
            IEditorPart opened = MainWindow.page().openEditor(new MachineInput(file), ID);
            Optional.ofNullable(file.getLocation()).ifPresent(place -> RecentFiles.note(place.toPath()));
            return ifOpen(opened);
        } catch (PartInitException e) {
            MainWindow.showError("Cannot open " + file.getName(), e);
            return Optional.empty();
        }
    }

    /** Returns the active editor, if it shows a machine. */
    public static Optional<MachineEditor> active() {
        return ifOpen(MainWindow.page().getActiveEditor());
    }

    /** Returns a part of the workbench as a machine editor, if it is one and shows a machine. */
    public static Optional<MachineEditor> ifOpen(Object part) {
        return part instanceof MachineEditor editor && editor.isOpen() ? Optional.of(editor) : Optional.empty();
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
        setPartName(input.getName());
        IFile file = ((MachineInput) input).file();
        if (file.getLocation() == null) {
            trouble = "it has been renamed, or its project has been deleted";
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
        Composite top = Theme.panel(body, 6, 4);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(top);
        banner = new Banner(body);
        Document document = new Document(opened, Machines.checker());
        storage = new FileSynchroniser(
                ((MachineInput) getEditorInput()).file(), opened, document, body, banner, this::stateChanged);
        editing = new EditorState(document, getSite(), body, () -> Machines.location(file()), this::stateChanged);
        bar = new EditorBar(top, editing, () -> getSite().getPage().saveEditor(this, false));
        pages = new EditorPages(body, editing);
        getSite().setSelectionProvider(editing.published);
        document.onChange(edits -> {
            stateChanged();
            // The history takes note of an undo or a redo only after the edits are told.
            body.getDisplay().asyncExec(() -> {
                if (!body.isDisposed()) {
                    bar.refresh(isDirty());
                }
            });
        });
        stateChanged();
    }

    private void stateChanged() {
        if (pages != null) {
            bar.refresh(isDirty());

            firePropertyChange(PROP_DIRTY);
        }
    }

    /** Tells whether it shows a machine, and not why it cannot. Only then has it an editing, commands and a file. */
    public boolean isOpen() {
        return pages != null;
    }

    public EditorState editing() {
        return editing;
    }

    public PartCommands commands() {
        return pages.commands;
    }

    /** Puts the caret in the search field of the page that is on view. */
    public void find() {
        pages.find();
    }

    public void offerEarlierVersions() {
        HistoryDialog.restore(getSite().getShell(), this);
    }

    public void showIn3D() {
        pages.showScene();
    }

    public IFile file() {
        return storage.file;
    }

    /** Returns what the line across the top says; empty if there is none. */
    public String notice() {
        return banner.message();
    }

    /** Shows the part and the field of a problem, or its line if only the source can show it. */
    public void reveal(IMarker marker) {
        editing.pending.commit();
        Optional<EObject> element = editing.document
                .machine()
                .map(machine -> Ancestors.nearest(machine, marker.getAttribute(ProblemMarkers.PATH, "")));
        if (element.isPresent()
                && editing.document.content() instanceof DocumentContent.Model model
                && model.file().flaws(element.get()).isEmpty()) {
            String input = marker.getAttribute(ProblemMarkers.INPUT, "");
            pages.reveal(element.get(), input);
            if (input.isEmpty() && marker.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_ERROR) {
                revealFix(model.file().machine(), Tree.path(element.get()));
            }
        } else {
            pages.showLine(marker.getAttribute(IMarker.LINE_NUMBER, 1));
        }
    }

    private void revealFix(Machine machine, String part) {
        FixOffers fixes = new FixOffers(editing);
        LongWork.run(
                        editing.shell(),
                        "Looking for the input to change",
                        IProgressMonitor.UNKNOWN,
                        step -> fixes.likeliest(part, step))
                .flatMap(found -> found)
                .map(fix -> fix.in(machine))
                .ifPresent(field -> pages.reveal(field.element(), field.input().name()));
    }

    @Override
    public boolean isDirty() {
        return pages != null && editing.isDirty();
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        editing.pending.commit();
        if (!(maySave() && storage.save(storage.file)) && monitor != null) {
            monitor.setCanceled(true);
        }
    }

    /** Any file can be opened in this editor, also the survey of a machine in another tab. */
    private boolean maySave() {
        try {
            if (!Machines.EXTENSION.equalsIgnoreCase(file().getFileExtension())) {
                OpenFiles.allBut(this).checkTarget(editing.location());
            }
            return true;
        } catch (IOException e) {
            refuse(e);
            return false;
        }
    }

    @Override
    public boolean isSaveAsAllowed() {
        return isOpen();
    }

    @Override
    public void doSaveAs() {
        editing.pending.commit();
        FileDialog dialog = new FileDialog(getSite().getShell(), SWT.SAVE);
        dialog.setText("Save As");
        dialog.setOverwrite(true);
        dialog.setFilterExtensions("*." + Machines.EXTENSION, "*");
        dialog.setFilterNames("Machines", "All files");
        dialog.setFileName(file().getName());
        dialog.setFilterPath(Machines.location(file()).getParent().toString());
        Optional.ofNullable(dialog.open())
                .map(Path::of)
                .flatMap(this::withEnding)
                .ifPresent(this::saveAs);
    }

    /** The dialog has asked only about replacing the file with the name as it was typed. */
    private Optional<Path> withEnding(Path typed) {
        String name = typed.getFileName().toString();
        return name.contains(".") || Files.exists(typed)
                ? Optional.of(typed)
                : Optional.of(typed.resolveSibling(name + "." + Machines.EXTENSION))
                        .filter(ended -> FilePrompts.mayWrite(getSite().getShell(), ended));
    }

    /** It refuses to replace a file that is open in another tab, that an open machine reads, or that is no machine. */
    public void saveAs(Path place) {
        editing.pending.commit();
        Path target = place.toAbsolutePath().normalize();
        try {
            OpenFiles.allBut(this).checkMachineTarget(target, editing.document.types());
            if (saveElsewhere(Machines.at(target))) {
                showFile();
            }
        } catch (IOException e) {
            refuse(e);
        } catch (CoreException e) {
            banner.show("Not saved: " + e.getStatus().getMessage());
        }
    }

    private void refuse(IOException reason) {
        banner.show("Not saved: " + AtomicFile.cause(reason) + ".", new Banner.Choice("Close", () -> {}));
    }

    private boolean saveElsewhere(IFile target) {
        Path from = editing.location().getParent();
        Path to = Machines.location(target).getParent();
        boolean repathed = editing.edits.relocate(from, to);
        boolean saved = storage.save(target);
        if (repathed && !saved) {
            editing.document.undo();
        } else if (saved && !from.equals(to)) {
            leaveFolder();
        }

        return saved;
    }

    private void leaveFolder() {
        boolean forgotten = editing.document.forgetStepsWithFiles();
        stateChanged();
        Banner.Choice close = new Banner.Choice("Close", () -> {});
        if (editing.document.machine().isEmpty()) {
            banner.show(
                    "Saved. The source cannot be read, so the paths of any surveys and drawings are as they were. Check that they lead to the same files from this folder.",
                    close);
        } else if (forgotten) {
            banner.show(
                    "Saved. Surveys and drawings are read from the same files as before. Their paths differ in this folder, so earlier steps can no longer be undone.",
                    close);
        }
    }

    /** Its file has been renamed. */
    public void moveTo(IFile renamed) {
        storage.follow(renamed);
        showFile();
    }

    private void showFile() {
        setInputWithNotify(new MachineInput(file()));
        setPartName(file().getName());
        RecentFiles.note(Machines.location(file()));
        editing.results.recheck();
    }

    @Override
    public <T> @Nullable T getAdapter(Class<T> adapter) {
        return adapter == IUndoContext.class && isOpen()
                ? adapter.cast(editing.document.undoContext())
                : super.getAdapter(adapter);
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
            editing.document.close();
        }
        super.dispose();
    }
}
