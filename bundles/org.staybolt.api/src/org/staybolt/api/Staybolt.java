package org.staybolt.api;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.staybolt.api.internal.MachineView;
import org.staybolt.evaluation.Checker;
import org.staybolt.evaluation.extensions.Extensions;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.model.Machine;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.file.UnreadableFile;

/**
 * Checks machines for a Java program. Inside OSGi it uses the installed bundles; elsewhere, the jars on the class path. It may be
 * shared between threads.
 */
public final class Staybolt {
    private final Extensions extensions = Extensions.installed();

    private final Checker checker;

    private Staybolt(Checker checker) {
        this.checker = checker;
    }

    public static Staybolt load() {
        return new Staybolt(Extensions.installed().checker());
    }

    /** Returns a Staybolt that checks for another day than today. Surveys age to that day. */
    public Staybolt on(LocalDate day) {
        return new Staybolt(checker.on(day));
    }

    /** Returns the reason for each extension that was left out. Parts that need it are not checked. */
    public List<String> loadProblems() {
        return extensions.problems();
    }

    /**
     * Returns the model, to look at or to change before it is checked. Bad inputs and unknown types are no failure here; the check reports
     * them.
     *
     * @throws IOException if no model can be made of the file
     */
    public Machine read(Path file) throws IOException {
        try {
            return MachineFile.read(file, checker.types()).attached();
        } catch (UnreadableFile e) {
            throw new IOException(file + (e.line() > 0 ? ":" + e.line() : "") + ": " + e.getMessage(), e);
        }
    }

    /** A file that cannot be read gives a result too, which is {@link Status#INVALID}. */
    public CheckedMachine check(Path file) {
        try {
            return check(MachineFile.read(file, checker.types()));
        } catch (UnreadableFile e) {
            return MachineView.of(MachineResult.of(e));
        }
    }

    /** As the model is now. It must not be changed during the call. */
    public CheckedMachine check(Machine machine) {
        return check(MachineFile.of(machine));
    }

    private CheckedMachine check(MachineFile file) {
        return MachineView.of(checker.check(file));
    }
}
