package org.staybolt.formats.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.staybolt.documents.wording.Working;
import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.studies.Limit;
import org.staybolt.studies.OpenGap;
import org.staybolt.studies.PartCheck;
import org.staybolt.studies.Sizing;

/** The result of sizing, as text or JSON. */
public final class SizingReport {

    private SizingReport() {}

    /** Words a limit, as in "at least 10.8 mm". */
    public static String bound(Limit limit, String amount) {
        return (limit.least() ? "at least " : "at most ") + amount;
    }

    public static String cause(Limit limit) {
        return cause(limit, check -> check.id() + " of ");
    }

    /** @param naming the words for a check, which stand before its part's path */
    public static String cause(Limit limit, Function<CheckResult, String> naming) {
        if (limit.governedBy() instanceof PartCheck found) {
            CheckResult check = found.check();
            return "governed by " + naming.apply(check) + found.part() + check.caseWords() + " ("
                    + check.source().citation() + ")";
        }
        return "beyond which the gap " + ((OpenGap) limit.governedBy()).words() + " opens";
    }

    /** @param amounts each limit as it is to be shown */
    public static List<String> lines(Sizing sizing, Function<Limit, String> amounts, boolean colour) {
        List<String> lines = new ArrayList<>();
        for (Limit limit : sizing.limits()) {
            lines.add(Style.BOLD.paint(sizing.path() + ": " + bound(limit, amounts.apply(limit)), colour)
                    + Style.printable(", " + cause(limit)));
        }
        lines.add(
                sizing.limits().isEmpty()
                        ? Style.printable(sizing.path()
                                + (sizing.failingAnyway().isEmpty()
                                                && sizing.openAnyway().isEmpty()
                                        ? " has no such value: "
                                        : " has no safe value: ")
                                + sizing.remark() + ".")
                        : "That is rounded to the safe side.");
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
        JsonReport.loadCase(limit.governedBy().loadCase(), json);
        json.writeStringField("bound", limit.least() ? "least" : "greatest");
    }
}
