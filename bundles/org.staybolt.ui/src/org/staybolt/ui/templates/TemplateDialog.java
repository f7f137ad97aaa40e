package org.staybolt.ui.templates;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.staybolt.api.Template;
import org.staybolt.api.internal.Templates;
import org.staybolt.editing.PartCopier;
import org.staybolt.model.Machine;
import org.staybolt.model.assignment.EditRefused;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.schema.Tree;
import org.staybolt.model.schema.Types;
import org.staybolt.ui.widgets.Theme;

/** Asks for the settings of a template whose part is to be added to a machine. */
@NonNullByDefault({})
public final class TemplateDialog extends Dialog {
    private final Template template;
    private TemplatePanel panel;
    private Optional<MachineFile> made = Optional.empty();

    private TemplateDialog(Shell shell, Template template) {
        super(shell);
        this.template = template;
    }

    /** Returns the templates that name a part, and the user's own. */
    public static List<Template> offered() {
        return TemplatePanel.all().stream()
                .filter(template -> !template.part().isEmpty() || !Templates.isInstalled(template.id()))
                .toList();
    }

    /** Gives the part, with the parameters and materials that it needs. */
    public static Optional<MachineFile> ask(Shell shell, Template template) {
        TemplateDialog dialog = new TemplateDialog(shell, template);
        dialog.open();
        return dialog.made.map(file -> MachineFile.of(PartCopier.pack(partsOf(template, file.machine()), file)));
    }

    private static List<EObject> partsOf(Template template, Machine machine) {
        List<EObject> parts = template.part().isEmpty()
                ? List.copyOf(machine.getParts())
                : Tree.find(machine, template.part()).stream().toList();
        if (parts.isEmpty()) {
            throw new EditRefused("The template " + template.label() + " has no part to add.");
        }
        for (String name : template.leftOpen()) {
            parts.forEach(part ->
                    Optional.ofNullable(Types.attribute(part.eClass(), name)).ifPresent(part::eUnset));
        }
        return parts;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Add: " + template.label());
        panel = new TemplatePanel(
                parent,
                template,
                () -> Optional.ofNullable(getButton(OK)).ifPresent(add -> add.setEnabled(!panel.isRefused())));
        GridDataFactory.fillDefaults().grab(true, true).applyTo(panel.control());
        Theme.paragraph(
                (Composite) panel.control(),
                "That verdict is of the template alone. In your machine, the part is checked under the loads, limits and load cases that it gets there.",
                Theme.face(),
                Theme.palette().caution(),
                2);
        panel.focus();
        return panel.control();
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        super.createButtonsForButtonBar(parent);
        getButton(OK).setText("Add");
    }

    @Override
    protected void okPressed() {
        made = panel.machine();
        if (made.isPresent()) {
            super.okPressed();
        }
    }
}
