package org.staybolt.model.file;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.acceptance.Expect.assertContains;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMLResourceImpl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.staybolt.acceptance.Checkout;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.model.Machine;
import org.staybolt.model.ModelFactory;
import org.staybolt.model.Parameter;
import org.staybolt.model.schema.Tree;

class FileTest {
    private static final String TEXT = Checkout.text(Checkout.EXAMPLE);

    private static String saved(MachineFile file) {
        return new String(file.toBytes(), StandardCharsets.UTF_8);
    }

    private static EObject at(MachineFile file, String path) {
        return Tree.find(file.machine(), path).orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false, false",
        "UTF-8, true, true",
        "UTF-16LE, true, true",
        "UTF-16BE, true, false",
        "windows-1252, false, true"
    })
    void anUntouchedFileIsSavedByteForByte(String charset, boolean marked, boolean windows) throws UnreadableFile {
        String text = TEXT.replace("UTF-8", charset)
                .replace("Passenger engine", "Schnellzug Württemberg")
                .replace("\n", windows ? "\r\n" : "\n");
        byte[] bytes = ((marked ? "\ufeff" : "") + text).getBytes(Charset.forName(charset));
        MachineFile file = MachineFile.read(bytes, TestMachines.CHECKER.types());
        assertContains(file.machine().getName(), "Württemberg");
        assertArrayEquals(bytes, file.toBytes());
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true, windows-1252",
        "UTF-8, true, klingon",
        "UTF-8, false, utf-16",
        "UTF-8, false, UTF-16LE",
        "UTF-16LE, true, UTF-8",
        "UTF-16BE, true, UTF-16",
        "UTF-16LE, false, UTF-16",
        "UTF-16BE, false, UTF-8",
        "UTF-16LE, false,",
        "UTF-8, true,"
    })
    void theBytesOverruleAStaleDeclaration(String charset, boolean marked, String declared) throws UnreadableFile {
        String text = (marked ? "\ufeff" : "")
                + (declared == null ? "" : "<?xml version='1.0' encoding='" + declared + "'?>")
                + TEXT.substring(TEXT.indexOf("?>") + 2).strip().replace("Passenger engine", "Württemberg");
        MachineFile file = MachineFile.read(text.getBytes(Charset.forName(charset)), TestMachines.CHECKER.types());
        file.machine().setName(file.machine().getName().replace("Württemberg", "Паровоз"));
        assertArrayEquals(text.replace("Württemberg", "Паровоз").getBytes(Charset.forName(charset)), file.toBytes());
    }

    @Test
    void oneEditChangesOneValue() {
        MachineFile file = TestMachines.read(TEXT);
        ((Parameter) at(file, "steam")).setValue("6 at");
        assertEquals(TEXT.replace("\"5 at\"", "\"6 at\""), saved(file));
    }

    @Test
    void whatIsNotUnderstoodSurvivesAnEditInItsPlace() {
        String xml = TestMachines.machine(
                "odd='1'",
                "<!-- a > b --><part type='chains:Chain' xmlns:chains='urn:x' name='c' pitch = '1>2'><link n='1'/></part>"
                        + "<?note <x> ?><stranger><deep/></stranger><![CDATA[<]]><!-- stays --><parameter name='gone' value='1'/><parameter name='a' value='1'></parameter>");
        MachineFile file = TestMachines.read(xml);
        EcoreUtil.remove(at(file, "gone"));
        assertEquals(xml.replace("<parameter name='gone' value='1'/>", ""), saved(file));
    }

    @Property(seed = "9", tries = 60)
    void anyEditedMachineIsReadBackAsItIs(@ForAll long seed, @ForAll boolean fresh) throws UnreadableFile {
        Random random = new Random(seed);
        MachineFile file = fresh
                ? MachineFile.of(ModelFactory.eINSTANCE.createMachine())
                : TestMachines.read(TEXT.replace("UTF-8", "ISO-8859-1"));
        for (int i = 0; i < 25; i++) {
            edit(file.machine(), random);
        }
        byte[] bytes = file.toBytes();
        assertTrue(
                EcoreUtil.equals(
                        file.machine(),
                        MachineFile.read(bytes, TestMachines.CHECKER.types()).machine()),
                () -> saved(file));
    }

    private static void edit(Machine machine, Random random) {
        List<EObject> all = new ArrayList<>(List.of(machine));
        machine.eAllContents().forEachRemaining(all::add);
        EObject element = pick(all, random);
        EObject other = pick(all, random);
        switch (element.eClass().getEAllAttributes().isEmpty() ? 1 : random.nextInt(5)) {
            case 0 ->
                element.eSet(
                        pick(element.eClass().getEAllAttributes(), random),
                        pick(
                                Arrays.asList(null, "", " a <b> & \"c\" 'd' ", "two\nlines\t", "δ ≥ 1 😀", "12 mm"),
                                random));
            case 1 -> EcoreUtil.remove(element);
            case 2 -> put(element, EcoreUtil.isAncestor(other, element) ? EcoreUtil.copy(other) : other);
            default ->
                put(element, EcoreUtil.create(pick(TestMachines.CHECKER.types().all(), random)));
        }
    }

    private static void put(EObject parent, EObject child) {
        parent.eClass().getEAllContainments().stream()
                .filter(kind -> kind.getEReferenceType().isInstance(child))
                .findFirst()
                .ifPresent(kind -> Tree.add(parent, kind, child));
    }

    private static <T> T pick(List<T> from, Random random) {
        return from.get(random.nextInt(from.size()));
    }

    @Test
    void plainEmfReadsTheSameModel() throws IOException {
        Machine ours = TestMachines.read(TEXT).machine();
        Resource resource = new XMLResourceImpl(URI.createURI("copy.machine"));
        resource.load(
                new ByteArrayInputStream(MachineFile.of(EcoreUtil.copy(ours)).toBytes()),
                Map.of(XMLResource.OPTION_EXTENDED_META_DATA, true));
        assertTrue(EcoreUtil.equals(ours, resource.getContents().get(0)));
    }

    /** The fixture stands for users' files, and is never edited. */
    @Test
    void aFileOfFormatOneOpensWhole() {
        String text = Checkout.text(Checkout.OTHER_PARTS.resolveSibling("format-1.machine"));
        MachineResult result = TestMachines.CHECKER.check(TestMachines.read(text));
        assertEquals(
                List.of(), result.problems().stream().filter(Problem::isError).toList());
        assertEquals(text.split("<part ").length - 1, result.parts().size());
    }
}
