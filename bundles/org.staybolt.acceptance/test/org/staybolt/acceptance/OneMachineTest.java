package org.staybolt.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.staybolt.acceptance.TestMachines.CHECKER;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.staybolt.api.Template;
import org.staybolt.api.internal.Templates;
import org.staybolt.evaluation.Session;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Verdict;
import org.staybolt.model.Group;
import org.staybolt.model.Mass;
import org.staybolt.model.Part;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.schema.Tree;
import org.staybolt.model.schema.Types;

/**
 * The parts of a sound machine hold each other to account: it does not pass without one of them, nor with a figure that the others
 * contradict. A new family joins this test with an example, and with its rows in {@link #SHARED}.
 */
class OneMachineTest {
    /** The examples that are there to show a failure. */
    private static final Set<String> UNSOUND = Set.of("medina", "oval-boiler", "snake");

    private static final List<String> TEMPLATES = List.of(
            "locomotive",
            "locomotive; wheels=4-6-2; gauge=1000 mm",
            "locomotive; wheels=0-4-0T; gauge=5 in",
            "locomotive; wheels=0-6-0; cylinders=inside",
            "boiler",
            "model-boiler",
            "wheelset");

    /** The sizes and loads that another part also states or implies, each with factors that would flatter the machine. */
    private static final String SHARED = """
            Boiler pressure 0.6
            Barrel diameter 0.7
            Barrel pressure 0.7
            Barrel temperature 0.8
            RivetedSeam thickness 1.6
            RivetedSeam force 0.6
            Flue count 0.25 4
            Flue outsideDiameter 0.6
            Flue length 0.5
            Flue pressure 0.7
            TubePlate diameter 0.7
            TubePlate holeDiameter 0.6
            TubePlate segmentHeight 0.3
            TubePlate bracePitch 0.4
            TubePlate pressure 0.7
            DishedEnd diameter 0.7
            FlatEnd diameter 0.7
            Braces area 0.5
            Firebox outerWidth 0.6
            Firebox outerLength 0.6
            Firebox pressure 0.7
            StayedWall pressure 0.7
            StayedWall membraneForce 0.3
            CrownBars span 0.6
            CrownBars width 0.6
            SafetyValve setPressure 2
            Locomotive sprungWeight 0.2
            Locomotive cylinderSpacing 0.4 0.1
            Locomotive journalSpacing 2
            Wheelset wheelDiameter 0.7
            Wheelset unsprungWeight 0.2
            Wheelset position 0.7
            Cylinder pressure 0.7
            Cylinder bore 0.7
            Cylinder stroke 0.7
            ConnectingRod pistonForce 0.7
            ConnectingRod crankRadius 0.7
            ConnectingRod speed 0.7
            CouplingRod length 0.7
            CouplingRod force 0.7
            CouplingRod crankRadius 0.7
            CouplingRod speed 0.7
            CrankPin force 0.7
            Balance reciprocatingMass 0.5
            Balance wheelLoad 1.5
            Balance speed 0.7
            Journal load 0.7
            Axle load 0.7
            Axle pistonForce 0.7
            Axle wheelOffset 0.5
            Axle wheelRadius 0.7
            Axle height 0.6
            Axle journalDiameter 1.3
            Axle crankRadius 0.7
            CrankAxle load 0.7
            CrankAxle pinForce 0.7
            CrankAxle crankRadius 0.7
            LeafSpring load 0.7
            CoilSpring load 0.7
            Suspension speed 0.7
            """;

    /** What may pass all the same: a pattern for the machine, the part's path and what is done to it, and the reason. */
    private static final Map<String, String> MAY_PASS = Map.ofEntries(
            Map.entry(
                    "water-mill .*",
                    "Its shafts, journals and gears are typed one by one, and pass no load to each other."),
            Map.entry(
                    "locomotive engine\\.(buffer|.*crossheadPin|.*steamPipe|.*ride) (deleted|load .*)",
                    "Nothing else in the file calls for it."),
            Map.entry(".*\\.balance deleted", "A balance weight bears no load. Without it there is no hammer blow."),
            Map.entry(
                    ".*\\.ringSeam deleted",
                    "With half the force, even a single lap is stronger than the solid plate lengthwise."),
            Map.entry(
                    "(.*4-6-2.*|gotthard) engine\\.(first|leading\\.rearAxle|beam) deleted",
                    "What is left is another whole engine, whose loads are worked out anew."),
            Map.entry(
                    ".*\\.firebox\\.(sides|sideWalls|doorSheet|doorPlate) deleted",
                    "The inner wall that is left is then checked for all the inner plates."),
            Map.entry(
                    "(.*\\.dome diameter|.*cylinders\\.left (bore|stroke)|locomotive .*axle wheelOffset|new model-boiler boiler pressure) .*",
                    "The other parts take the figure from this one, so the machine is another sound one."),
            Map.entry(
                    "(.*4-6-2.* engine\\.(leading|trailing)|new wheelset|locomotive).* wheelDiameter .*|new wheelset .* position .*",
                    "No rod ties that wheelset to another."),
            Map.entry("new wheelset vehicle sprungWeight .*", "Its load is not in the file as parts."));

