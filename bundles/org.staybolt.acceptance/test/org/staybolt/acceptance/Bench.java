package org.staybolt.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.engine.Checker;
import org.staybolt.checks.results.CheckResult;
import org.staybolt.checks.results.MachineResult;
import org.staybolt.checks.results.PartResult;
import org.staybolt.checks.results.Problem;
import org.staybolt.checks.results.Verdict;
import org.staybolt.cli.internal.Console;
import org.staybolt.cli.internal.Staybolt;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.file.UnreadableFile;
import org.staybolt.units.expression.Expression;
import org.staybolt.units.quantity.Quantity;

/** The whole product without OSGi. Its providers are those that the bundles declare as services. */
final class Bench {
    static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();
    static final Path EXAMPLE = ROOT.resolve("examples/locomotive.machine");
    static final Path OTHER_PARTS = Path.of("test/format-1-parts.machine").toAbsolutePath();
    static final List<CheckProvider> PROVIDERS = providers();
    static final Checker CHECKER = new Checker(PROVIDERS);

    /** Redtenbacher's iron, for the machines that the tests write. */
    static final String MATERIALS =
            "<material name='iron' kind='wroughtIron' elasticModulus='2000000 kgf/cm2' shearModulus='800000 kgf/cm2'"
                    + " allowableStress='300 kgf/cm2' allowableShear='211 kgf/cm2' density='7700 kg/m3'/>";

    record Run(int status, String out, String err) {}

    private Bench() {}

