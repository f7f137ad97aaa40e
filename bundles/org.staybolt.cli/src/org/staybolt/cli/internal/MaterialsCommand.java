package org.staybolt.cli.internal;

import java.io.PrintWriter;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.evaluation.Checker;
import org.staybolt.formats.text.Style;
import org.staybolt.formats.text.Table;
import org.staybolt.formats.text.Table.Cell;
import org.staybolt.materials.library.Library;
import org.staybolt.materials.library.LibraryFigure;
import org.staybolt.materials.library.LibraryMaterial;
import org.staybolt.units.quantity.UnitSystem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "materials", description = "List the library's materials, or show one's figures and their sources.")
final class MaterialsCommand implements Runnable {
    private final Supplier<Checker> checkers;
    private final Console console;

    @Parameters(arity = "0..1", paramLabel = "NAME", description = "Such as wrought-iron-plate.")
    private @Nullable String name;

    @Mixin
    private DisplayOptions display = new DisplayOptions();

    MaterialsCommand(Supplier<Checker> checkers, Console console) {
        this.checkers = checkers;
        this.console = console;
    }

    @Override
    public void run() {
        UnitSystem units = display.units().orElse(UnitSystem.SI);
        String wanted = name;
        if (wanted == null) {
            list(units);
        } else {
            describe(
                    checkers.get()
                            .library()
                            .named(wanted)
                            .orElseThrow(() -> new UsageError("unknown material '" + wanted + "'"
                                    + Library.hint(
                                            wanted, checkers.get().library().names()))),
                    units);
        }
    }

    private void list(UnitSystem units) {
        Table table = new Table();
        table.heading("Name", "Kind", "Allowable stress", "Elastic modulus", "Description");
        for (String each : checkers.get().library().names()) {
            LibraryMaterial material = checkers.get().library().named(each).orElseThrow();
            table.row(
                    Cell.of(each),
                    Cell.of(material.kind()),
                    used(material, "allowableStress", units),
                    used(material, "elasticModulus", units),
                    Cell.of(material.description()));
        }
        print(table, "");
    }

    private static Cell used(LibraryMaterial material, String property, UnitSystem units) {
        return Cell.of(material.figure(property)
                        .map(figure -> figure.format(units))
                        .orElse("–"))
                .alignedRight();
    }

    private void describe(LibraryMaterial material, UnitSystem units) {
        PrintWriter out = console.out();
        out.println(Style.BOLD.paint(material.name(), display.colour(console)) + "  (" + material.kind()
                + (material.temper().isEmpty() ? "" : ", " + material.temper() + " temper") + ")");
        out.println(material.description());
        out.println();
        Table table = new Table();
        table.heading("Property", "Used", "As given", "Source");
        for (LibraryFigure figure : material.figures()) {
            boolean used = material.uses(figure);
            table.row(figure.property(), used ? figure.format(units) : "(not used)", figure.printed(), figure.source());
        }
        print(table, "  ");
        out.println();
        material.remarks().forEach(out::println);
        if (material.figures().stream().anyMatch(figure -> figure.printed().contains(" to "))) {
            out.println("Of a range, checks use the lower end for a strength and the middle for a modulus.");
        }
    }

    private void print(Table table, String indent) {
        table.lines(indent, display.colour(console)).forEach(console.out()::println);
    }
}
