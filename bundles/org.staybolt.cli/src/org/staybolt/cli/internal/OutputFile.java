package org.staybolt.cli.internal;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.staybolt.editing.ProtectedFiles;
import org.staybolt.model.file.AtomicFile;
import org.staybolt.model.schema.Types;
import picocli.CommandLine.Option;

/** Writes the output of a command. The file is replaced in one move, or not at all. */
final class OutputFile {
    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The file to write; its ending gives the format.")
    private String name = "";

    static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new UsageError("no file can have the name '" + name + "'");
        }
    }

    Path path() {
        return path(name);
    }

    String ending(String... allowed) {
        return DisplayOptions.oneOf("the ending of " + name, name.substring(name.lastIndexOf('.') + 1), allowed);
    }

    /** @param sources the files that it is made from */
    void write(byte[] bytes, ProtectedFiles sources) {
        try {
            sources.checkTarget(path());
            AtomicFile.write(path(), bytes);
        } catch (IOException e) {
            throw refusal(e);
        }
    }

    /** Call this before a machine is written. */
    void checkMachineTarget(ProtectedFiles sources, Types types) {
        try {
            sources.checkMachineTarget(path(), types);
        } catch (IOException e) {
            throw refusal(e);
        }
    }

    static ProtectedFiles madeFrom(String source) {
        return new ProtectedFiles().add(path(source), "is the file that is being read");
    }

    private UsageError refusal(IOException fault) {
        return new UsageError("cannot write " + name + ": " + AtomicFile.cause(fault));
    }
}
