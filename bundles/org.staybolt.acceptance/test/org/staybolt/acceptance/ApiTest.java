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
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.junit.jupiter.api.Test;
import org.staybolt.checks.AuthorUnits;
import org.staybolt.checks.Basis;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.CheckRule;
import org.staybolt.checks.Duty;
import org.staybolt.checks.Failure;
import org.staybolt.checks.Pen;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.checks.ValueRule;
import org.staybolt.model.schema.Types;
import org.staybolt.units.Measure;

/** What a release has offered to programs stays. */
class ApiTest {
    private static final Path PROMISED = Path.of("test/api.txt");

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
                        Bench.CHECKER.values(type).stream()
                                .map(value -> id + " value " + value.name() + " "
                                        + value.measure().siUnit()),
                        Bench.CHECKER.checks(type).stream().map(check -> id + " check " + check.id()),
                        Bench.CHECKER.gaps(type).stream().map(gap -> id + " gap " + gap))
                .flatMap(lines -> lines);
    }

    @Test
    void everyPromisedNameIsStillThereAndEveryNewOneIsPromised() throws IOException {
        Set<String> offered = new TreeSet<>();
        Stream.of(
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
                        Measure.class)
                .flatMap(ApiTest::signatures)
                .forEach(offered::add);
        Bench.CHECKER.types().all().stream().flatMap(ApiTest::names).forEach(offered::add);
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
        Bench.manifests().values().forEach(headers -> {
            String exports = Objects.toString(headers.getValue("Export-Package"), "");
            Stream.of(exports.replaceAll("x-friends:=\"[^\"]*\"", "x-").split(","))
                    .filter(entry -> !entry.isEmpty() && !entry.contains(";x-"))
                    .forEach(entry ->
                            open.add(entry.strip().replaceAll("org.staybolt.|;version=\"1\\.\\d+\\.\\d+\"", "")));
        });
        assertEquals(
                Set.of(
                        "units",
                        "model",
                        "model.impl",
                        "checks",
                        "members",
                        "shafts",
                        "springs",
                        "boilers",
                        "locomotive"),
                open);
    }
}
