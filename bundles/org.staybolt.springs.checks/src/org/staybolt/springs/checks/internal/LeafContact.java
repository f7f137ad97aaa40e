package org.staybolt.springs.checks.internal;

import static org.staybolt.springs.checks.internal.names.LeafNames.STRESS;
import static org.staybolt.springs.checks.internal.names.LeafSpringNames.LOAD;
import static org.staybolt.springs.checks.internal.names.LeafSpringNames.NUMBER_OF_LEAVES;
import static org.staybolt.springs.checks.internal.names.LeafSpringNames.WIDTH;
import static org.staybolt.springs.checks.internal.names.PartNames.MATERIAL_ELASTIC_MODULUS;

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
        double width = spring.number(WIDTH);
        double modulus = spring.number(MATERIAL_ELASTIC_MODULUS);
        try {
            return new LeafPack(
                    LeafShape.of(spring).stream()
                            .map(leaf -> leaf.halfLeaf(width, modulus))
                            .toList(),
                    atTips);
        } catch (ImpossibleInput e) {
            throw spring.refusal(e.cause());
        }
    }

    /** Solves the pack with the contact that the spring asks for. */
    static LeafPack pack(Subject spring) {
        return spring.shared(LeafSpringChecks.AT_TIPS.test(spring) ? AT_TIPS : PACK);
    }

    /** Returns the largest stress in one leaf, counted from 0. */
    static double stress(Subject spring, int index) {
        return LeafShape.COUNTED.test(spring)
                ? spring.number(LOAD) / 2 * pack(spring).peakStress(index)
                : spring.children(SpringsPackage.Literals.LEAF_SPRING__LEAVES)
                        .get(index)
                        .number(STRESS);
    }

    /** Returns one of a leaf's figures under the spring's load. */
    static double loaded(Subject leaf, ToDoubleBiFunction<LeafPack, Integer> figure) {
        Subject spring = spring(leaf);
        return spring.number(LOAD) / 2 * figure.applyAsDouble(spring.shared(PACK), leaf.place() - 1);
    }

    /** Returns the largest stress in any leaf. */
    static double peakStress(Subject spring) {
        LeafPack pack = spring.shared(PACK);
        return spring.number(LOAD)
                / 2
                * IntStream.range(0, (int) spring.number(NUMBER_OF_LEAVES))
                        .mapToDouble(pack::peakStress)
                        .max()
                        .orElseThrow();
    }
}
