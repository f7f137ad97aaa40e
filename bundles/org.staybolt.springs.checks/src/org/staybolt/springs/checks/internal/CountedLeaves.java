package org.staybolt.springs.checks.internal;

import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.NUMBER;
import static org.staybolt.units.Measure.STRESS;

import java.util.List;
import java.util.stream.IntStream;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.ValueRule;
import org.staybolt.springs.SpringsPackage;

/** Declares the steps of a pack of equally thick leaves, which is given by a count in place of a row for each. */
final class CountedLeaves {
    private static final int MOST = 100;
    private static final List<String> INPUTS = List.of("count", "longest", "shortest", "leafThickness");

    private CountedLeaves() {}

    /** Writes down the number of leaves n, and for a counted pack the thickness δ and the largest stress σ_c. */
    static void define(Sheet sheet) {
        sheet.letters("δ = leafThickness");
        ValueRule number = sheet.step("Number of leaves", NUMBER)
                .sharedAs("numberOfLeaves")
                .refuseWhen(
                        LeafShape.COUNTED.and(spring -> INPUTS.stream().noneMatch(spring::has)),
                        "",
                        "it needs a <leaf> for each leaf, or else count, longest, shortest and leafThickness");
        for (String input : INPUTS) {
            number.refuseWhen(
                            LeafShape.COUNTED.negate().and(spring -> spring.has(input)),
                            input,
                            "the spring has a row for each leaf; give either the rows or this")
                    .refuseWhen(
                            LeafShape.COUNTED.and(spring ->
                                    !spring.has(input) && !(input.equals("shortest") && spring.number("count") == 1)),
                            input,
                            "it is missing: a spring with no rows for its leaves needs it");
        }
        number.refuseWhen(
                        spring -> spring.has("count") && spring.number("count") > MOST,
                        "count",
                        "it must not be more than " + MOST)
                .when(LeafShape.COUNTED, "n = count")
                .solved(
                        "n",
                        "counted",
                        spring -> spring.children(SpringsPackage.Literals.LEAF_SPRING__LEAVES)
                                .size());
        sheet.step("Step from one leaf's length to the next", LENGTH)
                .sharedAs("leafStep")
                .refuseWhen(
                        spring -> spring.number("L") <= spring.number("buckleWidth"),
                        "longest",
                        "a leaf must be longer than the buckle is wide")
                .when(spring -> spring.number("n") == 1, "ΔL = 0 m")
                .refuseWhen(
                        spring -> spring.number("shortest") > spring.number("L") * (1 + 1e-9),
                        "shortest",
                        "it must not be longer than the longest leaf")
                .refuseWhen(
                        spring -> spring.number("shortest") <= spring.number("buckleWidth"),
                        "shortest",
                        "a leaf must be longer than the buckle is wide")
                .is("ΔL = max(L - shortest, 0 m) / (n - 1)");
        sheet.step("Leaves that follow from the count", NUMBER)
                .when(LeafShape.COUNTED, "n_c = n")
                .is("n_c = 0");
        sheet.series("leaf#.length", "Length of leaf #", LENGTH, "n_c").is("L_k = L - (k - 1) * ΔL");
        sheet.series("leaf#.stress", "Largest stress in leaf #", STRESS, "n_c")
                .solved("σ_k", LeafContact.METHOD, spring -> LeafContact.stress(spring, (int) spring.number("k") - 1));
        sheet.step("Largest stress in any leaf", STRESS)
                .solved(
                        "σ_c",
                        LeafContact.METHOD,
                        spring -> IntStream.range(0, (int) spring.number("n"))
                                .mapToDouble(index -> LeafContact.stress(spring, index))
                                .max()
                                .orElseThrow());
    }
}
