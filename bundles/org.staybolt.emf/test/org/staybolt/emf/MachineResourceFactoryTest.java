package org.staybolt.emf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.staybolt.acceptance.Expect.assertContains;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.staybolt.acceptance.Checkout;
import org.staybolt.acceptance.Cli;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.api.Finding;
import org.staybolt.members.Tie;
import org.staybolt.model.Machine;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.Rectangle;

class MachineResourceFactoryTest {
    /** 600 kgf on 1 cm², where 300 are allowed. */
    private static final String TIE = "<!-- Measured. --><part type='members:Tie' name='t' material='iron' force='600"
            + " kgf'><section type='sb:Rectangle' width='1 cm' height='1 cm'/></part>";

    @TempDir
    Path folder;

    @BeforeAll
    static void register() {
        MachineResourceFactory.register();
    }

    private Resource resource(String text) throws IOException {
        return new ResourceSetImpl()
                .createResource(URI.createFileURI(
                        Files.writeString(folder.resolve("m.machine"), text).toString()));
    }

    private static List<Diagnostic> errors(EObject element) {
        return Diagnostician.INSTANCE.validate(element).getChildren().stream()
                .filter(each -> each.getSeverity() == Diagnostic.ERROR)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("org.staybolt.acceptance.Checkout#machines")
    void everyExampleOpensWithNoOptionsAndIsWrittenBackAsItWas(Path example) throws IOException {
        Resource resource = new ResourceSetImpl().getResource(URI.createFileURI(example.toString()), true);
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        resource.save(written, null);
        assertEquals(Checkout.text(example), written.toString(StandardCharsets.UTF_8));
        assertEquals(
                Cli.run("check", example.toString()).status() == 0,
                errors(resource.getContents().get(0)).isEmpty());
    }

    @Test
    void theDiagnosticianFollowsEditsAndASaveKeepsComments() throws IOException {
        String text = TestMachines.machine("", TIE);
        Resource resource = resource(text);
        resource.load(null);
        Machine machine = (Machine) resource.getContents().get(0);
        Tie tie = (Tie) machine.getParts().get(0);
        assertContains(errors(tie).get(0).getMessage(), "t: Tension fails at 200 %");
        ((Rectangle) tie.getSection()).setWidth("4 furlong");
        List<?> data = errors(machine).get(0).getData();
        assertEquals(
                List.of(tie.getSection(), ModelPackage.Literals.RECTANGLE__WIDTH, "unknown-unit"),
                List.of(data.get(0), data.get(1), ((Finding) data.get(2)).code()));
        ((Rectangle) tie.getSection()).setWidth("4 cm");
        assertEquals(List.of(), errors(machine));
        resource.save(null);
        assertEquals(text.replace("width='1 cm'", "width=\"4 cm\""), Files.readString(folder.resolve("m.machine")));
        assertContains(errors(EcoreUtil.copy(tie)).get(0).getMessage(), "not checked");
    }

    @Test
    void aFileThatDidNotLoadIsNeverSavedOver() throws IOException {
        Resource resource = resource("<sb:Machine");
        assertThrows(IOException.class, () -> resource.load(null));
        assertEquals(1, resource.getErrors().get(0).getLine());
        assertThrows(IOException.class, () -> resource.save(null));
        assertEquals("<sb:Machine", Files.readString(folder.resolve("m.machine")));
    }

    @Test
    void aMistypedInputIsAnErrorOfTheResourceAndOfThePart() throws IOException {
        Resource resource = resource(TestMachines.machine("", TIE.replace("force='600", "lenght='1 m' force='100")));
        resource.load(null);
        assertContains(resource.getErrors().get(0).getMessage(), "lenght");
        assertContains(errors(resource.getContents().get(0)).get(0).getMessage(), "lenght");
    }

    @Test
    void aPartThatIsMovedTakesItsMistypedInputAlong() throws IOException {
        Resource source = resource(TestMachines.machine("", TIE.replace("force='600", "lenght='1 m' force='100")));
        source.load(null);
        Resource target = resource(TestMachines.machine("", ""));
        target.load(null);
        Machine machine = (Machine) target.getContents().get(0);
        machine.getParts()
                .add(((Machine) source.getContents().get(0)).getParts().get(0));
        assertContains(errors(machine).get(0).getMessage(), "lenght");
        assertThrows(IOException.class, () -> target.save(null));
    }
}
