package org.staybolt.springs.checks.internal;

import static org.staybolt.springs.checks.internal.LeafSpringChecks.PACK_LENGTH;
import static org.staybolt.springs.checks.internal.LeafSpringChecks.STIFFNESS;
import static org.staybolt.springs.checks.internal.names.LeafSpringNames.BUCKLE_WIDTH;
import static org.staybolt.springs.checks.internal.names.LeafSpringNames.COUNT;
import static org.staybolt.springs.checks.internal.names.LeafSpringNames.LEAF_THICKNESS;
import static org.staybolt.springs.checks.internal.names.LeafSpringNames.LONGEST;
import static org.staybolt.springs.checks.internal.names.LeafSpringNames.SHORTEST;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.NUMBER;
import static org.staybolt.units.Measure.STRESS;

import java.util.List;
import java.util.stream.IntStream;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.ValueRule;
import org.staybolt.springs.SpringsPackage;

/** Declares the steps of a pack of equally thick leaves, which is given by a count in place of a row for each. */
final class CountedLeaves {
    static final FigureName LEAF_COUNT = FigureName.of("n");

    private static final int MOST = 100;
    private static final List<NumberInput> INPUTS = List.of(COUNT, LONGEST, SHORTEST, LEAF_THICKNESS);

    private CountedLeaves() {}

    /** Writes down the number of leaves n, and for a counted pack the thickness δ and the largest stress σ_c. */
    static void define(Sheet sheet) {
        sheet.uses(CountedLeaves.class);
        sheet.letters("δ = leafThickness");
        ValueRule number = sheet.step("Number of leaves", NUMBER)
                .sharedAs("numberOfLeaves")
                .refuseWhen(
                        LeafShape.COUNTED.and(spring -> INPUTS.stream().noneMatch(spring::has)),
                        "",
                        "it needs a <leaf> for each leaf, or else count, longest, shortest and leafThickness");
        for (NumberInput input : INPUTS) {
            number.refuseWhen(
                            LeafShape.COUNTED.negate().and(spring -> spring.has(input)),
                            input,
                            "the spring has a row for each leaf; give either the rows or this")
                    .refuseWhen(
                            LeafShape.COUNTED.and(spring ->
                                    !spring.has(input) && !(input.equals(SHORTEST) && spring.number(COUNT) == 1)),
                            input,
                            "it is missing: a spring with no rows for its leaves needs it");
        }
        number.refuseWhen(
                        spring -> spring.has(COUNT) && spring.number(COUNT) > MOST,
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
                        spring -> spring.number(PACK_LENGTH) <= spring.number(BUCKLE_WIDTH),
                        "longest",
                        "a leaf must be longer than the buckle is wide")
                .when(spring -> spring.number(LEAF_COUNT) == 1, "ΔL = 0 m")
                .refuseWhen(
                        spring -> spring.number(SHORTEST) > spring.number(PACK_LENGTH) * (1 + 1e-9),
                        "shortest",
                        "it must not be longer than the longest leaf")
                .refuseWhen(
                        spring -> spring.number(SHORTEST) <= spring.number(BUCKLE_WIDTH),
                        "shortest",
                        "a leaf must be longer than the buckle is wide")
                .is("ΔL = max(L - shortest, 0 m) / (n - 1)");
        eachLeaf(sheet);
    }

    private static void eachLeaf(Sheet sheet) {
        sheet.step("Leaves that follow from the count", NUMBER)
                .when(LeafShape.COUNTED, "n_c = n")
                .is("n_c = 0");
        sheet.series("leaf#.length", "Length of leaf #", LENGTH, "n_c").is("L_k = L - (k - 1) * ΔL");
        sheet.series("leaf#.stress", "Largest stress in leaf #", STRESS, "n_c")
                .solved(
                        "σ_k",
                        LeafContact.METHOD,
                        spring -> LeafContact.stress(spring, (int) spring.number(STIFFNESS) - 1));
        sheet.step("Largest stress in any leaf", STRESS)
                .solved(
                        "σ_c",
                        LeafContact.METHOD,
                        spring -> IntStream.range(0, (int) spring.number(LEAF_COUNT))
                                .mapToDouble(index -> LeafContact.stress(spring, index))
                                .max()
                                .orElseThrow());
    }
}
