package org.staybolt.springs.checks.internal;

import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.staybolt.checks.Subject;
import org.staybolt.mechanics.ImpossibleInput;
import org.staybolt.mechanics.bars.LeafPack;
import org.staybolt.springs.SpringsPackage;

/** Hands a spring to the solver: one whose leaves may touch anywhere, or one that is given by a count. */
final class LeafContact {
    static final String METHOD =
            "half leaves as cantilevers, with the forces between them that let none pass through another";
    static final Function<Subject, LeafPack> PACK = spring -> solve(spring, false);
    private static final Function<Subject, LeafPack> AT_TIPS = spring -> solve(spring, true);

    private LeafContact() {}

    static Subject spring(Subject leaf) {
        return leaf.enclosing(SpringsPackage.Literals.LEAF_SPRING).orElseThrow();
    }

    private static LeafPack solve(Subject spring, boolean atTips) {
        double width = spring.number("width");
        double modulus = spring.number("material.elasticModulus");
        try {
            return new LeafPack(
                    LeafShape.of(spring).stream()
                            .map(leaf -> leaf.halfLeaf(width, modulus))
                            .toList(),
                    atTips);
        } catch (ImpossibleInput e) {
            throw spring.refusal("", e.cause());
        }
    }

    /** Solves the pack with the contact that the spring asks for. */
    static LeafPack pack(Subject spring) {
        return spring.shared(LeafSpringChecks.AT_TIPS.test(spring) ? AT_TIPS : PACK);
    }

    /** Returns the largest stress in one leaf, counted from 0. */
    static double stress(Subject spring, int index) {
        return LeafShape.COUNTED.test(spring)
                ? spring.number("load") / 2 * pack(spring).peakStress(index)
                : spring.children(SpringsPackage.Literals.LEAF_SPRING__LEAVES)
                        .get(index)
                        .number("stress");
    }

    /** Returns one of a leaf's figures under the spring's load. */
    static double loaded(Subject leaf, ToDoubleBiFunction<LeafPack, Integer> figure) {
        Subject spring = spring(leaf);
        return spring.number("load") / 2 * figure.applyAsDouble(spring.shared(PACK), leaf.place() - 1);
    }

    /** Returns the largest stress in any leaf. */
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
