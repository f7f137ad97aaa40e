package org.staybolt.members.checks.tables;

import static org.staybolt.members.checks.internal.names.CommonNames.SECTION_INERTIA_MIN;

import java.util.List;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.Subject;
import org.staybolt.mechanics.bars.Bending;
import org.staybolt.mechanics.bars.Girder;

/** Tells a family whose types are beams what it may know of one. */
public final class SolvedBeam {
    private SolvedBeam() {}

    /** Tells whether a beam has supports or loads. */
    public static boolean isBent(Subject beam) {
        return Beams.isBent(beam);
    }

    /** Returns the solution of the beam that this element is, or belongs to. */
    public static Bending bending(Subject element) {
        return Beams.solved(element);
    }

    /** Describes the beam as it bends about its weakest axis. */
    public static Girder weakest(Subject beam) {
        return Beams.girder(beam, SECTION_INERTIA_MIN);
    }

    /** Reads an input that is a position. One that lies off the beam is refused. */
    public static double place(Subject element, NumberInput input) {
        return Beams.place(element, input);
    }

    /** Returns the beam and its steps, from left to right, as far as they have some length. */
    public static List<Subject> stretches(Subject beam) {
        return Beams.realStretches(beam);
    }

    /** Returns the stretches that reach into or touch the length between two places. */
    public static List<Subject> stretches(Subject beam, double from, double to) {
        return Beams.realStretches(beam, from, to);
    }

    public static double start(Subject stretch) {
        return Beams.start(stretch);
    }

    public static double end(Subject stretch) {
        return Beams.end(stretch);
    }
}
