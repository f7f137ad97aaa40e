package org.staybolt.checks.results;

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
        List<PartResult> parts) {

    /** The binding check that is nearest its limit, or furthest past it. */
    public Optional<CheckResult> governing() {
        return checks.stream()
                .filter(CheckResult::binding)
                .reduce((worst, check) -> isWorse(check, worst) ? check : worst);
    }

    private static boolean isWorse(CheckResult check, CheckResult than) {
        return check.fails() == than.fails() ? check.utilisation() > than.utilisation() + 1e-9 : check.fails();
    }

    /** This part or the one in it whose governing check is the worst. */
    public Optional<PartResult> worstPart() {
        return Stream.concat(
                        Stream.of(this).filter(own -> own.governing().isPresent()),
                        parts.stream().flatMap(part -> part.worstPart().stream()))
                .reduce((worst, part) -> isWorse(
                                part.governing().orElseThrow(),
                                worst.governing().orElseThrow())
                        ? part
                        : worst);
    }

    /** The input or value of this name. */
    public Optional<Figure> figure(String figureName) {
        return Stream.concat(values.stream(), inputs.stream())
                .filter(figure -> figure.name().equals(figureName))
                .findFirst();
    }

    /** The type without its prefix. */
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
