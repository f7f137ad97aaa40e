package org.staybolt.checks.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.engine.Checker;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Types;

/** The inputs of one type, and the rules that all its providers give it. */
public final class Rulebook {
    final Map<String, InputSlot> inputs = new LinkedHashMap<>();
    final Map<String, ValueDefinition> values = new LinkedHashMap<>();
    final Map<String, ValueDefinition> fallbacks = new HashMap<>();
    final List<ValueDefinition> series = new ArrayList<>();
    final List<InputSlot> reported = new ArrayList<>();
    final List<CheckDefinition> checks = new ArrayList<>();
    final List<RuleSheet> sheets = new ArrayList<>();

    /** The names as a provider of another type sees them. */
    final Targets targets = new Targets(this, null);

    /** Why parts of this type cannot be checked; empty if they can. */
    final String failure;

    /** The number of its slots. */
    int size;

    private final EClass type;
    private final EClass[] lineage;

    /** @param described the type whose inputs are read: the same, unless that one's cannot be */
    Rulebook(EClass type, EClass described, List<CheckProvider> providers, String failure) {
        this.type = type;
        lineage = Stream.concat(Stream.of(type), type.getEAllSuperTypes().stream())
                .toArray(EClass[]::new);
        this.failure = failure;
        Types.inputs(described)
                .forEach(input -> inputs.put(
                        input.name(), new InputSlot(size++, input, type == ModelPackage.Literals.PARAMETER)));
        for (CheckProvider provider : providers) {
            RuleSheet sheet = new RuleSheet(this, provider);
            sheets.add(sheet);
            provider.define(sheet);
        }
    }

    @Nullable
    Input input(String name) {
        InputSlot slot = inputs.get(name);
        return slot == null ? null : slot.input;
    }

    /** The quantity input or reported value of this name. */
    @Nullable
    Slot named(String name) {
        InputSlot slot = inputs.get(name);
        return slot != null && slot.input.kind() == Input.Kind.QUANTITY ? slot : values.get(name);
    }

    boolean defines(String name) {
        return named(name) != null;
    }

    boolean isMaterial(String name) {
        Input input = input(name);
        return input != null && input.kind() == Input.Kind.MATERIAL;
    }

    public List<Checker.ValueInfo> valueInfos() {
        return Stream.concat(
                        reported.stream()
                                .map(slot -> new Checker.ValueInfo(
                                        slot.name(), slot.input.label(), Objects.requireNonNull(slot.input.measure()))),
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
        for (EReference kind : type.getEAllContainments()) {
            if (kind.getEReferenceType().isSuperTypeOf(wanted)) {
                return true;
            }
        }
        return false;
    }

    boolean isA(EClass wanted) {
        for (EClass each : lineage) {
            if (each == wanted) {
                return true;
            }
        }
        return false;
    }
}
