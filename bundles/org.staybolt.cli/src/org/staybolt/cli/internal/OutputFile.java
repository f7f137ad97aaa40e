package org.staybolt.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.staybolt.model.file.AtomicFile;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.schema.Types;
import picocli.CommandLine.Option;

/** The file that a command writes. It is replaced in one move, or not at all. */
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

    /** @param source the file that it is made from */
    void write(byte[] bytes, String source) {
        try {
            if (Files.exists(path()) && Files.isSameFile(path(), path(source))) {
                throw new UsageError(name + " is the file that is being read; name another");
            }
            AtomicFile.write(path(), bytes);
        } catch (IOException e) {
            throw new UsageError("cannot write " + name + ": " + AtomicFile.cause(e));
        }
    }

    void write(MachineFile machine, Types types, String source) {
        if (MachineFile.isNewer(path(), types)) {
            throw new UsageError("a newer Staybolt wrote " + name + ", so it is not replaced");
        }
        write(machine.toBytes(), source);
    }
}
