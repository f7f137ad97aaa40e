package org.staybolt.evaluation.sketches;

import org.staybolt.solids.Placement;
import org.staybolt.solids.Vector;

/** The three drawings of a whole machine. Each has the front at the left or facing the reader. */
public enum OrthographicView {
    SIDE("Side", Vector.X, Vector.Z),
    PLAN("Plan", Vector.X, Vector.Y),
    END("End", Vector.Y.times(-1), Vector.Z);

    private final String label;

    /** Takes the machine's coordinates to those of the paper, with z towards the reader. */
    final Placement toPaper;

    OrthographicView(String label, Vector right, Vector up) {
        this.label = label;
        toPaper = new Placement(Vector.ZERO, right, up, right.cross(up)).inverse();
    }

    public String label() {
        return label;
    }
}
