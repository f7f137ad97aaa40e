package org.staybolt.cli.internal;

import java.util.function.Supplier;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.evaluation.Checker;
import org.staybolt.formats.text.Style;
import org.staybolt.formats.text.Table;
import org.staybolt.formats.text.Table.Cell;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.assignment.SinglePartMachine;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Types;
import org.staybolt.units.Measure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "types", description = "List the installed types, or show one's inputs, values and checks.")
final class TypesCommand implements Runnable {
    private final Supplier<Checker> checkers;
    private final Console console;

    @Parameters(arity = "0..1", paramLabel = "TYPE", description = "With or without its prefix.")
    private @Nullable String name;

    TypesCommand(Supplier<Checker> checkers, Console console) {
        this.checkers = checkers;
        this.console = console;
    }

    @Override
    public void run() {
        Checker checker = checkers.get();
        String wanted = name;
        if (wanted != null) {
            describe(checker, SinglePartMachine.typeNamed(checker.types(), wanted));
            return;
        }
        list("Parts", checker, ModelPackage.Literals.PART);
        console.out().println();
        list("Sections", checker, ModelPackage.Literals.SECTION);
    }

    private void list(String title, Checker checker, EClass kind) {
        Table table = new Table();
        checker.types().all().stream()
                .filter(kind::isSuperTypeOf)
                .forEach(type -> table.row(Types.id(type), Types.help(type)));
        console.out().println(Style.BOLD.paint(title, console.colour()));
        table.lines("  ", console.colour()).forEach(console.out()::println);
    }

    private static boolean isDescribedInPlace(EClass held) {
        return ModelPackage.Literals.ELEMENT.isSuperTypeOf(held)
                && held != ModelPackage.Literals.PART
                && held != ModelPackage.Literals.PARAMETER;
    }

    private void describe(Checker checker, EClass type) {
        console.out()
                .println(Style.BOLD.paint(Types.id(type), console.colour()) + "  ("
                        + type.getEPackage().getNsURI() + ")");
        console.out().println(Types.help(type));
        Table inputs = new Table();
        addInputs(inputs, "", type);
        Table values = new Table();
        addValues(values, "", checker, type);
        if (ModelPackage.Literals.PART.isSuperTypeOf(type)) {
            values.row("ownMass, totalMass", Measure.MASS.noun(), "From its solid, alone and with the parts in it");
            values.row("massCentreX, Y, Z", Measure.LENGTH.noun(), "The centre of the total mass, from its origin");
        }
        for (EReference kind : type.getEAllContainments()) {
            EClass held = kind.getEReferenceType();
            inputs.row(
                    "<" + Types.tag(kind) + ">",
                    kind.isMany() ? (kind.isRequired() ? "one or more" : "any number") : "one",
                    "");
            if (!isDescribedInPlace(held)) {
                continue;
            }
            for (EClass inner :
                    checker.types().all().stream().filter(held::isSuperTypeOf).toList()) {
                if (held.isAbstract()) {
                    inputs.row("  " + Types.id(inner), "", Types.help(inner));
                }
                addInputs(inputs, held.isAbstract() ? "    " : "  ", inner);
                addValues(values, "<" + Types.tag(kind) + ">.", checker, inner);
            }
        }
        Table checks = new Table();
        checker.checks(type).stream()
                .distinct()
                .forEach(check -> checks.row(
                        Cell.of(check.id()),
                        Cell.of(check.label()),
                        Cell.of(check.source().citation(), Style.FAINT)));
        section("Inputs ([ ] may be left out)", inputs);
        section("Values", values);
        section("Checks", checks);
        Table gaps = new Table();
        checker.gaps(type).forEach(gaps::row);
        section("Gaps that it may have", gaps);
    }

    private static void addInputs(Table table, String indent, EClass type) {
        for (Input input : Types.inputs(type)) {
            if (input.attribute().getEContainingClass() != ModelPackage.Literals.ELEMENT) {
                boolean needed = !input.optional() && input.otherwise() == null && input.inherits() == null;
                table.row(indent + (needed ? input.name() : "[" + input.name() + "]"), holds(input), help(input));
            }
        }
    }

    private static String holds(Input input) {
        Measure measure = input.measure();
        return switch (input.kind()) {
            case QUANTITY -> measure == null ? "any quantity" : measure.noun();
            case CHOICE -> input.choices().size() > 5 ? "a choice" : String.join(" | ", input.choices());
            case MATERIAL -> "a material";
            case PART -> "a part's path";
            case RULES, TEXT -> "words";
        };
    }

    private static String help(Input input) {
        return input.help()
                + (input.choices().size() > 5 ? " One of " + String.join(", ", input.choices()) + "." : "")
                + (input.inherits() == null
                        ? ""
                        : " If omitted, it is taken from an enclosing part's " + input.inherits() + ".")
                + (input.otherwise() == null ? "" : " The default is " + input.otherwise() + ".");
    }

    private static void addValues(Table table, String prefix, Checker checker, EClass type) {
        checker.values(type)
                .forEach(value ->
                        table.row(prefix + value.name(), value.measure().noun(), value.label()));
    }

    private void section(String title, Table table) {
        if (!table.isEmpty()) {
            console.out().println();
            console.out().println(Style.BOLD.paint(title, console.colour()));
            table.lines("  ", console.colour()).forEach(console.out()::println);
        }
    }
}
