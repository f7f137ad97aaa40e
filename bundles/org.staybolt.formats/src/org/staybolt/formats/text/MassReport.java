package org.staybolt.formats.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.MassRow;
import org.staybolt.evaluation.sketches.Suggestion;
import org.staybolt.solids.Axis;
import org.staybolt.units.quantity.UnitSystem;

/** The masses of a machine's parts and the sizes that are only suggested, as text or JSON. */
public record MassReport(List<MassRow> rows, List<Suggestion> suggestions) {
    public List<String> lines(UnitSystem units, boolean colour) {
        Table table = new Table();
        table.heading("Part", "Own mass", "With its parts", "Centre x", "Centre z", "");
        for (MassRow row : rows) {
            Function<Optional<Figure>, Table.Cell> cell =
                    figure -> Table.Cell.of(MassRow.text(figure, units)).alignedRight();
            Function<Optional<Figure>, Table.Cell> ofAssembly =
                    figure -> row.holdsParts() ? cell.apply(figure) : Table.Cell.of("");
            table.row(
                    Table.Cell.of(row.label()),
                    cell.apply(row.own()),
                    ofAssembly.apply(row.total()),
                    ofAssembly.apply(row.centre().get(0)),
                    ofAssembly.apply(row.centre().get(2)),
                    Table.Cell.of(row.remark(), row.lack().isEmpty() ? Style.FAINT : Style.CAUTION));
        }
        List<String> lines = new ArrayList<>(rows.isEmpty() ? List.of("No part has a body.") : table.lines("", colour));
        lines.add(Style.FAINT.paint(
                "A centre is measured from its assembly's origin, and is left out if it would rest on a guess.",
                colour));
        if (!suggestions.isEmpty()) {
            Table sizes = new Table();
            sizes.heading("Left out, and only suggested", "Drawn as");
            suggestions.forEach(size -> sizes.row(
                    Table.Cell.of(size.path()),
                    Table.Cell.of(size.amount(units)).alignedRight()));
            lines.add("");
            lines.addAll(sizes.lines("", colour));
        }
        return lines;
    }

    /** Writes the masses as JSON, in SI. What is not known is null. */
    public void json(Writer out) throws IOException {
        try (JsonGenerator json =
                new JsonFactory().createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
            json.writeStartObject();
            json.writeArrayFieldStart("parts");
            for (MassRow row : rows) {
                part(row, json);
            }
            json.writeEndArray();
            json.writeArrayFieldStart("suggested");
            for (Suggestion size : suggestions) {
                json.writeStartObject();
                json.writeStringField("path", size.path());
                json.writeNumberField("value", size.value());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        out.write('\n');
    }

    private static void part(MassRow row, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("path", row.path());
        figure("ownMass", row.own(), json);
        figure("totalMass", row.total(), json);
        for (Axis axis : Axis.values()) {
            figure("massCentre" + axis, row.centre().get(axis.ordinal()), json);
        }
        json.writeNumberField("volume", row.volume());
        json.writeBooleanField("paired", row.paired());
        json.writeBooleanField("complete", row.lack().isEmpty() && !row.partial());
        json.writeStringField("remark", row.remark());
        json.writeEndObject();
    }

    private static void figure(String name, Optional<Figure> figure, JsonGenerator json) throws IOException {
        if (figure.isPresent()) {
            json.writeNumberField(name, figure.get().value());
        } else {
            json.writeNullField(name);
        }
    }
}
