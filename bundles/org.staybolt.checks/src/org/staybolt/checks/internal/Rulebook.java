package org.staybolt.checks.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.engine.Checker;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Types;

/** The inputs of one type, and the rules that all its providers give it. */
public final class Rulebook {
    final Map<String, Input> inputs = new LinkedHashMap<>();
    final Map<String, ValueDefinition> values = new LinkedHashMap<>();
    final Map<String, ValueDefinition> fallbacks = new HashMap<>();
    final List<ValueDefinition> series = new ArrayList<>();
    final List<Input> reported = new ArrayList<>();
    final List<CheckDefinition> checks = new ArrayList<>();
    final List<RuleSheet> sheets = new ArrayList<>();
    /** Why parts of this type cannot be checked; empty if they can. */
    final String failure;

    private final EClass type;

    Rulebook(EClass type, List<CheckProvider> providers, String failure) {
        this.type = type;
        this.failure = failure;
        Types.inputs(type).forEach(input -> inputs.put(input.name(), input));
        for (CheckProvider provider : providers) {
            RuleSheet sheet = new RuleSheet(this, provider);
            sheets.add(sheet);
            provider.define(sheet);
        }
    }

    /** Whether there is a quantity input or a reported value of this name. */
    boolean defines(String name) {
        Input input = inputs.get(name);
        return input != null && input.kind() == Input.Kind.QUANTITY || values.containsKey(name);
    }

    public List<Checker.ValueInfo> valueInfos() {
        return Stream.concat(
                        reported.stream()
                                .map(input -> new Checker.ValueInfo(
                                        input.name(), input.label(), Objects.requireNonNull(input.measure()))),
                        Stream.concat(values.values().stream(), series.stream())
                                .map(value -> new Checker.ValueInfo(value.name(), value.label, value.measure)))
                .toList();
    }

    public List<Checker.CheckInfo> checkInfos() {
        return checks.stream()
                .map(check -> new Checker.CheckInfo(check.id, check.label, check.source))
                .toList();
    }

    boolean mayHold(EClass wanted) {
        return type.getEAllContainments().stream()
                .anyMatch(kind -> kind.getEReferenceType().isSuperTypeOf(wanted));
    }
}
