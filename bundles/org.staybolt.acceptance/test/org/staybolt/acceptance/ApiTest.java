package org.staybolt.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.junit.jupiter.api.Test;
import org.staybolt.api.Amount;
import org.staybolt.api.Check;
import org.staybolt.api.CheckedMachine;
import org.staybolt.api.CheckedPart;
import org.staybolt.api.Cut;
import org.staybolt.api.Export;
import org.staybolt.api.Exporter;
import org.staybolt.api.Finding;
import org.staybolt.api.LineDrawing;
import org.staybolt.api.MeshedPiece;
import org.staybolt.api.PictureOptions;
import org.staybolt.api.Provenance;
import org.staybolt.api.ReportOptions;
import org.staybolt.api.SelectedPart;
import org.staybolt.api.Status;
import org.staybolt.api.Staybolt;
import org.staybolt.api.Template;
import org.staybolt.api.Viewpoint;
import org.staybolt.books.Authors;
import org.staybolt.checks.AuthorUnits;
import org.staybolt.checks.Basis;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.CheckRule;
import org.staybolt.checks.ChoiceInput;
import org.staybolt.checks.Distribution;
import org.staybolt.checks.Duty;
import org.staybolt.checks.Failure;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Fill;
import org.staybolt.checks.Headroom;
import org.staybolt.checks.InputName;
import org.staybolt.checks.MaterialInput;
import org.staybolt.checks.MaterialKind;
import org.staybolt.checks.Modeller;
import org.staybolt.checks.Name;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.OfferName;
import org.staybolt.checks.Offers;
import org.staybolt.checks.Option;
import org.staybolt.checks.PartInput;
import org.staybolt.checks.Pen;
import org.staybolt.checks.Position;
import org.staybolt.checks.Purpose;
import org.staybolt.checks.Role;
import org.staybolt.checks.RuleSet;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Sizes;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.checks.TextInput;
import org.staybolt.checks.ValueRule;
import org.staybolt.checks.Weight;
import org.staybolt.emf.MachineResourceFactory;
import org.staybolt.materials.MaterialProvider;
import org.staybolt.materials.MaterialTable;
import org.staybolt.materials.limits.AddedMetal;
import org.staybolt.materials.limits.Grades;
import org.staybolt.materials.limits.LimitProvider;
import org.staybolt.materials.limits.Limits;
import org.staybolt.materials.limits.MaterialInUse;
import org.staybolt.materials.limits.Metal;
import org.staybolt.materials.limits.Steps;
import org.staybolt.materials.limits.StressKind;
import org.staybolt.materials.limits.Term;
import org.staybolt.model.schema.Types;
import org.staybolt.solids.Axis;
import org.staybolt.solids.Contour;
import org.staybolt.solids.ImpossibleShape;
import org.staybolt.solids.Placement;
import org.staybolt.solids.Solid;
import org.staybolt.solids.Sweep;
import org.staybolt.solids.Vector;
import org.staybolt.testkit.TestKit;
import org.staybolt.testkit.TestedPart;
import org.staybolt.units.Measure;

/** What a release has offered to programs stays. */
class ApiTest {
    private static final List<Class<?>> EXPORTED = List.of(
            AuthorUnits.class,
            Basis.class,
            CheckProvider.class,
            CheckRule.class,
            Duty.class,
            Failure.class,
            Pen.class,
            Sheet.class,
            Source.class,
            Subject.class,
            ValueRule.class,
            Measure.class,
            Role.class,
            RuleSet.class,
            Purpose.class,
            OfferName.class,
            Offers.class,
            Name.class,
            FigureName.class,
            InputName.class,
            NumberInput.class,
            TextInput.class,
            PartInput.class,
            ChoiceInput.class,
            MaterialInput.class,
            Option.class,
            MaterialKind.class,
            Sizes.class,
            Modeller.class,
            Position.class,
            Weight.class,
            Axis.class,
            Contour.class,
            ImpossibleShape.class,
            Placement.class,
            Solid.class,
            Sweep.class,
            Vector.class,
            Headroom.class,
            Fill.class,
            Authors.class,
            MaterialProvider.class,
            MaterialTable.class,
            Distribution.class,
            LimitProvider.class,
            Limits.class,
            Metal.class,
            Grades.class,
            MaterialInUse.class,
            Steps.class,
            Term.class,
            AddedMetal.class,
            StressKind.class,
            Staybolt.class,
            CheckedMachine.class,
            CheckedPart.class,
            Check.class,
            Finding.class,
            Amount.class,
            Status.class,
            Exporter.class,
            Export.class,
            Provenance.class,
            ReportOptions.class,
            PictureOptions.class,
            Viewpoint.class,
            Cut.class,
            MeshedPiece.class,
            LineDrawing.class,
            Template.class,
            SelectedPart.class,
            MachineResourceFactory.class,
            TestKit.class,
            TestedPart.class);

