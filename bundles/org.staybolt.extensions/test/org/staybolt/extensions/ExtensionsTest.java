package org.staybolt.extensions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.acceptance.Expect.assertContains;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.staybolt.acceptance.Checkout;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.materials.MaterialProvider;
import org.staybolt.materials.MaterialTable;
import org.staybolt.materials.library.Library;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.file.UnreadableFile;
import org.staybolt.results.MachineResult;

class ExtensionsTest {
    /** The second of its two materials has the name of a built-in one. */
    public static final class Usurper implements MaterialProvider {
        @Override
        public void define(MaterialTable table) {
            table.add("mine", "steel", "Mine");
            table.add("oak", "oak", "Better oak");
        }
    }

    private static Extensions with(Path entry) throws IOException {
        return Extensions.onClassPath(
                new URLClassLoader(new URL[] {entry.toUri().toURL()}, ExtensionsTest.class.getClassLoader()));
    }

    /** Its hoist adds up two rows of 1000 and 2000 N. */
    @Test
    void theJarOfTheFirstReleaseLoadsFromAClassPath() throws IOException, UnreadableFile {
        Path folder = Checkout.ROOT.resolve("releng/released-extension");
        Extensions extensions = with(folder.resolve("org.staybolt.sample.jar"));
        MachineResult result = extensions
                .checker()
                .check(MachineFile.read(
                        folder.resolve("hoist.machine"), extensions.checker().types()));
        assertEquals(List.of(), extensions.problems());
        assertEquals(List.of(), result.problems());
        assertTrue(result.part("hoist").orElseThrow().values().stream().anyMatch(value -> value.value() == 3000));
    }

    @Test
    void aComponentIsFoundHoweverItsXmlIsWritten(@TempDir Path folder) throws IOException {
        Path file = Files.createDirectory(folder.resolve("OSGI-INF")).resolve("two.xml");
        String xml = """
            <?xml version='1.0' encoding='UTF-16'?>
            <all xmlns:scr='http://www.osgi.org/xmlns/scr/v1.3.0'>
              <scr:component><implementation class='Other'/><!-- <provide interface="%1$s"/> --></scr:component>
              <scr:component><service><provide interface = '%1$s'/></service><implementation
                  class='%2$s'/></scr:component>
            </all>""".formatted(MaterialProvider.class.getName(), Usurper.class.getName());
        Files.writeString(file, xml, StandardCharsets.UTF_16);
        assertContains(with(folder).problems().toString(), "is left out: material 'oak'");

        Files.writeString(file, xml.replace("</all>", ""), StandardCharsets.UTF_16);
        assertContains(with(folder).problems().toString(), "is left out: OSGI-INF/two.xml is not well-formed");
    }

    @Test
    void aBundleWithOneBadMaterialIsLeftOutWhole(@TempDir Path folder) throws IOException {
        Files.writeString(
                Files.createDirectory(folder.resolve("OSGI-INF")).resolve("usurper.xml"),
                "<component><provide interface=\"" + MaterialProvider.class.getName() + "\"/><implementation class=\""
                        + Usurper.class.getName() + "\"/></component>");
        Extensions extensions = with(folder);
        assertContains(extensions.problems().toString(), "is left out: material 'oak'");
        assertEquals(
                "extension-left-out",
                extensions
                        .checker()
                        .check(TestMachines.read(TestMachines.machine("", "")))
                        .warnings()
                        .get(0)
                        .cause()
                        .code());
        assertEquals(Library.BUILT_IN.names(), extensions.checker().library().names());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "|true",
                "org.staybolt.checks|true",
                "org.staybolt.checks;version=\"[1.1,2)\"|true",
                "org.staybolt.checks,a;version=\"[1.5,2)\"|true",
                "a;version=\"[1,2)\",org.staybolt.checks;version=\"[1.2,2)\"|false",
                "org.staybolt.checks; version=1.10.0|false"
            })
    void theImportedRangeTellsAnOlderBundle(String header, boolean older) {
        assertEquals(older, Contribution.isOlder(header));
    }
}
