package org.staybolt.templates.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.regex.Pattern;
import org.staybolt.api.Template;
import org.staybolt.evaluation.Checker;
import org.staybolt.evaluation.Session;
import org.staybolt.evaluation.extensions.Extensions;
import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.model.Machine;
import org.staybolt.model.ModelFactory;
import org.staybolt.model.file.MachineFile;

/** Writes and checks a machine repeatedly, and each time enlarges the sizes that govern a check near its limit. */
final class SizingLoop {
    /** Writes the whole machine, with the sizes as they now are. */
    interface MachineDesign {
        void write(ElementWriter machine, SizingLoop loop) throws Template.Refusal;
    }

    private record SizeLink(String path, Pattern checks, String size) {}

    /** No sized check ends above this utilisation, so that a small edit does not make it fail. */
    private static final double AIM = 0.95;

    private static final int MOST_ROUNDS = 30;

    final Checker checker = Extensions.installed().checker();
    final TradeSizes sizes;
    private final SettingValue blamed;
    private final List<SizeLink> links = new ArrayList<>();
    /** Holds the factor by which each size has grown from its usual proportion. */
    private final Map<String, Double> growth = new HashMap<>();

    /** @param blamed the setting that is refused if no sizes pass */
    SizingLoop(TradeSizes sizes, SettingValue blamed) {
        this.sizes = sizes;
        this.blamed = blamed;
    }

    double growth(String size) {
        return growth.getOrDefault(size, 1.0);
    }

    /** Returns the trade size, in metres, to which a size has grown from its usual value. */
    double size(String size, double usual) {
        return sizes.atLeast(usual * growth(size));
    }

    void link(String path, String checks, String size) {
        links.add(new SizeLink(path, Pattern.compile(checks), size));
    }

    /** Returns a machine that passes every binding check, and has no gap. */
    Machine sized(MachineDesign design) throws Template.Refusal {
        for (int round = 1; ; round++) {
            links.clear();
            Machine machine = ModelFactory.eINSTANCE.createMachine();
            design.write(
                    new ElementWriter(machine, this)
                            .set("units", sizes.system().id())
                            .set("limits", "practice"),
                    this);
            MachineResult result = checker.check(MachineFile.of(machine));
            Map<String, Double> needs = needs(result);
            if (needs.isEmpty() || round == MOST_ROUNDS) {
                requireSound(result);
                return machine;
            }
            // A stress falls at most with the cube of a size, so this does not overshoot.
            needs.forEach((size, need) ->
                    growth.merge(size, Math.max(1.03, Math.min(1.6, Math.cbrt(need))), (old, step) -> old * step));
        }
    }

    /**
     * Gives the figures of the parts of a machine as far as it is written, in SI. One that cannot be worked out is NaN.
     */
    ToDoubleBiFunction<ElementWriter, String> measure(ElementWriter machine) {
        Session session = checker.open(MachineFile.of((Machine) machine.element));
        return (part, name) ->
                session.figure(part.element, name).map(Figure::value).orElse(Double.NaN);
    }

    private Map<String, Double> needs(MachineResult result) {
        Map<String, Double> needs = new HashMap<>();
        for (PartResult part : result.parts()) {
            for (CheckResult check : part.checks()) {
                if (check.binding() && check.utilisation() > AIM) {
                    links.stream()
                            .filter(link -> link.path().equals(part.path())
                                    && link.checks().matcher(check.id()).matches())
                            .findFirst()
                            .ifPresent(link -> needs.merge(link.size(), check.utilisation() / AIM, Math::max));
                }
            }
        }
        return needs;
    }

    private void requireSound(MachineResult result) throws Template.Refusal {
        Optional<String> fault = result.problems().stream()
                .filter(problem -> problem.kind() == Problem.Kind.ERROR || problem.isGap())
                .map(problem -> problem.path() + ": " + problem.words())
                .findFirst()
                .or(() -> result.root()
                        .worstPart()
                        .filter(PartResult::failsItself)
                        .map(part -> part.path() + ": "
                                + part.governing().orElseThrow().failure(result.units())));
        if (fault.isPresent()) {
            throw blamed.refusal("no usual proportions meet these figures (" + fault.get() + ")");
        }
    }
}
