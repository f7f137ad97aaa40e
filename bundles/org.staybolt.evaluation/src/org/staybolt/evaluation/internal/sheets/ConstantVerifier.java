package org.staybolt.evaluation.internal.sheets;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.checks.ChoiceInput;
import org.staybolt.checks.InputName;
import org.staybolt.checks.MaterialInput;
import org.staybolt.checks.MaterialKind;
import org.staybolt.checks.Name;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.OfferName;
import org.staybolt.checks.Option;
import org.staybolt.checks.PartInput;
import org.staybolt.checks.Role;
import org.staybolt.checks.TextInput;
import org.staybolt.evaluation.providers.RuleSetProvider;
import org.staybolt.materials.library.MaterialVocabulary;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Types;
import org.staybolt.units.messages.Spelling;

/** Verifies the typed names that a provider's Java code reads, as {@link SheetVerifier} does those in its formulas. */
final class ConstantVerifier {
    private static final Map<Class<?>, Set<Input.Kind>> KINDS = Map.of(
            NumberInput.class, Set.of(Input.Kind.QUANTITY),
            TextInput.class, Set.of(Input.Kind.TEXT, Input.Kind.RULES),
            PartInput.class, Set.of(Input.Kind.PART),
            ChoiceInput.class, Set.of(Input.Kind.CHOICE),
            MaterialInput.class, Set.of(Input.Kind.MATERIAL));

    private final SheetVerifier formulas;
    private final RuleSheet sheet;
    private final Rulebooks rulebooks;

    private ConstantVerifier(SheetVerifier formulas, RuleSheet sheet, Rulebooks rulebooks) {
        this.formulas = formulas;
        this.sheet = sheet;
        this.rulebooks = rulebooks;
    }

    static List<String> mistakes(SheetVerifier formulas, RuleSheet sheet, Rulebooks rulebooks) {
        ConstantVerifier verifier = new ConstantVerifier(formulas, sheet, rulebooks);
        List<String> mistakes = new ArrayList<>();
        sheet.usedNames.forEach(name -> verifier.mistake(name, "its code").ifPresent(mistakes::add));
        sheet.nameHolders.forEach(holder -> mistakes.addAll(mistakesIn(holder, null, verifier::mistake)));
        Object own = sheet.provider instanceof RuleSetProvider part ? part.set() : sheet.provider;
        mistakes.addAll(mistakesIn(own.getClass(), own, verifier::mistakeInOwnClass));
        return mistakes;
    }

    /** Looks at the static fields of a class, and at the other fields too if it is given an instance. */
    private static List<String> mistakesIn(
            Class<?> holder, @Nullable Object instance, BiFunction<Object, String, Optional<String>> judge) {
        List<String> mistakes = new ArrayList<>();
        try {
            for (Field field : holder.getDeclaredFields()) {
                if (instance != null || Modifier.isStatic(field.getModifiers())) {
                    field.setAccessible(true);
                    String user = "the constant " + holder.getSimpleName() + "." + field.getName();
                    members(field.get(instance))
                            .forEach(constant -> judge.apply(constant, user).ifPresent(mistakes::add));
                }
            }
        } catch (IllegalAccessException | RuntimeException | LinkageError e) {
            mistakes.add("the constants of " + holder.getName() + " cannot be read: " + e);
        }
        return mistakes;
    }

    /** A field may hold one name, or an array, a collection or a map of them. */
    private static Stream<Object> members(@Nullable Object value) {
        if (value instanceof Map<?, ?> map) {
            return Stream.concat(members(map.keySet()), members(map.values()));
        }
        if (value instanceof Collection<?> several) {
            return members(several.toArray());
        }
        if (value instanceof Object[] several) {
            return Arrays.stream(several).flatMap(ConstantVerifier::members);
        }
        return value == null ? Stream.empty() : Stream.of(value);
    }

    /** A rule set has one class for all its sheets, so a constant there need fit only one of them. */
    private Optional<String> mistakeInOwnClass(Object constant, String user) {
        return mistake(constant, user)
                .filter(found -> sheetsOfSameSet()
                        .map(other -> new ConstantVerifier(new SheetVerifier(other, rulebooks), other, rulebooks))
                        .allMatch(other -> other.mistake(constant, user).isPresent()));
    }

    private Stream<RuleSheet> sheetsOfSameSet() {
        return sheet.provider instanceof RuleSetProvider own
                ? rulebooks.allTypes().stream()
                        .flatMap(type -> rulebooks.unverified(type).sheets.stream())
                        .filter(other -> other.provider instanceof RuleSetProvider each && each.set() == own.set())
                : Stream.empty();
    }

