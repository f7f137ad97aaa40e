package org.staybolt.formats.text;

import java.util.List;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.Problem;

/** A result with the name of its file, as the user gave it. The name is empty for a part that has no file. */
public record CheckedFile(String name, MachineResult result) {
    /** Words a problem as {@code file:line: error: part: cause}, the form that editors and build tools understand. */
    public String describe(Problem problem) {
        String place = name.isEmpty() ? "" : name + (problem.line() > 0 ? ":" + problem.line() : "") + ": ";
        String part = problem.path().isEmpty() ? "" : problem.path() + ": ";
        return Style.printable(place + (problem.isError() ? "error: " : "warning: ") + part + problem.words());
    }

    public List<Problem> problems(Problem.Kind kind) {
        return result.problems().stream()
                .filter(problem -> problem.kind() == kind)
                .toList();
    }
}
