package org.staybolt.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.staybolt.acceptance.Cli;

class ProblemCodeTest {
    @TempDir
    Path folder;

    private static Map<String, String> barrel(String thickness) {
        return Cli.json(Cli.run(
                        "calc",
                        "Barrel",
                        "diameter=1 m",
                        "pressure=1 at",
                        "material=wrought-iron-plate",
                        "thickness=" + thickness,
                        "--format",
                        "json")
                .out());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "4 furlong|unknown-unit|unit|furlong",
                "4 furlong|unknown-unit|typed|4 furlong",
                "1,500 mm|ambiguous-comma|decimal|1.500",
                "2 kN|wrong-dimension|found|a force",
                "plate|unknown-name|name|plate",
                "1 cm - diameter|result-out-of-range|value/value|-0.99",
                "1 cm - diameter|result-out-of-range|value/unit|m"
            })
    void jsonHasTheCodeAndTheValues(String thickness, String code, String name, String value) {
        Map<String, String> json = barrel(thickness);
        assertEquals(
                List.of(code, "thickness", value),
                List.of(
                        json.get("/problems/0/code"),
                        json.get("/problems/0/input"),
                        json.get("/problems/0/values/" + name)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "path,type|not-xml",
                "<!DOCTYPE html><html/>|xml-doctype",
                "<html/>|not-a-machine",
                "<Machine xmlns='urn:staybolt:machine:2'/>|newer-format",
                "<Machine xmlns='urn:staybolt:machine:1'><part|xml-cut-off",
                "<Machine xmlns='urn:staybolt:machine:1'><part></Machine>|xml-malformed"
            })
    void soHasAFileThatCannotBeRead(String text, String code) throws IOException {
        assertEquals(
                code,
                Cli.json(Cli.run(
                                        "check",
                                        Files.writeString(folder.resolve("m.machine"), text)
                                                .toString(),
                                        "--format",
                                        "json")
                                .out())
                        .get("/problems/0/code"));
    }
}
