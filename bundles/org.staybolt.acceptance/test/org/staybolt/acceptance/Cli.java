package org.staybolt.acceptance;

import static org.staybolt.acceptance.TestMachines.CHECKER;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import org.staybolt.cli.internal.Console;
import org.staybolt.cli.internal.StayboltCommand;
import org.staybolt.evaluation.Checker;

/** Runs the commands in this process. */
public final class Cli {
    private Cli() {}

    public record Run(int status, String out, String err) {}

    public static Run run(String... arguments) {
        return run(CHECKER, arguments);
    }

    public static Run run(Checker checker, String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = StayboltCommand.run(
                () -> checker, "1.2.3", new Console(new PrintWriter(out), new PrintWriter(err), false), arguments);
        return new Run(status, out.toString(), err.toString());
    }

    /** Every scalar of a JSON text, by its pointer: {@code /parts/0/verdict}. */
    public static Map<String, String> json(String text) {
        Map<String, String> scalars = new LinkedHashMap<>();
        try (JsonParser parser = new JsonFactory().createParser(text)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token.isScalarValue()) {
                    scalars.put(parser.getParsingContext().pathAsPointer().toString(), parser.getText());
                }
            }
        } catch (IOException e) {
            throw new AssertionError(text, e);
        }
        return scalars;
    }
}