    /** Returns what is wrong with a constant. There is nothing wrong with one that is no name. */
    private Optional<String> mistake(Object constant, String user) {
        if (constant instanceof Option option) {
            return mistakeInName(option.choice(), user).or(() -> mistakeInOption(option, user));
        }
        if (constant instanceof MaterialKind kind
                && !rulebooks.library().kinds().contains(kind.id())) {
            return Optional.of(user + " names '" + kind + "', which is not a kind of material"
                    + Spelling.hint(kind.id(), rulebooks.library().kinds()));
        }
        return constant instanceof Name name ? mistakeInName(name, user) : Optional.empty();
    }

    private Optional<String> mistakeInName(Name name, String user) {
        String start = user + " names '" + name + "', which ";
        if (!name.roles().isEmpty()) {
            return name.roles().stream()
                    .filter(role -> !promises(role, name))
                    .findFirst()
                    .map(role -> name instanceof OfferName
                            ? start + "is no offer of the role " + role.id() + Spelling.hint(name.id(), role.offers())
                            : start + "is no figure of the role " + role.id()
                                    + Spelling.hint(name.id(), role.readable()));
        }
        if (name.types().isEmpty()) {
            return formulas.served.stream().anyMatch(type -> has(type, name))
                    ? Optional.empty()
                    : Optional.of(
                            name instanceof InputName
                                    ? lack(start, sheet.served, name)
                                    : formulas.unknown(name.id(), user));
        }
        return name.types().stream()
                .filter(type -> !has(type, name) && !allSubtypesHave(type, name))
                .findFirst()
                .map(type -> lack(start, type, name));
    }

    /** The role must list the name. A required figure that is read as an input must be one of that kind in every installed player. */
    private boolean promises(Role role, Name name) {
        if (name instanceof OfferName) {
            return role.offers().contains(name.id());
        }
        if (!(name instanceof InputName) || !role.figures().contains(name.id())) {
            return role.readable().contains(name.id());
        }
        return rulebooks.allTypes().stream()
                .filter(type -> rulebooks.unverified(type).roles.stream()
                        .anyMatch(played -> played.role().id().equals(role.id())))
                .allMatch(type -> has(type, name));
    }

    private String lack(String start, EClass type, Name name) {
        Set<Input.Kind> kinds = KINDS.get(name.getClass());
        List<String> known = Stream.concat(
                        Types.inputs(type).stream()
                                .filter(input -> kinds == null
                                        ? input.kind() == Input.Kind.QUANTITY
                                        : kinds.contains(input.kind()))
                                .map(Input::name),
                        kinds == null ? rulebooks.unverified(type).values.keySet().stream() : Stream.empty())
                .toList();
        return start + "is no " + (kinds == null ? "figure" : name.getClass().getSimpleName()) + " of the type "
                + type.getName() + Spelling.hint(name.id(), known);
    }

    private boolean allSubtypesHave(EClass type, Name name) {
        List<EClass> subtypes = formulas.subtypes(type);
        return !subtypes.isEmpty() && subtypes.stream().allMatch(subtype -> has(subtype, name));
    }

    private boolean has(EClass type, Name name) {
        Set<Input.Kind> kinds = KINDS.get(name.getClass());
        if (kinds == null) {
            // A solid may suggest the size of a section that is left out, and names it like an input.
            return formulas.isIn(List.of(type), name.id())
                    || type.getEStructuralFeature(name.id()) instanceof EReference child
                            && child.getEReferenceType() == ModelPackage.Literals.SECTION;
        }
        String[] steps = name.id().split("\\.", 2);
        if (steps.length > 1 && name instanceof NumberInput) {
            return MaterialVocabulary.isInput(steps[1])
                    && has(type, MaterialInput.of(steps[0]))
                    && formulas.isIn(List.of(type), name.id());
        }
        return input(type, name).filter(input -> kinds.contains(input.kind())).isPresent();
    }

    private Optional<String> mistakeInOption(Option option, String user) {
        ChoiceInput choice = option.choice();
        return (choice.types().isEmpty() ? formulas.served : choice.types())
                .stream()
                        .flatMap(type -> input(type, choice).stream())
                        .filter(input -> !input.choices().contains(option.id()))
                        .findFirst()
                        .map(input -> user + " names '" + option + "', which is no option of " + choice
                                + Spelling.hint(option.id(), input.choices()));
    }

    private static Optional<Input> input(EClass type, Name name) {
        EAttribute attribute = Types.attribute(type, name.id());
        return attribute == null ? Optional.empty() : Optional.of(Input.of(attribute));
    }
}
