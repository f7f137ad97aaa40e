package org.staybolt.checks;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.units.Measure;
import org.staybolt.units.expression.Expression;
import org.staybolt.units.quantity.Dimension;
import org.staybolt.units.quantity.Quantity;
import org.staybolt.units.quantity.QuantityException;

/**
 * The kind of load that a material bears. Under the limits of practice it sets the share of the strength that may be used. A bundle adds
 * a duty of its own with {@link #atMost}, and keeps it in a constant.
 */
public final class Duty {
    /** The load stays as it is. A part has this duty unless its provider names another. */
    public static final Duty STEADY = new Duty("under a steady load");
    /** The plates and rivets of a vessel under pressure have this duty. */
    public static final Duty PRESSURE = new Duty("under pressure");
    /** A short stay between two plates has this duty. */
    public static final Duty STAY = new Duty("in stays");
    /** A long tie in a vessel under pressure has this duty. */
    public static final Duty BRACE = new Duty("in braces");
    /** An axle, a journal or a turning shaft is bent by its load at rest. */
    public static final Duty AXLE = new Duty("in axles and turning shafts, at rest");
    /** A rod is checked with its whip, or a pin is loaded at half its own length. */
    public static final Duty CRANK_PIN = new Duty("in rods and their pins");
    /** A crank pin takes the full force of its rod, and is bent over the whole lever from the face of its crank. */
    public static final Duty OVERHUNG_PIN = new Duty("in crank pins");
    /** The leaves of a spring are all taken as bent alike. */
    public static final Duty LEAVES_ALIKE = new Duty("in leaves that bend alike");
    /** The most stressed leaf of a spring has this duty. */
    public static final Duty WORST_LEAF = new Duty("in the worst leaf");
    /** The wire of a coil spring has this duty. */
    public static final Duty COIL = new Duty("in coil springs");
    /** The material's own allowable stress holds, whatever the limits in force. This is for an author's rule. */
    public static final Duty AS_LISTED = new Duty("as the material lists it");

    private final String words;
    private final @Nullable Duty base;
    private final List<String> ceilings;

    private Duty(String words) {
        this(words, null, List.of());
    }

    private Duty(String words, @Nullable Duty base, List<String> ceilings) {
        this.words = words;
        this.base = base;
        this.ceilings = ceilings;
    }

    /**
     * Makes a duty that is like this one, but whose limit in tension is never above a ceiling. The limits in shear and compression
     * keep their usual ratios to it. So a new duty can be stricter than the one that it is made from, and never more lenient.
     *
     * @param ceiling a stress, or a formula in the tensile strength {@code R_m} and the elastic limit {@code R_e}, such as {@code R_m / 8}
     * @param use ends the sentence that cites the limit, as in {@code in hoisting chains}
     * @throws IllegalArgumentException if the ceiling is not such a formula
     */
    public Duty atMost(String ceiling, String use) {
        if (this == AS_LISTED) {
            throw new IllegalArgumentException("a duty cannot be made from AS_LISTED, which has no limit of practice");
        }
        requireStress(ceiling);
        return new Duty(
                use,
                base(),
                Stream.concat(ceilings.stream(), Stream.of(ceiling)).toList());
    }

    private static void requireStress(String ceiling) {
        Dimension stress = Dimension.of(Measure.STRESS);
        String subject = "the ceiling '" + ceiling + "' ";
        try {
            Quantity result = Expression.parse(ceiling).evaluate(name -> {
                if (!name.text().equals("R_m") && !name.text().equals("R_e")) {
                    throw new IllegalArgumentException(
                            subject + "names " + name.text() + ", but may name only R_m and R_e");
                }
                return new Quantity(4e8, stress);
            });
            if (!result.dimension().equals(stress)) {
                throw new IllegalArgumentException(subject + "is not a stress");
            }
        } catch (QuantityException e) {
            throw new IllegalArgumentException(subject + "cannot be worked out: " + e.message(), e);
        }
    }

    /** Gives the constant of this class that the duty was made from. A constant gives itself. */
    public Duty base() {
        Duty from = base;
        return from == null ? this : from;
    }

    /** Lists the formulas that were given to {@link #atMost}. */
    public List<String> ceilings() {
        return ceilings;
    }

    /** Says where the duty applies, as in {@code in stays}. */
    @Override
    public String toString() {
        return words;
    }
}
