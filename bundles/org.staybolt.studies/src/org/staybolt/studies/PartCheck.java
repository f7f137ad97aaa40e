package org.staybolt.studies;

import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.model.schema.Tree;

/** Pairs a check with the path of its part. */
public record PartCheck(String part, CheckResult check) implements Obstacle {
    @Override
    public String loadCase() {
        return check.loadCase();
    }

    @Override
    public String name() {
        return Tree.join(part, check.id());
    }

    public double utilisation() {
        return check.utilisation();
    }

    public boolean fails() {
        return check.fails();
    }
}
