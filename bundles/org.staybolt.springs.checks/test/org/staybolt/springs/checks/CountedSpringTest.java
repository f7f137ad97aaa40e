package org.staybolt.springs.checks;

import static org.staybolt.acceptance.Expect.assertClose;
import static org.staybolt.acceptance.Expect.assertContains;
import static org.staybolt.acceptance.TestMachines.part;
import static org.staybolt.acceptance.TestMachines.refusal;
import static org.staybolt.acceptance.TestMachines.value;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.staybolt.acceptance.Cli;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.evaluation.results.PartResult;

/** A leaf spring that is given by a count. */
class CountedSpringTest {
    private static final String PACK = "material='spring-steel' width='9 cm' load='20 kN' ";

    @Property(seed = "31", tries = 40)
    void itIsTheSpringThatItsRowsWouldGive(@ForAll long seed) {
        Random random = new Random(seed);
        int count = random.nextInt(2, 14);
        double shortest = random.nextDouble(0.15, 0.9);
        String common = PACK
                + "buckleWidth='%s m' contact='%s' %s "
                        .formatted(
                                random.nextDouble(0.1),
                                random.nextBoolean() ? "tips" : "anywhere",
                                List.of("", "ends='tapered'", "ends='tapered' gamma='1.5'")
                                        .get(random.nextInt(3)));
        PartResult counted = part(
                "springs:LeafSpring",
                common + "count='%s' longest='1 m' shortest='%s m' leafThickness='1 cm'".formatted(count, shortest));
        PartResult listed = part(
                "springs:LeafSpring",
                common,
                IntStream.range(0, count)
                        .mapToObj(
                                i -> "leaf thickness='1 cm' length='" + (1 - (1 - shortest) * i / (count - 1)) + " m'")
                        .collect(Collectors.joining(";")));
        for (String name : List.of("stiffness", "maxStress", "stressRedtenbacher", "leaf2.stress", "leaf2.length")) {
            assertClose(value(listed, name), value(counted, name), 1e-4);
        }
    }

    /** Leaves of one length share the load evenly: 1.5 × 20 kN × 1 m / (9 cm × 1 cm² × 390 MPa) is 8.5 of them. */
    @Test
    void sizingTheCountSaysHowManyItNeeds(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("s.machine"),
                TestMachines.machine(
                        "",
                        "<material name='m' base='spring-steel' allowableStress='390 MPa'/><part"
                                + " type='springs:LeafSpring' name='s' material='m' width='9 cm' load='20 kN' count='3'"
                                + " longest='1 m' shortest='1 m' leafThickness='1 cm'/>"));
        assertContains(Cli.run("size", file.toString(), "s.count").out(), "s.count: at least 9,");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "count='3' | leaf length='1 m' thickness='1 cm' | give either the rows or this",
                "count='3' longest='1 m' leafThickness='1 cm' | ; | shortest: it is missing",
                "count='3' longest='1 m' shortest='2 m' leafThickness='1 cm' | ; | not be longer than the longest",
                "count='3' longest='1 m' shortest='5 cm' buckleWidth='6 cm' leafThickness='1 cm' | ; | longer than the"
                        + " buckle",
                "count='2.5' longest='1 m' shortest='5 cm' leafThickness='1 cm' | ; | whole number"
            })
    void badInputIsRefused(String attributes, String children, String words) {
        assertContains(refusal("springs:LeafSpring", "width='9 cm' load='1 kN' " + attributes, children), words);
    }
}
