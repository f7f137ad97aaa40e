package org.staybolt.evaluation.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * All that is known of one part.
 *
 * @param type with its prefix: {@code boilers:Barrel}
 * @param ownVerdict of its own inputs and checks
 * @param verdict the worst of that and of all the parts in it
 * @param notes remarks, among them why a value is absent
 * @param governing the binding check that is nearest its limit, or furthest past it
 * @param worstInside the part in it, at any depth, whose governing check is the worst
 */
public record PartResult(
        String path,
        String name,
        String type,
        int line,
        Verdict ownVerdict,
        Verdict verdict,
        List<Setting> settings,
        List<Figure> inputs,
        List<Figure> values,
        List<CheckResult> checks,
        List<String> notes,
        List<Problem> problems,
        List<Acceptance> accepted,
        List<PartResult> parts,
        Optional<CheckResult> governing,
        Optional<PartResult> worstInside,
        CheckSummary standing) {
    /** Works the worst check and part out once, since a tree shows them for every assembly. */
    public PartResult(
            String path,
            String name,
            String type,
            int line,
            Verdict ownVerdict,
            Verdict verdict,
            List<Setting> settings,
            List<Figure> inputs,
            List<Figure> values,
            List<CheckResult> checks,
            List<String> notes,
            List<Problem> problems,
            List<Acceptance> accepted,
            List<PartResult> parts) {
        this(
                path,
                name,
                type,
                line,
                ownVerdict,
                verdict,
                settings,
                inputs,
                values,
                checks,
                notes,
                problems,
                accepted,
                parts,
                governing(checks),
                worstOf(parts),
                CheckSummary.of(checks, problems, parts));
    }

    private static Optional<CheckResult> governing(List<CheckResult> checks) {
        CheckResult worst = null;
        for (CheckResult check : checks) {
            if (check.binding() && (worst == null || check.isWorseThan(worst))) {
                worst = check;
            }
        }
        return Optional.ofNullable(worst);
    }

    private static Optional<PartResult> worstOf(List<PartResult> parts) {
        Optional<PartResult> worst = Optional.empty();
        for (PartResult part : parts) {
            worst = worse(worst, part.worstPart());
        }
        return worst;
    }

    private static Optional<PartResult> worse(Optional<PartResult> first, Optional<PartResult> second) {
        return first.isEmpty()
                        || second.isPresent()
                                && second.get()
                                        .governing
                                        .orElseThrow()
                                        .isWorseThan(first.get().governing.orElseThrow())
                ? second
                : first;
    }

    /** This part or the one in it whose governing check is the worst. */
    public Optional<PartResult> worstPart() {
        return worse(governing.map(any -> this), worstInside);
    }

    /** Tells whether one of its own binding checks fails, even if others could not be made. */
    public boolean failsItself() {
        return governing.filter(CheckResult::fails).isPresent();
    }

    /** Tells whether a gap is open in it or in one of its parts, or its figures rest on one. */
    public boolean isIncomplete() {
        return ownVerdict == Verdict.INCOMPLETE || verdict == Verdict.INCOMPLETE || standing.gaps() > 0;
    }

    /** Tells whether there is nothing to check, in it or in any of its parts. Its verdict is a pass, but it must not look like one. */
    public boolean isIdle() {
        return verdict == Verdict.PASS && !standing.checked();
    }

    /** This part and all that are in it, in tree order. */
    public List<PartResult> withInnerParts() {
        List<PartResult> all = new ArrayList<>(List.of(this));
        addInnerParts(all);
        return all;
    }

    /** Gives a copy with more warnings or gaps. */
    public PartResult with(List<Problem> more) {
        Verdict least = more.stream().anyMatch(Problem::isGap) ? Verdict.INCOMPLETE : Verdict.PASS;
        return new PartResult(
                path,
                name,
                type,
                line,
                ownVerdict.worse(least),
                verdict.worse(least),
                settings,
                inputs,
                values,
                checks,
                notes,
                Stream.concat(problems.stream(), more.stream()).toList(),
                accepted,
                parts);
    }

    /** Gives a copy with other values, notes and parts, and the same verdict. */
    public PartResult with(List<Figure> otherValues, List<String> otherNotes, List<PartResult> otherParts) {
        return new PartResult(
                path,
                name,
                type,
                line,
                ownVerdict,
                verdict,
                settings,
                inputs,
                otherValues,
                checks,
                otherNotes,
                problems,
                accepted,
                otherParts);
    }

    /** Gives the input or value of this name. */
    public Optional<Figure> figure(String figureName) {
        return Stream.concat(values.stream(), inputs.stream())
                .filter(figure -> figure.name().equals(figureName))
                .findFirst();
    }

    /** Gives the type without its prefix. */
    public String shortType() {
        return type.substring(type.indexOf(':') + 1);
    }

    void addInnerParts(List<PartResult> all) {
        for (PartResult part : parts) {
            all.add(part);
            part.addInnerParts(all);
        }
    }
}
