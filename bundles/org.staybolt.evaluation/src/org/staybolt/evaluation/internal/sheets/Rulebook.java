package org.staybolt.evaluation.internal.sheets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.checks.Duty;
import org.staybolt.checks.Subject;
import org.staybolt.evaluation.providers.LoadedProvider;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Types;
import org.staybolt.units.messages.Message;

/** The inputs of one type, and the rules that all its providers give it. */
public final class Rulebook {
    public final Map<String, InputSlot> inputs = new LinkedHashMap<>();
    public final Map<String, ValueDefinition> values = new LinkedHashMap<>();
    public final Namespace names = new Namespace();

    public final List<RuleSheet.DeclaredRole> roles = new ArrayList<>();

    public final Map<String, ValueDefinition> fallbacks = new HashMap<>();
    public final Map<String, ValueDefinition> presets = new HashMap<>();
    /** Holds the rule that finds the part for each input that names one and may be left out. */
    public final Map<String, RuleSheet.Finder> finders = new HashMap<>();

    public final List<ValueDefinition> series = new ArrayList<>();
    public final List<InputSlot> reported = new ArrayList<>();
    public final List<CheckDefinition> checks = new ArrayList<>();
    public final List<RuleSheet> sheets = new ArrayList<>();

    /** This is the names as a provider of another type sees them. */
    public final NameResolver targets = new NameResolver(this, null);

    /** This says why parts of this type cannot be checked, and is null if they can. */
    public final @Nullable Message failure;

    public final boolean hasDroppedInSketch;

    /** This counts its slots. */
    public int size;

    /** These inputs of the core model are null where the type has none. */
    public final @Nullable InputSlot temperature;

    public final @Nullable InputSlot limits;
    public final @Nullable InputSlot safetyFactor;

    /** Each limit that a provider names has one slot here, so that all who name it share the work. */
    final Map<LimitSlot.Request, LimitSlot> limitSlots = new ConcurrentHashMap<>();

    /** This is the last provider to name a duty, and how it does so. */
    public Map.@Nullable Entry<RuleSheet, Function<Subject, Duty>> duty;

    public final EClass type;

    /** This holds the values that every part has from its solid. */
    public final Map<String, MassSlot> massValues;

    private final EClass[] lineage;

    /** @param described the type whose inputs are read: the same, unless that one's cannot be */
    Rulebook(EClass type, EClass described, List<LoadedProvider> providers, @Nullable Message failure) {
        this.type = type;
        lineage = Stream.concat(Stream.of(type), type.getEAllSuperTypes().stream())
                .toArray(EClass[]::new);
        this.failure = failure;
        Types.inputs(described)
                .forEach(input -> inputs.put(
                        input.name(), new InputSlot(size++, input, type == ModelPackage.Literals.PARAMETER)));
        temperature = slotOf(ModelPackage.Literals.PART__TEMPERATURE);
        limits = slotOf(ModelPackage.Literals.GROUP__LIMITS);
        safetyFactor = slotOf(ModelPackage.Literals.GROUP__SAFETY_FACTOR);
        massValues = ModelPackage.Literals.PART.isSuperTypeOf(type) || ModelPackage.Literals.GROUP.isSuperTypeOf(type)
                ? MassSlot.of(this)
                : Map.of();
        inputs.forEach(
                (name, slot) -> names.declare(name, slot.input.kind() == Input.Kind.QUANTITY ? slot : null, true));
        massValues.forEach((name, value) -> names.declare(name, value, true));
        boolean drawn = false;
        for (LoadedProvider loaded : providers) {
            RuleSheet sheet = new RuleSheet(this, loaded, isGuest(loaded, providers));
            sheets.add(sheet);
            define(loaded, sheet);
            drawn |= loaded.droppedIn() && !sheet.sketches.isEmpty();
        }
        hasDroppedInSketch = drawn;
    }

    private static void define(LoadedProvider loaded, RuleSheet sheet) {
        try {
            loaded.provider().define(sheet);
        } catch (IncompatibleClassChangeError | NoClassDefFoundError e) {
            throw new IllegalStateException(
                    "the bundle " + loaded.bundle() + " does not fit (" + e + "); " + LoadedProvider.REBUILD, e);
        }
    }

    /** A rule set is a guest on every type, and an extension on a type that the product checks itself. */
    private boolean isGuest(LoadedProvider loaded, List<LoadedProvider> providers) {
        return loaded.provider().supplements()
                || loaded.origin() != LoadedProvider.Origin.PRODUCT
                        && providers.stream()
                                .anyMatch(other -> other.provider().type() == type
                                        && !other.provider().supplements()
                                        && (other.origin() == LoadedProvider.Origin.PRODUCT
                                                || loaded.droppedIn() && !other.droppedIn()));
    }

    /** A type that does not inherit this input may have another of its name, as a piece of a section has its own x. */
    private @Nullable InputSlot slotOf(EAttribute attribute) {
        InputSlot slot = inputs.get(attribute.getName());
        return slot != null && slot.input.attribute() == attribute ? slot : null;
    }

    /** Gives an input of the core model, or null if the type does not inherit it. */
    @Nullable
    public Input coreInput(EAttribute attribute) {
        InputSlot slot = slotOf(attribute);
        return slot == null ? null : slot.input;
    }

    /** Lists the ways of failing that nothing covers, as one list for each provider that names any. A subtype's come first. */
    public List<List<String>> notChecked() {
        List<List<String>> ways = new ArrayList<>();
        sheets.stream().filter(sheet -> !sheet.notChecked.isEmpty()).forEach(sheet -> ways.add(0, sheet.notChecked));
        return type == ModelPackage.Literals.ASSEMBLY ? List.of(List.of("the joints between parts")) : ways;
    }

    @Nullable
    public Input input(String name) {
        InputSlot slot = inputs.get(name);
        return slot == null ? null : slot.input;
    }

    /** Gives the input of this name if it is of this kind. */
    @Nullable
    public Input input(String name, Input.Kind kind) {
        Input input = input(name);
        return input != null && input.kind() == kind ? input : null;
    }

    public boolean isMaterial(String name) {
        return input(name, Input.Kind.MATERIAL) != null;
    }

    public List<String> gapIds() {
        return sheets.stream()
                .flatMap(sheet -> sheet.gaps.stream())
                .map(RuleSheet.GapRule::id)
                .distinct()
                .toList();
    }

    /** Lists the codes of its providers' warnings. */
    public List<String> warningCodes() {
        return sheets.stream()
                .flatMap(sheet -> sheet.remarks.stream())
                .filter(remark -> !remark.code().isEmpty())
                .map(RuleSheet.Remark::code)
                .distinct()
                .toList();
    }

    /** Says why its parts are not checked, if they are not. */
    public List<Message> problems() {
        Message fatal = failure;
        return fatal == null ? List.of() : List.of(fatal);
    }

    public boolean mayHold(EClass wanted) {
        for (EReference kind : type.getEAllContainments()) {
            if (kind.getEReferenceType().isSuperTypeOf(wanted)) {
                return true;
            }
        }
        return false;
    }

    public boolean isA(EClass wanted) {
        for (EClass each : lineage) {
            if (each == wanted) {
                return true;
            }
        }
        return false;
    }
}
