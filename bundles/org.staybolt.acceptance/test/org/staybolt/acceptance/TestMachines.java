package org.staybolt.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.RuleSet;
import org.staybolt.evaluation.Checker;
import org.staybolt.evaluation.extensions.Extensions;
import org.staybolt.evaluation.providers.LoadedProvider;
import org.staybolt.evaluation.providers.RuleSetProvider;
import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.evaluation.results.Verdict;
import org.staybolt.limits.internal.Practice;
import org.staybolt.materials.library.Library;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.file.UnreadableFile;

/** Writes small machines and checks them with all the providers of the product, without OSGi. */
public final class TestMachines {
    private TestMachines() {}

    public static final Checker CHECKER = Extensions.installed().checker();
    public static final List<CheckProvider> PROVIDERS = Stream.concat(
                    installed(CheckProvider.class),
                    installed(RuleSet.class).flatMap(set -> RuleSetProvider.of(set).stream()))
            .toList();

    /** Redtenbacher's iron, for the machines that the tests write. */
    public static final String MATERIALS =
            "<material name='iron' kind='wroughtIron' elasticModulus='2000000 kgf/cm2' shearModulus='800000 kgf/cm2'"
                    + " allowableStress='300 kgf/cm2' allowableShear='211 kgf/cm2' density='7700 kg/m3'/>";

    /** The day for tests whose surveys must not age. */
    public static final LocalDate TODAY = LocalDate.of(2027, 1, 2);

    /** Goes inside a barrel or a sphere that a test needs to pass. */
    public static final String SEAMLESS = "<accept gap='seam' reason='It is drawn.'/>";

    /** A whole file, in which the body begins on line 2. In the body, {@code type=} stands for {@code xsi:type=}. */
    public static String machine(String attributes, String body) {
        String families = Stream.of("boilers", "locomotive", "members", "shafts", "springs")
                .map(family -> " xmlns:" + family + "='urn:staybolt:" + family + ":1'")
                .collect(Collectors.joining());
        return "<sb:Machine xmlns:sb='urn:staybolt:machine:1' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'"
                + families + " name='Test' " + attributes + ">" + MATERIALS + "\n"
                + body.replace(" type=", " xsi:type=") + "</sb:Machine>";
    }

    public static MachineFile read(String xml) {
        try {
            return MachineFile.read(xml.getBytes(StandardCharsets.UTF_8), CHECKER.types());
        } catch (UnreadableFile e) {
            throw new AssertionError(e);
        }
    }

    /** With its folder, from which it may read other files. */
    public static MachineFile read(Path file) {
        return read(Checkout.text(file)).locatedAt(file);
    }

    public static MachineResult check(String body) {
        return CHECKER.check(read(machine("", body)));
    }

    /** One part, which must be valid. It is of iron unless the attributes name a material. */
    public static PartResult part(String type, String attributes, String children) {
        String material = attributes.contains("material=") ? "" : "material='iron' ";
        MachineResult result = check(
                "<part type='" + type + "' name='p' " + material + attributes + ">" + children(children) + "</part>");
        assertNotEquals(
                Verdict.INVALID, result.verdict(), () -> result.problems().toString());
        return result.parts().get(0);
    }

    /** Writes out {@code section:Circle diameter='2 cm'; support at='0 m' kind='pin'} as XML. */
    public static String children(String list) {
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
    public static String refusal(String type, String attributes, String children) {
        MachineResult result = check("<part type='" + type + "' name='p' material='iron' " + attributes + ">"
                + children(children) + "</part>");
        assertEquals(Verdict.INVALID, result.verdict());
        String messages = messages(result.parts().get(0));
        assertFalse(messages.contains("Exception") || messages.contains("NaN"), messages);
        return messages;
    }

    public static PartResult part(String type, String attributes) {
        return part(type, attributes, "");
    }

    public static double value(PartResult part, String name) {
        return part.figure(name)
                .orElseThrow(() -> new AssertionError(name + " is absent: " + part.notes()))
                .value();
    }

    public static CheckResult check(PartResult part, String id) {
        return part.checks().stream()
                .filter(check -> check.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no check " + id));
    }

    public static String messages(PartResult part) {
        return part.problems().stream().map(Problem::message).collect(Collectors.joining("\n"));
    }

    /** The names of all types of part. */
    public static Set<String> partTypes() {
        return CHECKER.types().all().stream()
                .filter(ModelPackage.Literals.PART::isSuperTypeOf)
                .map(EClass::getName)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Each open gap as its path and its name. */
    public static List<String> gaps(MachineResult result) {
        return result.problems().stream()
                .filter(Problem::isGap)
                .map(gap -> gap.path() + " " + gap.gap())
                .toList();
    }

    /** A machine with these attributes. */
    public static MachineResult check(String attributes, String body) {
        return CHECKER.check(read(machine(attributes, body)));
    }

    public static double limit(PartResult part, String id) {
        return check(part, id).limit().figure().value();
    }

    /** One part, which must be valid, in a machine with these attributes. A first child {@code material} goes into the machine. */
    public static PartResult partIn(String machine, String type, String attributes, String children) {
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

    /** Without those for the ends, tubes and valves that a boiler in a small test lacks. */
    public static List<String> gapsOfParts(MachineResult result) {
        return gaps(result).stream()
                .filter(gap -> !gap.matches("b (ends|tubes|safety-valve)"))
                .toList();
    }

    /** The product's limits and materials, with these providers. */
    public static Checker checker(Collection<CheckProvider> providers) {
        return checker(providers.stream().map(LoadedProvider::new).toList(), Library.BUILT_IN);
    }

    public static Checker checker(List<LoadedProvider> providers, Library library) {
        return new Checker(providers, Optional.of(new Practice()), library, List.of());
    }

    private static <T> Stream<T> installed(Class<T> type) {
        return Extensions.installed()
                .services(type, List.of(), service -> service.getClass().getName())
                .stream();
    }
}
