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

/** Writes a machine again and again, and each time enlarges the sizes that answer for a check near its limit. */
final class Draft {
    /** Writes the whole machine, with the sizes as they now are. */
    interface Design {
        void write(Piece machine, Draft draft) throws Template.Refusal;
    }

    private record Answer(String path, Pattern checks, String size) {}

    /** The utilisation that no sized check ends above, so that a small edit does not make it fail. */
    private static final double AIM = 0.95;

    private static final int MOST_ROUNDS = 30;

    final Checker checker = Extensions.installed().checker();
    final TradeSizes sizes;
    private final Given blamed;
    private final List<Answer> answers = new ArrayList<>();
    /** How far each size has grown from its usual proportion. */
    private final Map<String, Double> growth = new HashMap<>();

    /** @param blamed the setting that is refused if no sizes pass */
    Draft(TradeSizes sizes, Given blamed) {
        this.sizes = sizes;
        this.blamed = blamed;
    }

    double growth(String size) {
        return growth.getOrDefault(size, 1.0);
    }

    /** In metres. */
    double size(String size, double usual) {
        return sizes.atLeast(usual * growth(size));
    }

    void answers(String path, String checks, String size) {
        answers.add(new Answer(path, Pattern.compile(checks), size));
    }

    /** A machine that passes every binding check, and has no gap. */
    Machine sized(Design design) throws Template.Refusal {
        for (int round = 1; ; round++) {
            answers.clear();
            Machine machine = ModelFactory.eINSTANCE.createMachine();
            design.write(
                    new Piece(machine, this).set("units", sizes.system().id()).set("limits", "practice"), this);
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

    /** Gives the figures of the parts of a machine as far as it is written, in SI. One that cannot be worked out is not a number. */
    ToDoubleBiFunction<Piece, String> measure(Piece machine) {
        Session session = checker.open(MachineFile.of((Machine) machine.element));
        return (part, name) ->
                session.figure(part.element, name).map(Figure::value).orElse(Double.NaN);
    }

    private Map<String, Double> needs(MachineResult result) {
        Map<String, Double> needs = new HashMap<>();
        for (PartResult part : result.parts()) {
            for (CheckResult check : part.checks()) {
                if (check.binding() && check.utilisation() > AIM) {
                    answers.stream()
                            .filter(answer -> answer.path().equals(part.path())
                                    && answer.checks().matcher(check.id()).matches())
                            .findFirst()
                            .ifPresent(answer -> needs.merge(answer.size(), check.utilisation() / AIM, Math::max));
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
