package org.staybolt.ui;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.staybolt.materials.library.LibraryFigure;
import org.staybolt.materials.library.LibraryMaterial;
import org.staybolt.ui.widgets.SortedTable;
import org.staybolt.ui.widgets.Theme;
import org.staybolt.units.quantity.UnitSystem;
import org.staybolt.workspace.Machines;

/** The material library: every figure as its book gives it, with its source. */
@NonNullByDefault({})
public final class MaterialBrowser extends FixedPage {
    private static final String ID = "org.staybolt.ui.materials";

    private Text search;
    private Combo units;
    private Label remarks;
    private SortedTable<LibraryMaterial> materials;
    private SortedTable<LibraryFigure> figures;
    private LibraryMaterial shown;

    public static void open() {
        open(ID, "Material Library");
    }

    @Override
    public void createPartControl(Composite parent) {
        SashForm sash = Theme.sash(parent, SWT.HORIZONTAL);
        Composite left = Theme.panel(sash, 2, 4);
        search = new Text(left, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        search.setMessage("Search");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
        units = Theme.combo(
                left,
                SWT.READ_ONLY,
                Arrays.stream(UnitSystem.values()).map(UnitSystem::title).toList());
        units.select(0);
        materials = new SortedTable<>(left, LibraryMaterial.class);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(materials.control());
        materials.column("Name", 10, LibraryMaterial::name);
        materials.column("Description", 16, LibraryMaterial::description);

        Composite right = Theme.panel(sash, 1, 4);
        figures = new SortedTable<>(right, LibraryFigure.class);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(figures.control());
        figures.column("Property", 17, LibraryFigure::property);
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
        search.addListener(SWT.Modify, event -> filter());
        filter();
    }

    private void filter() {
        String words = search.getText().strip().toLowerCase(Locale.ROOT);
        List<LibraryMaterial> found = Machines.checker().library().names().stream()
                .map(name -> Machines.checker().library().named(name).orElseThrow())
                .filter(material -> (material.name() + " " + material.description())
                        .toLowerCase(Locale.ROOT)
                        .contains(words))
                .toList();
        materials.show(found);
        if (!found.isEmpty()) {
            materials.select(found.get(0));
            show(found.get(0));
        }
    }

    private void show(LibraryMaterial material) {
        figures.show(List.of());
        shown = material;
        figures.show(material.figures());
        Theme.show(
                remarks, String.join(" ", material.remarks()), Theme.palette().faint());
        remarks.getParent().layout();
    }

    @Override
    public void setFocus() {
        search.setFocus();
    }
}
