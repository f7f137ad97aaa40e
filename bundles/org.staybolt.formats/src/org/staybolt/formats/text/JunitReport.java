package org.staybolt.formats.text;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.staybolt.documents.wording.Working;
import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.evaluation.results.Coverage;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.evaluation.results.Verdict;
import org.staybolt.units.quantity.UnitSystem;

/** Writes JUnit XML for build servers, with a suite for each file and a case for each part. It keeps to Jenkins's schema junit-10.xsd, which
 * has no attribute for a case's line, so a failure's text begins with that. */
public final class JunitReport {
    private final XMLStreamWriter xml;

    private JunitReport(XMLStreamWriter xml) {
        this.xml = xml;
    }

    public static void write(List<CheckedFile> files, Function<CheckedFile, UnitSystem> units, Writer out)
            throws IOException {
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
            JunitReport report = new JunitReport(xml);
            xml.writeStartDocument("UTF-8", "1.0");
            report.open("", "testsuites");
            report.counts(files.stream().flatMap(file -> cases(file).stream()).toList());
            Map<String, Long> names =
                    files.stream().collect(Collectors.groupingBy(JunitReport::name, Collectors.counting()));
            for (CheckedFile file : files) {
                // Build servers know a case by its class and name, and show only one of two that are alike.
                boolean shared = names.getOrDefault(name(file), 0L) > 1;
                report.suite(file, shared ? name(file) + " (" + file.name() + ")" : name(file), units.apply(file));
            }
            report.close("");
            xml.writeEndDocument();
            xml.flush();
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
        out.write('\n');
    }

    /** The machine itself is a case only if it has an error, a warning or a gap of its own. */
    private static List<PartResult> cases(CheckedFile file) {
        PartResult root = file.result().root();
        return Stream.concat(
                        Stream.of(root)
                                .filter(machine -> !machine.problems().isEmpty()
                                        || !machine.accepted().isEmpty()),
                        file.result().parts().stream())
                .toList();
    }

    private static String name(CheckedFile file) {
        return file.result().name().isEmpty() ? file.name() : file.result().name();
    }

    private void suite(CheckedFile file, String name, UnitSystem units) throws XMLStreamException {
        open("  ", "testsuite");
        attribute("name", name);
        attribute("file", file.name());
        List<PartResult> cases = cases(file);
        counts(cases);
        attribute(
                "skipped",
                Long.toString(cases.stream().filter(PartResult::isIdle).count()));
        properties(file.result().coverage());
        for (PartResult part : cases) {
            open("    ", "testcase");
            attribute("classname", name);
            attribute("name", part.path().isEmpty() ? file.name() : part.path());

            outcome(file, part, units);
            close("    ");
        }
        close("  ");
    }

    private void properties(Coverage coverage) throws XMLStreamException {
        open("    ", "properties");
        for (Map.Entry<String, List<String>> property : List.of(
                Map.entry("limits", coverage.limits()),
                Map.entry("rules", coverage.rules()),
                Map.entry("notChecked", coverage.ways()))) {
            open("      ", "property");
            attribute("name", property.getKey());
            attribute("value", String.join("; ", property.getValue()));
            xml.writeEndElement();
        }
        close("    ");
    }

    private void outcome(CheckedFile file, PartResult part, UnitSystem units) throws XMLStreamException {
        List<String> errors = part.problems().stream()
                .filter(Problem::isError)
                .map(file::describe)
                .toList();
        if (!errors.isEmpty()) {
            element("error", errors.get(0), errors);
        }
        if (part.failsItself()) {
            List<String> working = Stream.concat(
                            Stream.of(file.name() + ":" + part.line() + ": " + part.path()),
                            part.checks().stream()
                                    .filter(check -> check.binding() && check.fails())
                                    .flatMap(check -> Explanation.of(check, part, units).stream()))
                    .toList();
            element("failure", line(part.governing().orElseThrow(), units), working);
        } else if (part.ownVerdict() == Verdict.INCOMPLETE) {
            List<String> gaps = part.problems().stream()
                    .filter(Problem::isGap)
                    .map(file::describe)
                    .toList();
            element(
                    "failure",
                    "incomplete: " + (gaps.isEmpty() ? "its figures rest on a gap elsewhere" : gaps.get(0)),
                    gaps);
        } else if (part.isIdle()) {
            element("skipped", "nothing to check", List.of());
        }
        List<String> output = new ArrayList<>(
                part.checks().stream().map(check -> line(check, units)).toList());
        part.problems().stream()
                .filter(problem -> !problem.isError())
                .map(file::describe)
                .forEach(output::add);
        part.accepted().forEach(gap -> output.add(gap.words()));
        if (!output.isEmpty()) {
            element("system-out", "", output);
        }
    }

    private static String line(CheckResult check, UnitSystem units) {
        return check.id() + ": " + Working.comparison(check, units) + ", " + check.percent() + check.caseWords()
                + Working.safety(check) + (check.binding() ? "" : " (for comparison)");
    }

    private void counts(List<PartResult> cases) throws XMLStreamException {
        attribute("tests", Integer.toString(cases.size()));
        attribute(
                "failures",
                Long.toString(cases.stream()
                        .filter(part -> part.failsItself() || part.ownVerdict() == Verdict.INCOMPLETE)
                        .count()));
        attribute(
                "errors",
                Long.toString(cases.stream()
                        .filter(part -> part.ownVerdict() == Verdict.INVALID)
                        .count()));
    }

    private void element(String tag, String message, List<String> lines) throws XMLStreamException {
        open("      ", tag);
        if (!message.isEmpty()) {
            attribute("message", message);
        }
        xml.writeCharacters(lines.stream().map(Style::printable).collect(Collectors.joining("\n")));
        xml.writeEndElement();
    }

    private void open(String indent, String tag) throws XMLStreamException {
        xml.writeCharacters("\n" + indent);
        xml.writeStartElement(tag);
    }

    private void close(String indent) throws XMLStreamException {
        xml.writeCharacters("\n" + indent);
        xml.writeEndElement();
    }

    private void attribute(String name, String value) throws XMLStreamException {
        xml.writeAttribute(name, Style.printable(value));
    }
}
