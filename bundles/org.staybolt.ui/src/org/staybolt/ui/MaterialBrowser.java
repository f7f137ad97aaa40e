package org.staybolt.ui;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.staybolt.editing.SuitedMaterials;
import org.staybolt.evaluation.Glossary;
import org.staybolt.materials.library.LibraryFigure;
import org.staybolt.materials.library.LibraryMaterial;
import org.staybolt.ui.editor.MachineEditor;
import org.staybolt.ui.widgets.MainWindow;
import org.staybolt.ui.widgets.SortedTable;
import org.staybolt.ui.widgets.Theme;
import org.staybolt.units.quantity.UnitSystem;
import org.staybolt.workspace.Machines;

/** Shows the material library: every figure as its book gives it, with its source. */
@NonNullByDefault({})
public final class MaterialBrowser extends FixedPage {
    private static final String ID = "org.staybolt.ui.materials";

    private Text search;
    private Combo units;
    private Label remarks;
    private SortedTable<LibraryMaterial> materials;
    private SortedTable<LibraryFigure> figures;
    private LibraryMaterial shown;
    private Button suited;
    private Button use;
    /** This is the editor that the user has come from. */
    private Optional<MachineEditor> editor = Optional.empty();

    static void open() {
        Optional<MachineEditor> from = MachineEditor.active();
        open(ID, "Material Library");
        if (MainWindow.page().getActiveEditor() instanceof MaterialBrowser browser && from.isPresent()) {
            browser.editor = from;
            browser.filter();
        }
    }

    private Optional<MaterialTarget> target() {
        return editor.filter(open -> getSite().getPage().getReference(open) != null)
                .flatMap(MaterialTarget::in);
    }

    private void use() {
        materials
                .selected()
                .ifPresent(material -> target().filter(target -> !target.hides(material))
                        .ifPresent(target -> {
                            getSite().getPage().closeEditor(this, false);
                            target.use(material);
                        }));
    }

    @Override
    public void createPartControl(Composite parent) {
        SashForm sash = Theme.sash(parent, SWT.HORIZONTAL);
        Composite left = Theme.panel(sash, 2, 4);
        search = Theme.search(left, "Search", words -> filter());
        units = Theme.combo(
                left,
                SWT.READ_ONLY,
                Arrays.stream(UnitSystem.values()).map(UnitSystem::title).toList());
        units.select(0);
        suited = Theme.onPaper(new Button(left, SWT.CHECK));
        suited.setText("Only those that suit the part");
        suited.setSelection(true);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(suited);
        materials = new SortedTable<>(left, LibraryMaterial.class);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(materials.control());
        materials.column("Name", 10, LibraryMaterial::name);
        materials.column("Description", 16, LibraryMaterial::description);

        use = Theme.button(left, "", this::use);
        GridDataFactory.fillDefaults().span(2, 1).hint(40, SWT.DEFAULT).applyTo(use);
        Composite right = Theme.panel(sash, 1, 4);
        figures = new SortedTable<>(right, LibraryFigure.class);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(figures.control());
        figures.column("Property", 17, figure -> Glossary.option(figure.property()));
        figures.column(
                "Used in checks",
                16,
                figure -> shown.uses(figure) ? figure.format(UnitSystem.values()[units.getSelectionIndex()]) : "–");
        figures.column("As given", 26, LibraryFigure::printed);
        figures.column("Source", 40, LibraryFigure::source);
        remarks = Theme.paragraph(right, "", Theme.face(), Theme.palette().faint(), 1);
        sash.setWeights(31, 69);

        materials.onSelect(this::show);
        units.addListener(SWT.Selection, event -> show(shown));
        materials.onOpen(material -> use());
        suited.addListener(SWT.Selection, event -> filter());
        filter();
    }

    private void filter() {
        Optional<MaterialTarget> target = target();
        List<LibraryMaterial> found = SuitedMaterials.found(Machines.checker().library(), search.getText()).stream()
                .filter(material -> !suited.getSelection()
                        || target.map(part -> part.isSuitedBy(material)).orElse(true))
                .toList();
        materials.show(found);
        Stream.of(suited, use).forEach(button -> Theme.setShown(button, target.isPresent()));
        use.getParent().layout();
        use.setEnabled(false);
        if (!found.isEmpty()) {
            LibraryMaterial first = shown != null && found.contains(shown) ? shown : found.get(0);
            materials.select(first);
            show(first);
        }
    }

    private void show(LibraryMaterial material) {
        figures.show(List.of());
        shown = material;
        target().ifPresent(target -> {
            use.setEnabled(!target.hides(material));
            use.setText(
                    target.hides(material)
                            ? "The machine has its own of this name"
                            : "Use for " + target.words().replace("&", "&&"));
        });
        figures.show(material.figures());
        Theme.show(
                remarks, String.join(" ", material.remarks()), Theme.palette().faint());
        remarks.getParent().layout();
    }

    @Override
    public void setFocus() {
        filter();
        search.setFocus();
    }
}
