package org.staybolt.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.staybolt.evaluation.Checker;
import org.staybolt.evaluation.extensions.Extensions;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.evaluation.results.Verdict;
import org.staybolt.model.Change;
import org.staybolt.model.LoadCase;
import org.staybolt.model.ModelFactory;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.file.UnreadableFile;

/** Loads the product's providers without OSGi, and makes the machines that are measured. */
final class Product {
    static final Checker CHECKER = Extensions.installed().checker();
    static final String EXAMPLE = example();

    private Product() {}

    private static String example() {
        try {
            return Files.readString(Path.of("examples/locomotive.machine"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static MachineFile read(byte[] bytes) {
        try {
            return MachineFile.read(bytes, CHECKER.types());
        } catch (UnreadableFile e) {
            throw new IllegalStateException(e);
        }
    }

    static MachineFile locomotive() {
        return read(EXAMPLE.getBytes(StandardCharsets.UTF_8));
    }

    /** Returns the file of as many engines as make this many parts. Each is to a scale of its own, so that no two have a size in common. */
    static byte[] engines(int parts) {
        int start = EXAMPLE.indexOf("<parameter");
        int end = EXAMPLE.indexOf("</sb:Machine>");
        String engine = EXAMPLE.substring(start, end).replaceAll("\\s+notes=\"[^\"]*\"", "");
        int each = engine.split("<part ").length;
        Pattern length = Pattern.compile("([\\d.]+)( (?:mm|cm|m)\")");
        StringBuilder text = new StringBuilder(EXAMPLE.substring(0, start));
        for (int i = 0; i * each < parts; i++) {
            BigDecimal scale = BigDecimal.valueOf(1_000_000 + i, 6);
            text.append("<part xsi:type=\"sb:Assembly\" name=\"no")
                    .append(i)
                    .append("\">")
                    .append(length.matcher(engine)
                            .replaceAll(found -> scale.multiply(new BigDecimal(found.group(1))) + "$2"))
                    .append("</part>\n");
        }
        return text.append(EXAMPLE.substring(end)).toString().getBytes(StandardCharsets.UTF_8);
    }

    /** Adds load cases. Each widens another spring, which moves all the loads of its engine. */
    static MachineFile withCases(MachineFile file, int count) {
        for (int i = 0; i < count; i++) {
            Change change = ModelFactory.eINSTANCE.createChange();
            change.setPath("no" + i % file.machine().getParts().size() + ".engine."
                    + List.of("leading", "driving", "trailing").get(i % 3) + ".spring.width");
            change.setValue("width * " + (1.01 + 0.01 * i));
            LoadCase loadCase = ModelFactory.eINSTANCE.createLoadCase();
            loadCase.setName("case" + i);
            loadCase.getChanges().add(change);
            file.machine().getCases().add(loadCase);
        }
        return file;
    }

    /** Throws if the result is invalid, since what is measured must have been checked in full. */
    static MachineResult valid(MachineResult result) {
        if (result.verdict() == Verdict.INVALID) {
            throw new IllegalStateException(result.problems().stream()
                    .filter(Problem::isError)
                    .findFirst()
                    .toString());
        }
        return result;
    }
}
