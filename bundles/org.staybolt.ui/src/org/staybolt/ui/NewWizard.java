package org.staybolt.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.osgi.framework.FrameworkUtil;
import org.staybolt.api.Template;
import org.staybolt.api.internal.Templates;
import org.staybolt.ui.editor.MachineEditor;
import org.staybolt.ui.templates.Examples;
import org.staybolt.ui.templates.TemplatePanel;
import org.staybolt.ui.widgets.FilePrompts;
import org.staybolt.ui.widgets.MainWindow;
import org.staybolt.ui.widgets.Theme;
import org.staybolt.units.quantity.UnitSystem;
import org.staybolt.workspace.Machines;

/** Makes a project, an empty machine, or a copy of an example or a template. */
@NonNullByDefault({})
final class NewWizard extends Wizard {
    /** Says what is to be made. */
    enum Kind {
        PROJECT("New Project", "A project is a folder of machines."),
        MACHINE("New Machine", "A machine is one file, holding a tree of parts."),
        EXAMPLE("Copy of an Example", "The copy is yours to change."),
        TEMPLATE("New from Template", "");

        private final String title;
        private final String description;

        Kind(String title, String description) {
            this.title = title;
            this.description = description;
        }
    }

    private static final String FIRST_PROJECT = "My machines";

    private final Kind kind;
    private final DetailsPage form;

    private NewWizard(Kind kind, int example) {
        this.kind = kind;
        form = new DetailsPage(example);
        setWindowTitle(kind.title);
        setDefaultPageImageDescriptor(ImageDescriptor.createFromURL(
                FrameworkUtil.getBundle(NewWizard.class).getEntry("icons/banner.svg")));
        addPage(form);
    }

    /** Opens the wizard. It first offers the template that has most settings, which is a whole engine. */
    static void open(Kind kind) {
        List<Template> templates = kind == Kind.TEMPLATE ? TemplatePanel.all() : List.of();
        open(
                kind,
                IntStream.range(0, templates.size())
                        .boxed()
                        .max(Comparator.comparingInt(
                                i -> templates.get(i).settings().size()))
                        .orElse(0));
    }

    private static void open(Kind kind, int example) {
        WizardDialog dialog = new WizardDialog(MainWindow.shell(), new NewWizard(kind, example));
        dialog.setHelpAvailable(false);
        dialog.setMinimumPageSize(520, 150);
        dialog.open();
    }

    @Override
    public boolean performFinish() {
        try {
            if (kind == Kind.PROJECT) {
                Machines.project(form.name.getText().strip());
            } else {
                if (kind == Kind.EXAMPLE) {
                    copyAttachments();
                }
                Optional<byte[]> content = content();
                if (content.isEmpty()) {
                    return false;
                }
                IFile file = Machines.create(form.project.getText().strip(), form.fileName(), content.get());
                boolean pictured =
                        kind == Kind.TEMPLATE && !form.template().settings().isEmpty();
                Display.getCurrent()
                        .asyncExec(() ->
                                Opener.open(file).filter(editor -> pictured).ifPresent(MachineEditor::showIn3D));
            }
            return true;
        } catch (CoreException | IOException e) {
            form.setErrorMessage(e.getMessage());
            return false;
        }
    }

    /** Copies the files that the example reads. A file that the project already has is the user's, and stays. */
    private void copyAttachments() throws CoreException, IOException {
        String project = form.project.getText().strip();
        for (Path file : Examples.attachments(form.examples.get(form.choice.getSelectionIndex()))) {
            String name = file.getFileName().toString();
            if (!Machines.project(project).getFile(name).exists()) {
                Machines.create(project, name, Files.readAllBytes(file));
            }
        }
    }
    /** Returns the new file's content, or nothing if a template refuses its settings. */
    private Optional<byte[]> content() throws IOException {
        int chosen = form.choice.getSelectionIndex();
        String name = form.name.getText().strip();
        return switch (kind) {
            case EXAMPLE ->
                Optional.of(Files.readAllBytes(form.examples.get(chosen).file()));
            case TEMPLATE ->
                form.panel.machine().map(file -> {
                    file.machine().setName(name);
                    return file.toBytes();
                });
            default ->
                Optional.of(Templates.empty(name, UnitSystem.values()[chosen]).toBytes());
        };
    }

    private final class DetailsPage extends WizardPage {
        private final List<Examples.Example> examples = kind == Kind.EXAMPLE ? Examples.all() : List.of();
        private final int example;
        private final List<Template> templates = kind == Kind.TEMPLATE ? TemplatePanel.all() : List.of();
        private TemplatePanel panel;
        private String suggested = "";
        private Text name;
        private Combo project;
        private Combo choice;

