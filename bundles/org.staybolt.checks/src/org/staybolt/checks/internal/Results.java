package org.staybolt.checks.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.staybolt.checks.results.MachineResult;
import org.staybolt.checks.results.PartResult;
import org.staybolt.checks.results.Problem;
import org.staybolt.checks.results.Verdict;
import org.staybolt.model.file.MachineFile;
import org.staybolt.units.quantity.UnitSystem;

/** Walks the tree and gives every part its result. */
public final class Results {
    private final MachineFile file;
    private final Rulebooks rulebooks;
    private final Evaluation evaluation;
    private final Map<Node, PartSurvey> surveys = new IdentityHashMap<>();
    /** The errors that lie in each part, whichever part came upon them. */
    private final Map<Node, Map<String, Problem>> errors = new IdentityHashMap<>();

    public Results(MachineFile file, Rulebooks rulebooks) {
        this.file = file;
        this.rulebooks = rulebooks;
        evaluation = new Evaluation(file, rulebooks);
    }

    public MachineResult collect() {
        survey(evaluation.root, Set.of());
        String units = file.machine().getUnits();
        UnitSystem system =
                units == null ? UnitSystem.SI : UnitSystem.named(units).orElse(UnitSystem.SI);
        return new MachineResult(evaluation.root.name, system, result(evaluation.root));
    }

    private void survey(Node part, Set<String> outerRules) {
        Set<String> binding = new HashSet<>(outerRules);
        PartSurvey survey = new PartSurvey(evaluation, binding);
        String rules = part.typed("rules");
        for (String word : rules == null ? List.<String>of() : List.of(rules.split("[\\s,]+"))) {
            String id = word.toLowerCase(Locale.ROOT).replace("ü", "ue");
            if (id.isEmpty() || rulebooks.isBasis(id)) {
                binding.add(id);
            } else {
                survey.faults.add(Fault.inInput(
                        part,
                        "rules",
                        "unknown rules '" + word + "'; known are " + String.join(", ", rulebooks.bases())));
            }
        }
        survey.survey(part);
        surveys.put(part, survey);
        for (Fault fault : survey.faults) {
            int line = fault.line > 0 ? fault.line : file.line(fault.node.element, fault.input);
            errors.computeIfAbsent(fault.node.part, key -> new LinkedHashMap<>())
                    .putIfAbsent(
                            fault.node.path + "\n" + line + "\n" + fault.text,
                            new Problem(Problem.Kind.ERROR, fault.node.path, fault.input, line, fault.text));
        }
        parts(part).forEach(inner -> survey(inner, binding));
    }

    private static List<Node> parts(Node part) {
        return part.children.stream().filter(child -> child.part == child).toList();
    }

    private PartResult result(Node part) {
        PartSurvey survey = Objects.requireNonNull(surveys.get(part));
        int line = file.line(part.element, "");
        List<Problem> problems =
                new ArrayList<>(errors.getOrDefault(part, Map.of()).values());
        if (problems.isEmpty() && !survey.faults.isEmpty()) {
            String place = survey.faults.get(0).place();
            problems.add(new Problem(
                    Problem.Kind.CONSEQUENCE,
                    part.path,
                    "",
                    line,
                    "not checked: it needs " + place + ", which has an error"));
        }
        Verdict own = Verdict.INVALID;
        if (problems.isEmpty()) {
            own = survey.checks.stream().anyMatch(check -> check.binding() && check.fails())
                    ? Verdict.FAIL
                    : Verdict.PASS;
        }
        for (Map.Entry<Node, String> warning : survey.warnings) {
            Node about = warning.getKey();
            problems.add(new Problem(
                    Problem.Kind.WARNING, about.path, "", file.line(about.element, ""), warning.getValue()));
        }
        List<PartResult> parts = parts(part).stream().map(this::result).toList();
        Verdict worst = parts.stream().map(PartResult::verdict).reduce(own, Verdict::worse);
        return new PartResult(
                part.path,
                part.name,
                file.typeName(part.element),
                line,
                own,
                worst,
                List.copyOf(survey.settings),
                List.copyOf(survey.inputs),
                List.copyOf(survey.values),
                List.copyOf(survey.checks),
                List.copyOf(survey.notes),
                List.copyOf(problems),
                parts);
    }
}
