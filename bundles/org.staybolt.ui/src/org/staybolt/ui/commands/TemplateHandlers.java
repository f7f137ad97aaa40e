package org.staybolt.ui.commands;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.staybolt.api.internal.Templates;
import org.staybolt.editing.DocumentContent;
import org.staybolt.editing.PartCopier;
import org.staybolt.model.Machine;
import org.staybolt.model.Part;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.schema.Tree;
import org.staybolt.ui.editor.MachineEditor;
import org.staybolt.ui.editor.state.EditorState;
import org.staybolt.ui.templates.TemplateDialog;
import org.staybolt.ui.widgets.FilePrompts;
import org.staybolt.ui.widgets.MainWindow;
import org.staybolt.workspace.Machines;

/** Holds the handlers that add a template's part to a machine, and that keep a part as a template. */
@NonNullByDefault({})
public final class TemplateHandlers {
    private TemplateHandlers() {}

    /** Adds the part of the parameter {@code template}, at the parameter {@code place}. */
    public static final class Add extends EditorHandler {
        @Override
        void run(MachineEditor editor, ExecutionEvent event) {
            EditorState editing = editor.editing();
            TemplateDialog.offered().stream()
                    .filter(template -> template.id().equals(event.getParameter("template")))
                    .findFirst()
                    .ifPresent(template -> editing.attempt(() -> TemplateDialog.ask(editing.shell(), template)
                            .ifPresent(
                                    parcel -> editor.commands().insert(parcel, PartHandlers.placeOf(editing, event)))));
        }

        @Override
        boolean appliesTo(EditorState editing) {
            return editing.selection.element().isPresent();
        }
    }

    /** Writes the selected part, or the whole machine, into the workspace's folder of templates. */
    public static final class Save extends EditorHandler {
        @Override
        void run(MachineEditor editor, ExecutionEvent event) {
            EditorState editing = editor.editing();
            editing.pending.commit();
            EObject part = editing.selection.element().orElseThrow();
            Path folder = Machines.root().getLocation().toPath().resolve(Templates.FOLDER);
            editing.attempt(() -> {
                MachineFile file = ((DocumentContent.Model) editing.document.content()).file();
                byte[] bytes = (part instanceof Part inner
                                ? MachineFile.of(PartCopier.standingAlone(inner, file, Machines.checker()))
                                : PartCopier.whole(file))
                        .toBytes();
                FilePrompts.askName(
                                editing.shell(),
                                "Save as a Template",
                                "Add and New from Template will offer it under this name.",
                                Tree.name(part),
                                name -> Templates.isInstalled(FilePrompts.stem(name))
                                        || Files.exists(folder.resolve(name)))
                        .ifPresent(name -> write(name, bytes));
            });
        }

        private static void write(String name, byte[] bytes) {
            try {
                Machines.create(Templates.FOLDER, name, bytes);
            } catch (CoreException e) {
                MainWindow.showError("Cannot save the template", e);
            }
        }

        @Override
        boolean appliesTo(EditorState editing) {
            return editing.selection
                    .element()
                    .filter(element -> element instanceof Part || element instanceof Machine)
                    .isPresent();
        }
    }
}
