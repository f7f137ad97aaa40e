package org.staybolt.evaluation.extensions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.staybolt.acceptance.Expect.assertContains;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.impl.EPackageImpl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.checks.Basis;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Sheet;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.Verdict;
import org.staybolt.materials.MaterialProvider;
import org.staybolt.materials.MaterialTable;
import org.staybolt.materials.library.Library;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.file.MachineFile;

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

    /** A jar that holds one component, and imports the provider API with no version. The provider's class is on the test's class path. */
    private static Extensions withJar(Path folder, Class<? extends CheckProvider> provider) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        manifest.getMainAttributes().putValue("Import-Package", "org.staybolt.checks");
        Path file = folder.resolve("stranger.jar");
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file), manifest)) {
            jar.putNextEntry(new JarEntry("OSGI-INF/"));
            jar.putNextEntry(new JarEntry("OSGI-INF/provider.xml"));
            jar.write("<component><provide interface='%s'/><implementation class='%s'/></component>"
                    .formatted(CheckProvider.class.getName(), provider.getName())
                    .getBytes(StandardCharsets.UTF_8));
        }
        return with(file);
    }

    private static MachineResult checkSoundBarrel(Extensions extensions) {
        MachineFile file = TestMachines.read(TestMachines.machine(
                "",
                "<part type='boilers:Barrel' name='a' material='iron' diameter='1 m' thickness='12 mm' pressure='1 at'>"
                        + TestMachines.SEAMLESS + "</part>"));
        assertEquals(Verdict.PASS, TestMachines.CHECKER.check(file).verdict());
        return extensions.checker().check(file);
    }

    /** Its check would fail if the condition named the thickness rightly. */
    public static final class Mistyped implements CheckProvider {
        @Override
        public EClass type() {
            return BoilersPackage.Literals.BARREL;
        }

        @Override
        public void define(Sheet sheet) {
            sheet.check("solid", "Solid", Basis.THEORY.at("a test"))
                    .when(part -> part.isTyped("thicknes"))
                    .holds("diameter <= thickness");
        }
    }

    @Test
    void aTypoIsReportedThoughTheApiIsImportedWithNoVersion(@TempDir Path folder) throws IOException {
        MachineResult result = checkSoundBarrel(withJar(folder, Mistyped.class));
        assertEquals(Verdict.INVALID, result.verdict());
        assertContains(result.problems().toString(), "Barrel has no input thicknes");
    }

    /** A package as it would have been generated when a part had only three inputs. */
    public static final class StalePackage extends EPackageImpl {
        public static final int WIRE_ROPE_FEATURE_COUNT = 3;
    }

    public static final class Stale implements CheckProvider {
        @Override
        public EClass type() {
            EClass rope = EcoreFactory.eINSTANCE.createEClass();
            rope.setName("WireRope");
            rope.getESuperTypes().add(ModelPackage.Literals.PART);
            StalePackage family = new StalePackage();
            family.setNsPrefix("ropes");
            family.getEClassifiers().add(rope);
            return rope;
        }

        @Override
        public void define(Sheet sheet) {
            throw new AssertionError("its rules must not be read");
        }
    }

    @Test
    void aJarOfAnotherModelIsRefusedByNameAndNoMachinePasses(@TempDir Path folder) throws IOException {
        MachineResult result = checkSoundBarrel(withJar(folder, Stale.class));
        assertEquals(Verdict.INCOMPLETE, result.verdict());
        assertContains(result.problems().toString(), "stranger.jar is left out", "ropes:WireRope", "rebuild it");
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
}