    private static List<CheckProvider> providers() {
        try (Stream<Path> files = Files.find(
                ROOT.resolve("bundles"),
                5,
                (file, attributes) -> file.getParent().endsWith("target/classes/OSGI-INF"))) {
            List<CheckProvider> providers = new ArrayList<>();
            for (Path file : files.filter(file -> text(file).contains(CheckProvider.class.getName()))
                    .toList()) {
                String name = file.getFileName().toString().replace(".xml", "");
                providers.add(
                        (CheckProvider) Class.forName(name).getConstructor().newInstance());
            }
            return providers;
        } catch (IOException | ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    static String text(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A whole file, in which the body begins on line 2. In the body, {@code type=} stands for {@code xsi:type=}. */
    static String machine(String attributes, String body) {
        String families = Stream.of("boilers", "locomotive", "members", "shafts", "springs")
                .map(family -> " xmlns:" + family + "='urn:staybolt:" + family + ":1'")
                .collect(Collectors.joining());
        return "<sb:Machine xmlns:sb='urn:staybolt:machine:1' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'"
                + families + " name='Test' " + attributes + ">" + MATERIALS + "\n"
                + body.replace(" type=", " xsi:type=") + "</sb:Machine>";
    }

    static MachineFile read(String xml) {
        try {
            return MachineFile.read(xml.getBytes(StandardCharsets.UTF_8), CHECKER.types());
        } catch (UnreadableFile e) {
            throw new AssertionError(e);
        }
    }

    static MachineResult check(String body) {
        return CHECKER.check(read(machine("", body)));
    }

    /** One part, which must be valid. It is of iron unless the attributes name a material. */
    static PartResult part(String type, String attributes, String children) {
        String material = attributes.contains("material=") ? "" : "material='iron' ";
        MachineResult result = check(
                "<part type='" + type + "' name='p' " + material + attributes + ">" + children(children) + "</part>");
        assertNotEquals(
                Verdict.INVALID, result.verdict(), () -> result.problems().toString());
        return result.parts().get(0);
    }

    /** Writes out {@code section:Circle diameter='2 cm'; support at='0 m' kind='pin'} as XML. */
    static String children(String list) {
        return Stream.of(list.split(";"))
                .map(String::strip)
                .filter(child -> !child.isEmpty())
                .map(child -> child.startsWith("<")
                        ? child
                        : "<"
                                + child.replaceFirst("^section:(\\w+)", "section type='sb:$1'")
                                        .replaceFirst("^(\\w+):(\\w+)", "$1 type='members:$2'")
                                + "/>")
                .collect(Collectors.joining());
    }

    /** The errors of one part of iron, which must be invalid. */
    static String refusal(String type, String attributes, String children) {
        MachineResult result = check("<part type='" + type + "' name='p' material='iron' " + attributes + ">"
                + children(children) + "</part>");
        assertEquals(Verdict.INVALID, result.verdict());
        String messages = messages(result.parts().get(0));
        assertFalse(messages.contains("Exception") || messages.contains("NaN"), messages);
        return messages;
    }

    static PartResult part(String type, String attributes) {
        return part(type, attributes, "");
    }

    static double value(PartResult part, String name) {
        return part.figure(name)
                .orElseThrow(() -> new AssertionError(name + " is absent: " + part.notes()))
                .value();
    }

    static CheckResult check(PartResult part, String id) {
        return part.checks().stream()
                .filter(check -> check.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no check " + id));
    }

    static String messages(PartResult part) {
        return part.problems().stream().map(Problem::message).collect(Collectors.joining("\n"));
    }

    /** The names of all types of part. */
    static Set<String> partTypes() {
        return CHECKER.types().all().stream()
                .filter(ModelPackage.Literals.PART::isSuperTypeOf)
                .map(EClass::getName)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Each open gap as its path and its name. */
    static List<String> gaps(MachineResult result) {
        return result.problems().stream()
                .filter(Problem::isGap)
                .map(gap -> gap.path() + " " + gap.gap())
                .toList();
    }

    /** A machine with these attributes. */
    static MachineResult check(String attributes, String body) {
        return CHECKER.check(read(machine(attributes, body)));
    }

    static double limit(PartResult part, String id) {
        return check(part, id).limit().figure().value();
    }

    /** One part, which must be valid, in a machine with these attributes. A first child {@code material} goes into the machine. */
    static PartResult partIn(String machine, String type, String attributes, String children) {
        Matcher material = Pattern.compile("<material .*?/>").matcher(children);
        String own = material.lookingAt() ? material.group() : "";
        MachineResult result = check(
                machine,
                own + "<part type='" + type + "' name='p' " + attributes + ">"
                        + children(children.substring(own.length())) + "</part>");
        assertNotEquals(
                Verdict.INVALID, result.verdict(), () -> result.problems().toString());
        return result.parts().get(0);
    }

    static double si(String quantity) {
        return Expression.parse(quantity).evaluate(name -> Quantity.of(Math.PI)).value();
    }

    static void assertClose(double expected, double actual, double relative) {
        assertEquals(expected, actual, Math.abs(expected) * relative);
    }

    static void assertContains(String whole, String... pieces) {
        for (String piece : pieces) {
            assertTrue(whole.contains(piece), () -> "no '" + piece + "' in:\n" + whole);
        }
    }

    static Run run(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Staybolt.run(
                () -> CHECKER, "1.2.3", new Console(new PrintWriter(out), new PrintWriter(err), false), arguments);
        return new Run(status, out.toString(), err.toString());
    }

    /** Every scalar of a JSON text, by its pointer: {@code /parts/0/verdict}. */
    static Map<String, String> json(String text) {
        Map<String, String> scalars = new LinkedHashMap<>();
        try (JsonParser parser = new JsonFactory().createParser(text)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token.isScalarValue()) {
                    scalars.put(parser.getParsingContext().pathAsPointer().toString(), parser.getText());
                }
            }
        } catch (IOException e) {
            throw new AssertionError(text, e);
        }
        return scalars;
    }

    /** The examples, and a file with every type that they lack. */
    static List<Path> machines() {
        try (Stream<Path> files = Files.list(EXAMPLE.getParent())) {
            return Stream.concat(
                            files.filter(file -> file.toString().endsWith(".machine"))
                                    .sorted(),
                            Stream.of(OTHER_PARTS))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The headers of each bundle, by its name. */
    static Map<String, java.util.jar.Attributes> manifests() throws IOException {
        Map<String, java.util.jar.Attributes> all = new TreeMap<>();
        for (File bundle : ROOT.resolve("bundles")
                .toFile()
                .listFiles(file -> file.getName().startsWith("org."))) {
            try (InputStream in = Files.newInputStream(bundle.toPath().resolve("META-INF/MANIFEST.MF"))) {
                all.put(bundle.getName(), new Manifest(in).getMainAttributes());
            }
        }
        return all;
    }
}
