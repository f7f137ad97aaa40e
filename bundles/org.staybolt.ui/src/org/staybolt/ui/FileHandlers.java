package org.staybolt.ui;

import java.nio.file.Files;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.handlers.HandlerUtil;
import org.staybolt.ui.editor.MachineEditor;
import org.staybolt.ui.editor.MachineInput;
import org.staybolt.ui.manual.Manual;
import org.staybolt.ui.manual.ManualWindow;
import org.staybolt.ui.widgets.Commands;
import org.staybolt.ui.widgets.FilePrompts;
import org.staybolt.ui.widgets.MainWindow;
import org.staybolt.workspace.Machines;

/** Holds the handlers of the commands that need no open machine. */
@NonNullByDefault({})
public final class FileHandlers {
    private FileHandlers() {}

    /** Opens the wizard that its parameter names, or else that for a machine. */
    public static final class New extends AbstractHandler {
        @Override
        public Object execute(ExecutionEvent event) {
            NewWizard.open(NewWizard.Kind.valueOf(Objects.toString(event.getParameter("kind"), "MACHINE")));
            return null;
        }
    }

    /** Asks for a file and opens it. */
    public static final class Open extends AbstractHandler {
        @Override
        public Object execute(ExecutionEvent event) {
            Opener.askAndOpen();
            return null;
        }
    }

    /** Imports a parts list. */
    public static final class Import extends AbstractHandler {
        @Override
        public Object execute(ExecutionEvent event) {
            Importer.ask();
            return null;
        }
    }

    /** Opens the material library. */
    public static final class ShowMaterials extends AbstractHandler {
        @Override
        public Object execute(ExecutionEvent event) {
            MaterialBrowser.open();
            return null;
        }
    }

    /** Opens the first page. */
    public static final class ShowWelcome extends AbstractHandler {
        @Override
        public Object execute(ExecutionEvent event) {
            Welcome.open();
            return null;
        }
    }

    /** Opens the selected file, or the place of the selected problem. */
    public static final class OpenSelected extends AbstractHandler {
        @Override
        public Object execute(ExecutionEvent event) {
            Object selected = HandlerUtil.getCurrentStructuredSelection(event).getFirstElement();
            if (selected instanceof IFile file) {
                Opener.open(file);
            } else if (selected instanceof IMarker marker) {
                Opener.open(marker);
            }
            return null;
        }
    }

    /** Deletes the selected file. One from outside the workspace is only taken off the list. */
    public static final class DeleteSelected extends AbstractHandler {
        @Override
        public Object execute(ExecutionEvent event) {
            if (HandlerUtil.getCurrentStructuredSelection(event).getFirstElement() instanceof IFile file) {
                delete(file);
            }
            return null;
        }

        private static void delete(IFile file) {
            IWorkbenchPage page = MainWindow.page();
            boolean sure = file.isLinked()
                    || MessageDialog.openConfirm(
                            MainWindow.shell(), "Delete", "Delete " + file.getName() + " from the disk?");
            try {
                if (sure
                        && page.closeEditors(
                                page.findEditors(new MachineInput(file), null, IWorkbenchPage.MATCH_INPUT), true)) {
                    file.delete(IResource.KEEP_HISTORY | IResource.FORCE, null);
                }
            } catch (CoreException e) {
                MainWindow.showError("Cannot delete " + file.getName(), e);
            }
        }
    }

    /** Renames the file that is selected in Projects, or else the open one. Its editor keeps unsaved work. */
    public static final class Rename extends AbstractHandler {
        @Override
        public Object execute(ExecutionEvent event) {
            (HandlerUtil.getCurrentStructuredSelection(event).getFirstElement() instanceof IFile selected
                            ? Optional.of(selected)
                            : MachineEditor.active().map(MachineEditor::file))
                    .ifPresent(file -> FilePrompts.askName(
                                    MainWindow.shell(),
                                    "Rename File",
                                    "The new name of " + file.getName().replace("&", "&&") + ":",
                                    file.getName(),
                                    name -> !name.equals(file.getName())
                                            && (Files.exists(Machines.location(file)
                                                            .resolveSibling(name))
                                                    || file.getParent().findMember(name) != null))
                            .filter(name -> !name.equals(file.getName()))
                            .ifPresent(name -> rename(file, name)));
            return null;
        }

        private static void rename(IFile file, String name) {
            IEditorPart open = MainWindow.page().findEditor(new MachineInput(file));
            try {
                IFile renamed = Machines.rename(file, name);
                if (open instanceof MachineEditor editor && editor.isOpen()) {
                    editor.moveTo(renamed);
                }
                renamed.getWorkspace().save(false, null);
            } catch (CoreException e) {
                MainWindow.showError("Cannot rename " + file.getName(), e);
            }
        }

        @Override
        public void setEnabled(Object context) {
            setBaseEnabled(HandlerUtil.getVariable(context, ISources.ACTIVE_EDITOR_NAME) instanceof MachineEditor
                    || HandlerUtil.getVariable(context, ISources.ACTIVE_CURRENT_SELECTION_NAME)
                                    instanceof IStructuredSelection selection
                            && selection.getFirstElement() instanceof IFile);
        }
    }

    /** Opens the manual at the type of the selected part, or else at the workbench's own page. */
    public static final class ShowManual extends AbstractHandler {
        @Override
        public Object execute(ExecutionEvent event) {
            ManualWindow.show(
                    MainWindow.shell(),
                    MachineEditor.active()
                            .flatMap(editor -> editor.editing().selection.element())
                            .map(element -> Manual.addressOf(element.eClass()))
                            .orElse("workbench.md"));
            return null;
        }
    }

    /** Lists the items for the selected file, whose labels depend on where it lies. */
    public static final class SelectedFileMenu extends CompoundContributionItem {
        @Override
        protected IContributionItem[] getContributionItems() {
            return MainWindow.page().getSelection() instanceof IStructuredSelection selection
                            && selection.getFirstElement() instanceof IFile file
                    ? new IContributionItem[] {
                        Commands.item(Commands.PREFIX + "openSelected", Map.of(), "&Open", null),
                        Commands.item(Commands.PREFIX + "renameFile", Map.of(), "Re&name…", null),
                        Commands.item(
                                Commands.PREFIX + "deleteSelected",
                                Map.of(),
                                file.isLinked() ? "&Remove from This List" : "&Delete…",
                                null)
                    }
                    : new IContributionItem[0];
        }
    }
}
