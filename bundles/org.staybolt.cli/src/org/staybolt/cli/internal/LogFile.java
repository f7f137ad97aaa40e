package org.staybolt.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.function.BiConsumer;
import org.staybolt.model.file.AtomicFile;

/** Keeps the stack traces of one command, in place of those of the last that had any. */
final class LogFile implements BiConsumer<String, Throwable> {
    private final Path file;
    private final StringWriter traces = new StringWriter();

    LogFile(Path file) {
        this.file = file;
    }

    @Override
    public synchronized void accept(String what, Throwable thrown) {
        PrintWriter out = new PrintWriter(traces);
        out.println(Instant.now() + " " + what);
        thrown.printStackTrace(out);
    }

    synchronized boolean isEmpty() {
        return traces.getBuffer().isEmpty();
    }

    /** Writes the file and says where it is, if there is anything to keep. */
    synchronized void save(Console console) {
        if (isEmpty()) {
            return;
        }
        try {
            AtomicFile.write(file, traces.toString().getBytes(StandardCharsets.UTF_8));
            console.message("staybolt: the stack trace is in " + file);
        } catch (IOException e) {
            console.message(traces.toString().stripTrailing());
        }
    }
}