        DetailsPage(int example) {
            super(kind.title, kind.title, null);
            this.example = example;
            setDescription(kind.description);
        }

        @Override
        public void createControl(Composite parent) {
            Composite area = new Composite(parent, SWT.NONE);
            GridLayoutFactory.swtDefaults().numColumns(2).spacing(10, 8).applyTo(area);
            name = field(area, "&Name", () -> new Text(area, SWT.BORDER));
            if (kind != Kind.PROJECT) {
                addMachineFields(area);
            }
            setControl(area);
            setPageComplete(fault().isEmpty());
            for (Control control : area.getChildren()) {
                control.addListener(SWT.Modify, event -> validate());
            }
        }

        private void validate() {
            Optional<String> fault = fault();
            setErrorMessage(fault.isPresent() ? fault.get() : null);
            setPageComplete(fault.isEmpty() && (panel == null || !panel.isRefused()));
        }

        Template template() {
            return templates.get(choice.getSelectionIndex());
        }

        private void addPanel(Composite area) {
            suggestName(template().label());
            setDescription(template().description());
            panel = new TemplatePanel(area, template(), this::validate);
            GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(panel.control());
            choice.addListener(SWT.Selection, event -> {
                suggestName(template().label());
                setDescription(template().description());
                panel.show(template());
            });
        }

        private void addMachineFields(Composite area) {
            List<String> options = switch (kind) {
                case EXAMPLE -> examples.stream().map(Examples.Example::title).toList();
                case TEMPLATE -> templates.stream().map(Template::label).toList();
                default ->
                    Arrays.stream(UnitSystem.values()).map(UnitSystem::title).toList();
            };
            choice = field(
                    area,
                    kind == Kind.EXAMPLE ? "&Example" : kind == Kind.TEMPLATE ? "&Template" : "&Units",
                    () -> Theme.combo(area, SWT.READ_ONLY, options));
            choice.select(example);

            List<String> projects = Arrays.stream(Machines.root().getProjects())
                    .map(IProject::getName)
                    .filter(each -> !each.equals(Machines.OTHER_FILES) && !each.equals(Templates.FOLDER))
                    .toList();
            project = field(area, "&Project", () -> Theme.combo(area, SWT.NONE, projects));
            project.setText(projects.isEmpty() ? FIRST_PROJECT : projects.get(0));
            project.setToolTipText(
                    "Projects are kept in " + Machines.root().getLocation().toOSString());
            if (!examples.isEmpty()) {
                new Label(area, SWT.NONE);
                Label notes = new Label(area, SWT.WRAP);
                GridDataFactory.fillDefaults().grab(true, true).hint(420, 130).applyTo(notes);
                Runnable suggest = () -> {
                    Examples.Example chosen = examples.get(choice.getSelectionIndex());
                    suggestName(FilePrompts.stem(chosen.file().getFileName().toString()));
                    Theme.show(notes, chosen.notes(), Theme.palette().faint());
                };
                suggest.run();
                choice.addListener(SWT.Selection, event -> suggest.run());
            } else if (kind == Kind.TEMPLATE) {
                addPanel(area);
            }
        }
        /** A name that the user has typed stays. */
        private void suggestName(String stem) {
            if (name.getText().equals(suggested)) {
                name.setText(stem);
                for (int number = 2; number < 100 && fault().isPresent(); number++) {
                    name.setText(stem + " " + number);
                }
                suggested = name.getText();
                name.selectAll();
            }
        }

        private <T extends Control> T field(Composite area, String label, Supplier<T> maker) {
            new Label(area, SWT.NONE).setText(label);
            T control = maker.get();
            GridDataFactory.fillDefaults().grab(true, false).applyTo(control);
            return control;
        }

        String fileName() {
            return FilePrompts.withEnding(name.getText());
        }

        private Optional<String> fault() {
            IWorkspace workspace = ResourcesPlugin.getWorkspace();
            String projectName = (kind == Kind.PROJECT ? name.getText() : project.getText()).strip();
            if (name.getText().isBlank() || projectName.isEmpty()) {
                return Optional.of("Give a name.");
            }
            Optional<String> invalid = Stream.of(
                            workspace.validateName(projectName, IResource.PROJECT),
                            workspace.validateName(fileName(), IResource.FILE))
                    .filter(status -> !status.isOK())
                    .map(IStatus::getMessage)
                    .findFirst();
            return invalid.or(() -> {
                IProject named = Machines.root().getProject(projectName);
                IResource made = kind == Kind.PROJECT ? named : named.getFile(fileName());
                return made.exists() ? Optional.of("There is already a " + made.getName() + ".") : Optional.empty();
            });
        }
    }
}
