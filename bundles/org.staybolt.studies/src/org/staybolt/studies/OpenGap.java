package org.staybolt.studies;

import org.staybolt.evaluation.results.Problem;
import org.staybolt.model.schema.Tree;

/** This gap is open at some value of a variable. */
public record OpenGap(Problem problem) implements Obstacle {
    @Override
    public String name() {
        return Tree.join(problem.path(), problem.gap());
    }

    @Override
    public String loadCase() {
        return problem.loadCase();
    }

    /** Returns a key that differs from the name of every check, which a gap's own name need not. */
    String key() {
        return "gap " + name();
    }

    /** Names the gap for a sentence, as in "'seam' of boiler.barrel". */
    public String words() {
        return "'" + problem.gap() + "' of " + (problem.path().isEmpty() ? "the machine" : problem.path());
    }
}