    record Sound(String name, String text, Path place) {
        MachineFile read() {
            return TestMachines.read(text).locatedAt(place);
        }

        @Override
        public String toString() {
            return name;
        }
    }

    static List<Sound> machines() throws IOException {
        List<Sound> all = new ArrayList<>();
        for (Path file : Checkout.machines()) {
            String name = file.getFileName().toString().replace(".machine", "");
            if (file.getParent().endsWith("examples") && !UNSOUND.contains(name)) {
                all.add(new Sound(name, Checkout.text(file), file));
            }
        }
        for (String call : TEMPLATES) {
            List<String> words = List.of(call.split("; "));
            Template template = Templates.all().stream()
                    .filter(each -> each.id().equals(words.get(0)))
                    .findFirst()
                    .orElseThrow();
            Map<String, String> settings = words.stream()
                    .skip(1)
                    .map(word -> word.split("="))
                    .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
            all.add(new Sound("new " + call, template.text(settings), Checkout.EXAMPLE));
        }
        return all;
    }

    private static List<Part> parts(MachineFile file) {
        List<Part> parts = new ArrayList<>();
        file.machine().eAllContents().forEachRemaining(element -> {
            if (element instanceof Part part) {
                parts.add(part);
            }
        });
        return parts;
    }

    /** A load case that names the changed part would stop the machine for a reason of its own. */
    private static MachineFile withoutCases(Sound machine) {
        MachineFile file = machine.read();
        file.machine().getCases().clear();
        return file;
    }

    private static Verdict verdict(MachineFile file) {
        return CHECKER.on(TestMachines.TODAY).check(file).verdict();
    }

    private static void assertExcused(List<String> passes) {
        passes.removeIf(pass -> MAY_PASS.keySet().stream().anyMatch(pass::matches));
        assertEquals("", String.join("\n", passes));
    }

    @ParameterizedTest
    @MethodSource("machines")
    void itPassesWholeAndNotWithoutAnyOnePart(Sound machine) {
        assertEquals(Verdict.PASS, verdict(machine.read()));
        MachineFile file = withoutCases(machine);
        assertEquals(Verdict.PASS, verdict(file));
        List<String> passes = new ArrayList<>();
        for (Part part : parts(file)) {
            String path = Tree.path(part);
            List<Part> siblings = ((Group) part.eContainer()).getParts();
            int place = siblings.indexOf(part);
            siblings.remove(place);
            if (!(part instanceof Mass) && !file.machine().getParts().isEmpty() && verdict(file) == Verdict.PASS) {
                passes.add(machine + " " + path + " deleted");
            }
            siblings.add(place, part);
        }
        assertExcused(passes);
    }

    @ParameterizedTest
    @MethodSource("machines")
    void itDoesNotPassWithAFigureThatAnotherPartContradicts(Sound machine) {
        Random random = new Random(22);
        MachineFile file = withoutCases(machine);
        Session session = CHECKER.on(TestMachines.TODAY).open(file);
        Map<EObject, PartResult> sound = session.check(() -> false).parts();
        List<String> passes = new ArrayList<>();
        for (Part part : parts(file)) {
            for (List<String> row : rows(part)) {
                String input = row.get(1);
                Optional<Figure> figure = sound.get(part).figure(input).filter(known -> known.value() != 0);
                for (String factor : figure.isPresent() ? row.subList(2, row.size()) : List.<String>of()) {
                    double scaled =
                            figure.get().value() * Math.pow(Double.parseDouble(factor), random.nextDouble(1, 1.3));
                    session.set(
                            part,
                            input,
                            input.equals("count")
                                    ? Math.round(scaled) + ""
                                    : scaled + " " + figure.get().siUnit());
                    if (session.check(() -> false).machine().verdict() == Verdict.PASS) {
                        passes.add(machine + " " + Tree.path(part) + " " + input + " times " + factor);
                    }
                    session.set(part, input, (String) part.eGet(Types.attribute(part.eClass(), input)));
                }
            }
        }
        assertEquals(Verdict.PASS, session.check(() -> false).machine().verdict());
        assertExcused(passes);
    }

    private static List<List<String>> rows(Part part) {
        return SHARED.lines()
                .map(line -> List.of(line.split(" ")))
                .filter(row -> row.get(0).equals(part.eClass().getName()))
                .toList();
    }

    @Test
    void eachRowNamesAnInput() {
        assertEquals(
                List.of(),
                SHARED.lines()
                        .map(line -> line.split(" "))
                        .filter(row ->
                                Types.attribute(CHECKER.types().named(row[0]).get(0), row[1]) == null)
                        .map(row -> row[0] + " " + row[1])
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"medina", "oval-boiler", "snake"})
    void anExampleThatIsLeftOutDoesNotPass(String name) {
        assertFalse(verdict(TestMachines.read(Checkout.EXAMPLE.resolveSibling(name + ".machine"))) == Verdict.PASS);
    }
}
