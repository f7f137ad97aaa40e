package org.staybolt.formats.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.staybolt.evaluation.results.Acceptance;
import org.staybolt.evaluation.results.CaseResult;
import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.units.messages.Message;
import org.staybolt.units.quantity.UnitSystem;

/** Writes one JSON object on one line for each file, always in SI. */
public final class JsonReport {
    private final JsonGenerator json;

    private JsonReport(JsonGenerator json) {
        this.json = json;
    }

    /** @param explained the paths of the parts whose checks carry their working */
    public static void write(CheckedFile file, Set<String> explained, Writer out) throws IOException {
        try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
            json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
            new JsonReport(json).machine(file, explained);
        }
        out.write('\n');
    }

    private void machine(CheckedFile file, Set<String> explained) throws IOException {
        MachineResult result = file.result();
        json.writeStartObject();
        json.writeStringField("machine", result.name());
        json.writeStringField("file", file.name());
        json.writeStringField("verdict", result.verdict().id());
        json.writeArrayFieldStart("parts");
        for (PartResult part : result.parts()) {
            part(part, explained.contains(part.path()));
        }
        json.writeEndArray();
        json.writeBooleanField("checked", result.root().standing().checked());
        strings("limits", result.coverage().limits());
        strings("rules", result.coverage().rules());
        strings("notChecked", result.coverage().ways());
        accepted(result.root());
        cases(result);
        problems(result.problems(), json);
        json.writeEndObject();
    }

    private void cases(MachineResult result) throws IOException {
        if (result.cases().isEmpty()) {
            return;
        }
        json.writeArrayFieldStart("cases");
        for (CaseResult loadCase : result.judgedCases()) {
            json.writeStartObject();
            loadCase(loadCase.name(), json);
            json.writeStringField("kind", loadCase.proof() ? "proof" : "working");
            json.writeStringField("verdict", loadCase.root().verdict().id());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** It is left out for the machine as typed. */
    static void loadCase(String name, JsonGenerator json) throws IOException {
        if (!name.isEmpty()) {
            json.writeStringField("case", name);
        }
    }

    static void problems(List<Problem> problems, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("problems");
        for (Problem problem : problems) {
            json.writeStartObject();
            json.writeStringField("severity", problem.isError() ? "error" : "warning");
            json.writeStringField("path", problem.path());
            json.writeNumberField("line", problem.line());
            json.writeStringField("message", problem.message());
            json.writeStringField("code", problem.cause().code());
            json.writeStringField("input", problem.input());
            values(problem.cause(), json);
            loadCase(problem.loadCase(), json);
            if (problem.isGap()) {
                json.writeBooleanField("gap", true);
                json.writeStringField("gapName", problem.gap());
                json.writeStringField("about", problem.subject());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void values(Message message, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("values");
        for (Map.Entry<String, Object> entry : message.values().entrySet()) {
            json.writeFieldName(entry.getKey());
            if (entry.getValue() instanceof Message.Amount amount) {
                json.writeStartObject();
                json.writeNumberField("value", amount.value());
                json.writeStringField("unit", amount.unit());
                json.writeEndObject();
            } else {
                json.writeObject(entry.getValue());
            }
        }
        json.writeEndObject();
    }

    private void part(PartResult part, boolean explained) throws IOException {
        json.writeStartObject();
        json.writeStringField("path", part.path());
        json.writeStringField("type", part.type());
        json.writeStringField("verdict", part.verdict().id());
        json.writeBooleanField("checked", part.standing().checked());
        figures("inputs", part.inputs());
        figures("values", part.values());
        json.writeArrayFieldStart("checks");
        for (CheckResult check : part.checks()) {
            json.writeStartObject();
            check(check);
            if (explained) {
                strings("working", Explanation.of(check, part, UnitSystem.SI));
            }
            json.writeEndObject();
        }
        json.writeEndArray();
        strings("notes", part.notes());
        accepted(part);
        json.writeEndObject();
    }

    private void accepted(PartResult part) throws IOException {
        if (!part.accepted().isEmpty()) {
            json.writeArrayFieldStart("acceptedGaps");
            for (Acceptance accepted : part.accepted()) {
                json.writeStartObject();
                json.writeStringField("gapName", accepted.gap());
                json.writeStringField("message", accepted.message());
                json.writeStringField("reason", accepted.reason());
                json.writeEndObject();
            }
            json.writeEndArray();
        }
    }

    private void figures(String field, List<Figure> figures) throws IOException {
        json.writeObjectFieldStart(field);
        for (Figure figure : figures) {
            json.writeObjectFieldStart(figure.name());
            json.writeNumberField("value", figure.value());
            json.writeStringField("unit", figure.siUnit());
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private void check(CheckResult check) throws IOException {
        json.writeStringField("id", check.id());
        json.writeStringField("basis", check.source().basis().id());
        json.writeStringField("source", check.source().citation());
        json.writeBooleanField("binding", check.binding());
        json.writeNumberField("demand", check.demand().figure().value());
        json.writeNumberField("limit", check.limit().figure().value());
        json.writeStringField("unit", check.demand().figure().siUnit());
        json.writeNumberField("utilisation", check.utilisation());
        json.writeStringField("verdict", check.verdict().id());
        loadCase(check.loadCase(), json);
        if (check.safety().isPresent()) {
            json.writeNumberField("safety", check.safety().get().factor());
            json.writeStringField(
                    "safetyAgainst", check.safety().get().against().id());
        }
    }

    private void strings(String field, List<String> texts) throws IOException {
        json.writeArrayFieldStart(field);
        for (String text : texts) {
            json.writeString(text);
        }
        json.writeEndArray();
    }
}
