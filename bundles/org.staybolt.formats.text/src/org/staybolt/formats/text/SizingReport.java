package org.staybolt.formats.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.staybolt.results.CheckResult;
import org.staybolt.studies.Limit;
import org.staybolt.studies.PartCheck;
import org.staybolt.studies.Sizing;
import org.staybolt.wording.Working;

/** The result of sizing, as text or JSON. */
public final class SizingReport {
    private static final int MOST_NAMED = 5;

    private SizingReport() {}

    /** "at least 10.8 mm". */
    public static String bound(Limit limit, String amount) {
        return (limit.least() ? "at least " : "at most ") + amount;
    }

    public static String cause(Limit limit) {
        return cause(limit, limit.governedBy().check().id() + " of ");
    }

    /** @param naming the words for the check, which stand before the part's path */
    public static String cause(Limit limit, String naming) {
        CheckResult check = limit.governedBy().check();
        return "governed by " + naming + limit.governedBy().part() + check.caseWords() + " ("
                + check.source().citation() + ")";
    }

    /** Empty if no check fails whatever the value. */
    public static String failingAnyway(Sizing sizing) {
        List<PartCheck> failing = sizing.failingAnyway();
        return failing.isEmpty()
                ? ""
                : "Whatever this value, the machine still fails "
                        + failing.stream()
                                .limit(MOST_NAMED)
                                .map(PartCheck::name)
                                .collect(Collectors.joining(", "))
                        + (failing.size() > MOST_NAMED ? " and " + (failing.size() - MOST_NAMED) + " more." : ".");
    }

    /** @param amounts each limit as it is to be shown */
    public static List<String> lines(Sizing sizing, Function<Limit, String> amounts, boolean colour) {
        List<String> lines = new ArrayList<>();
        for (Limit limit : sizing.limits()) {
            lines.add(Style.BOLD.paint(sizing.path() + ": " + bound(limit, amounts.apply(limit)), colour)
                    + Style.printable(StudyWarnings.withGaps(sizing.warnings()) + ", " + cause(limit)));
        }
        lines.add(
                sizing.limits().isEmpty()
                        ? Style.printable(sizing.path() + " has no such value: " + sizing.remark() + ".")
                        : "That is where the check reaches 100 %, rounded to the safe side.");
        if (!sizing.failingAnyway().isEmpty()) {
            lines.add(Style.CAUTION.paint(failingAnyway(sizing), colour));
        }
        StudyWarnings.lines(sizing.warnings()).forEach(line -> lines.add(Style.CAUTION.paint(line, colour)));
        lines.add(Style.FAINT.paint(Working.DISCLAIMER, colour));
        return lines;
    }

    public static void json(Sizing sizing, Writer out) throws IOException {
        try (JsonGenerator json =
                new JsonFactory().createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
            json.writeStartObject();
            json.writeStringField("path", sizing.path());
            if (sizing.limits().isEmpty()) {
                json.writeNullField("value");
                json.writeNullField("governedBy");
                json.writeStringField("message", sizing.remark());
            } else {
                fields(sizing.limits().get(0), json);
            }
            json.writeStringField("unit", sizing.siUnit().symbol());
            limits(sizing.limits(), json);
            json.writeArrayFieldStart("failingAnyway");
            for (PartCheck check : sizing.failingAnyway()) {
                json.writeString(check.name());
            }
            json.writeEndArray();
            JsonReport.problems(sizing.warnings(), json);
            json.writeEndObject();
        }
        out.write('\n');
    }

    static void limits(List<Limit> limits, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("limits");
        for (Limit limit : limits) {
            json.writeStartObject();
            fields(limit, json);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void fields(Limit limit, JsonGenerator json) throws IOException {
        json.writeNumberField("value", limit.value());
        json.writeStringField("governedBy", limit.governedBy().name());
        JsonReport.loadCase(limit.governedBy().check().loadCase(), json);
        json.writeStringField("bound", limit.least() ? "least" : "greatest");
    }
}
