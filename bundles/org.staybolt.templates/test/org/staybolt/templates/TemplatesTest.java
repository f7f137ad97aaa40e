package org.staybolt.templates;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.acceptance.Expect.assertClose;
import static org.staybolt.acceptance.Expect.assertContains;
import static org.staybolt.acceptance.Expect.si;
import static org.staybolt.acceptance.TestMachines.CHECKER;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.api.Template;
import org.staybolt.api.internal.Templates;
import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Verdict;
import org.staybolt.model.Part;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.schema.Tree;
import org.staybolt.model.schema.Types;

class TemplatesTest {
    private static final String SHUNTER =
            "wheels=0-6-0; gauge=1435 mm; wheelDiameter=4 ft; pressure=160 psi; weight=38 t";

    private static String text(String id, String settings) throws IOException {
        Template template = Templates.all().stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow();
        return template.text(Stream.of(settings.split("; "))
                .filter(setting -> !setting.isEmpty())
                .map(setting -> setting.split("="))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])));
    }

    /** Read from its text, as a user's file would be. */
    private static MachineResult sound(String id, String settings) throws IOException {
        MachineFile file = TestMachines.read(text(id, settings));
        MachineResult result = CHECKER.check(file);
        assertEquals("practice", file.machine().getLimits());
        assertEquals(List.of(), result.problems());
        assertEquals(Verdict.PASS, result.verdict());
        return result;
    }

    private static List<PartResult> ofType(MachineResult result, String type) {
        return result.parts().stream()
                .filter(part -> part.type().endsWith(":" + type))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        wheels=0-4-0T; gauge=5 in                                                  | 2
        wheels=4-4-0; gauge=7 1/4 in                                               | 4
        wheels=2-6-2T; gauge=600 mm                                                | 5
        wheels=2-2-2; gauge=7 ft                                                   | 3
        wheels=0-6-0T; cylinders=inside; pressure=200 psi; weight=48 t             | 3
            wheels=2-2-2; cylinders=inside; gauge=5 in                                 | 3
            wheels=2-10-0                                                              | 6
        wheels=4-6-2; wheelDiameter=80 in; pressure=250 psi; weight=104 t          | 6
        """)
    void anEnginePassesWithNoWarningAndHasItsAxles(String settings, int axles) throws IOException {
        assertEquals(axles, ofType(sound("locomotive", settings), "Wheelset").size());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        boiler       | ''
        boiler       | diameter=30 in; length=7 ft; pressure=140 psi
        model-boiler | ''
        model-boiler | diameter=4 in; pressure=80 psi
        wheelset     | ''
        wheelset     | gauge=2 ft; load=2 t
        """)
    void aBoilerOrAWheelsetPassesWithNoWarning(String id, String settings) throws IOException {
        assertTrue(sound(id, settings).root().worstPart().isPresent());
    }

    @Test
    void theGivenFiguresAreKeptAndTheRailsCarryTheGivenWeight() throws IOException {
        String text = text("locomotive", SHUNTER).replaceAll("(?s)<case .*</case>", "");
        MachineResult result = CHECKER.check(TestMachines.read(text));
        assertClose(si("160 psi"), TestMachines.value(ofType(result, "Barrel").get(0), "pressure"), 1e-12);
        double onRails = 0;
        for (PartResult wheelset : ofType(result, "Wheelset")) {
            assertClose(1.2192, TestMachines.value(wheelset, "wheelDiameter"), 1e-12);
            onRails += 2 * TestMachines.value(wheelset, "springLoad") + TestMachines.value(wheelset, "unsprungWeight");
        }
        assertClose(38_000 * 9.80665, onRails, 3e-4);
    }

    @Test
    void everyPartSaysWhatIsAssumedAndEveryPlateIsOfATradeThickness() throws IOException {
        List<String> thicknesses = new ArrayList<>();
        TestMachines.read(text("locomotive", SHUNTER)).machine().eAllContents().forEachRemaining(element -> {
            if (element instanceof Part part) {
                assertContains(part.getNotes(), "Assumed");
                Optional.ofNullable(Types.attribute(part.eClass(), "thickness"))
                        .map(part::eGet)
                        .ifPresent(text -> thicknesses.add((String) text));
            }
        });
        assertTrue(thicknesses.size() > 8);
        thicknesses.forEach(text -> assertEquals(0, Math.IEEEremainder(si(text), 0.0254 / 64), 1e-9, text));
    }

    @Test
    void theSameFiguresInOtherUnitsGiveTheSameEngine() throws IOException {
        String other =
                "wheels=0-6-0; gauge=1.435 m; wheelDiameter=121.92 cm; pressure=160 psi; weight=38000 kgf; sizes=inch";
        assertArrayEquals(utilisations(SHUNTER), utilisations(other), 1e-9);
    }

    private static double[] utilisations(String settings) throws IOException {
        return sound("locomotive", settings).parts().stream()
                .flatMap(part -> part.checks().stream())
                .filter(CheckResult::binding)
                .mapToDouble(CheckResult::utilisation)
                .toArray();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        wheels=2-6-6-2           | wheels        | articulated
        wheels=0-3-0             | wheels        | pairs
        wheels=4-0-2             | wheels        | driving wheels
        wheels=Pacific           | wheels        | notation
        wheels=0-4-0ST           | wheels        | write 0-4-0T
        gauge=4 ft - 8 1/2 in    | gauge         | minus sign
        wheelDiameter=5 feet − 6 in | wheelDiameter | minus sign
        gauge=4.72 in            | gauge         | the least is 4.73 in
        gauge=1435               | gauge         | needs a unit
        gauge=45 mm              | gauge         | too little
        pressure=4 ft            | pressure      | a length
        pressure=-3 bar          | pressure      | more than zero
        pressure=2000 psi        | pressure      | too much
        wheelDiameter=5 m        | wheelDiameter | too much
        weight=500 t             | weight        | no track
        weight=1 t               | weight        | too little
        cylinders=three          | cylinders     | outside or inside
            sizes=whitworth          | sizes         | inch or metric
        """)
    void figuresThatNoEngineCouldMeetAreRefusedWithTheReason(String settings, String setting, String reason) {
        Template.Refusal refusal = assertThrows(Template.Refusal.class, () -> text("locomotive", settings));
        assertEquals(setting, refusal.setting());
        assertContains(refusal.getMessage(), reason);
    }

    /** The extra metre has its plate, its tubes and its water, and moves the firebox to the rear. */
    @Test
    void aLongerBoilerLoadsTheSprings() throws IOException {
        MachineFile file = TestMachines.read(text("locomotive", SHUNTER).replaceAll("(?s)<case .*</case>", ""));
        PartResult before = CHECKER.check(file).part("engine").orElseThrow();
        EObject barrel = Tree.find(file.machine(), "engine.boiler.barrel").orElseThrow();
        EAttribute length = Types.attribute(barrel.eClass(), "length");
        barrel.eSet(length, barrel.eGet(length) + " + 1 m");
        MachineResult after = CHECKER.check(file);
        PartResult engine = after.part("engine").orElseThrow();
        PartResult shell = after.part("engine.boiler.barrel").orElseThrow();
        double bore = TestMachines.value(shell, "diameter");
        double plateAndWater = Math.PI * bore * (7850 * TestMachines.value(shell, "thickness") + 1000 * bore / 8);
        double gained =
                (TestMachines.value(engine, "totalWeight") - TestMachines.value(before, "totalWeight")) / 9.80665;
        assertTrue(gained > plateAndWater && gained < 2 * plateAndWater, () -> gained + " kg");
        assertTrue(
                TestMachines.value(engine, "centreOfGravity") > TestMachines.value(before, "centreOfGravity") + 0.05);
    }

    @Test
    void aUsersOwnFileIsATemplateUnlessAnInstalledOneHasItsName(@TempDir Path workspace) throws IOException {
        Path folder = Files.createDirectory(workspace.resolve("Templates"));
        Files.writeString(folder.resolve("tender.machine"), "mine");
        Files.writeString(folder.resolve("boiler.machine"), "hidden");
        List<Template> all = Templates.all(workspace);
        assertEquals(Templates.all().size() + 1, all.size());
        Template own = all.get(all.size() - 1);
        assertEquals("mine", own.text());
        assertContains(
                assertThrows(IOException.class, () -> Templates.instantiate(own, Map.of(), CHECKER.types()))
                        .getMessage(),
                "tender",
                "line 1");
    }

    @ParameterizedTest
    @CsvSource({"12 kg/cm2, 12 at", "150 lb/sq in, 150 psi", "150#, 150 psi"})
    void aPressureIsReadAsInAFile(String typed, String meant) throws IOException {
        assertClose(
                si(meant),
                TestMachines.value(
                        ofType(sound("locomotive", "wheels=0-4-0; pressure=" + typed), "Boiler")
                                .get(0),
                        "pressure"),
                1e-9);
    }
}