    private static final Path PROMISED = Checkout.ROOT.resolve("bundles/org.staybolt.acceptance/test/api.txt");

    private static Stream<String> signatures(Class<?> type) {
        Stream<String> members = Stream.of(
                        type.getDeclaredMethods(), type.getDeclaredConstructors(), type.getDeclaredFields())
                .flatMap(Stream::of)
                .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
                .map(member -> member.toString()
                        .replaceAll("public |abstract |default |final |\\b[a-z][a-z.]*\\.(?=[A-Z])", ""));
        return Stream.concat(members, Stream.of(type.getDeclaredClasses()).flatMap(ApiTest::signatures));
    }

    private static Stream<String> names(EClass type) {
        String id = Types.id(type);
        return Stream.of(
                        Types.inputs(type).stream().map(input -> id + " input " + input.name()),
                        type.getEAllContainments().stream().map(kind -> id + " holds " + Types.tag(kind)),
                        TestMachines.CHECKER.values(type).stream()
                                .map(value -> id + " value " + value.name() + " "
                                        + value.measure().siUnit()),
                        TestMachines.CHECKER.checks(type).stream().map(check -> id + " check " + check.id()),
                        TestMachines.CHECKER.gaps(type).stream().map(gap -> id + " gap " + gap),
                        TestMachines.CHECKER.warningCodes(type).stream().map(code -> id + " warning " + code))
                .flatMap(lines -> lines);
    }

    @Test
    void everyPromisedNameIsStillThereAndEveryNewOneIsPromised() throws IOException {
        Set<String> offered = new TreeSet<>();
        EXPORTED.stream().flatMap(ApiTest::signatures).forEach(offered::add);
        TestMachines.CHECKER.types().all().stream().flatMap(ApiTest::names).forEach(offered::add);
        ManualTest.templates().forEach(template -> {
            offered.add("problem " + template.code());
            Pattern.compile("\\{(\\w+)}")
                    .matcher(template.template())
                    .results()
                    .forEach(name -> offered.add("problem " + template.code() + " value " + name.group(1)));
        });
        assertEquals(
                List.of(),
                Files.readAllLines(PROMISED).stream()
                        .filter(line -> !offered.contains(line))
                        .toList(),
                "these are gone");
        if (System.getProperty("rewriteDocs") != null) {
            Files.write(PROMISED, offered);
        }
        offered.removeAll(Files.readAllLines(PROMISED));
        assertEquals(Set.of(), offered, "these are new; run the tests with -DrewriteDocs");
    }

    @Test
    void onlyTheDocumentedPackagesAreExportedToAll() throws IOException {
        Set<String> open = new TreeSet<>();
        Checkout.manifests().values().forEach(headers -> {
            String exports = Objects.toString(headers.getValue("Export-Package"), "");
            Stream.of(exports.replaceAll("x-friends:=\"[^\"]*\"", "x-friends").split(","))
                    .filter(entry -> !entry.isEmpty() && !entry.contains(";x-"))
                    .forEach(entry ->
                            open.add(entry.strip().replaceAll("org.staybolt.|;version=\"[01]\\.\\d+\\.\\d+\"", "")));
        });
        assertEquals(
                Set.of(
                        "units",
                        "model",
                        "model.impl",
                        "checks",
                        "solids",
                        "api",
                        "books",
                        "emf",
                        "materials",
                        "materials.limits",
                        "mechanics",
                        "mechanics.bars",
                        "mechanics.geometry",
                        "mechanics.torsion",
                        "readers.dxf",
                        "readers.spreadsheet",
                        "readers.text",
                        "testkit",
                        "members",
                        "shafts",
                        "springs",
                        "boilers",
                        "locomotive"),
                open);
    }
}
