package org.staybolt.springs.checks.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.staybolt.checks.Subject;
import org.staybolt.mechanics.ImpossibleInput;
import org.staybolt.mechanics.bars.HalfLeaf;
import org.staybolt.mechanics.bars.LeafPack;
import org.staybolt.springs.SpringsPackage;

/** Hands a spring whose leaves may touch anywhere to the solver. */
final class LeafContact {
    static final String METHOD =
            "half leaves as cantilevers, with the forces between them that let none pass through another";
    static final Function<Subject, LeafPack> PACK = LeafContact::solve;

    private LeafContact() {}

    static Subject spring(Subject leaf) {
        return leaf.enclosing(SpringsPackage.Literals.LEAF_SPRING).orElseThrow();
    }

    private static LeafPack solve(Subject spring) {
        double width = spring.number("width");
        double modulus = spring.number("material.elasticModulus");
        boolean tapered = spring.is("ends", "tapered");
        List<HalfLeaf> leaves = new ArrayList<>();
        for (Subject leaf : spring.children(SpringsPackage.Literals.LEAF_SPRING__LEAVES)) {
            double thickness = leaf.number("thickness");
            double rigidity = modulus * width * Math.pow(thickness, 3) / 12;
            double section = width * thickness * thickness / 6;
            // Asking for the free end also refuses leaves that are out of order.
            leaves.add(
                    leaf.number("freeEnd") > 0 && tapered
                            ? new HalfLeaf(
                                    leaf.number("halfLength"),
                                    rigidity,
                                    section,
                                    leaf.number("taperedLength"),
                                    leaf.number("taperCount"),
                                    leaf.number("taperLever"),
                                    leaf.number("parent.inverseGamma"))
                            : HalfLeaf.square(leaf.number("halfLength"), rigidity, section));
        }
        try {
            return new LeafPack(leaves);
        } catch (ImpossibleInput e) {
            throw spring.refusal("", e.cause());
        }
    }

    /** One of a leaf's figures, under the spring's load. */
    static double loaded(Subject leaf, ToDoubleBiFunction<LeafPack, Integer> figure) {
        Subject spring = spring(leaf);
        return spring.number("load") / 2 * figure.applyAsDouble(spring.shared(PACK), leaf.place() - 1);
    }

    /** The largest stress in any leaf. */
    static double peakStress(Subject spring) {
        LeafPack pack = spring.shared(PACK);
        return spring.number("load")
                / 2
                * IntStream.range(0, (int) spring.number("numberOfLeaves"))
                        .mapToDouble(pack::peakStress)
                        .max()
                        .orElseThrow();
    }
}
