package org.staybolt.editing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.evaluation.Checker;
import org.staybolt.model.Change;
import org.staybolt.model.Machine;
import org.staybolt.model.Material;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.assignment.Assignment;
import org.staybolt.model.assignment.EditRefused;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Tree;
import org.staybolt.model.schema.Types;
import org.staybolt.units.expression.Expression;
import org.staybolt.units.quantity.QuantityException;
import org.staybolt.units.quantity.UnitSystem;

/**
 * Records what each name in a machine's expressions points to, and rewrites the names after an edit so that they still
 * do.
 */
final class ReferenceKeeper {
    /**
     * Records one use of a name.
     *
     * @param target the last parameter or part that its steps reach; null if it starts at none
     * @param rest the steps after that
     */
    private record Reference(Expression.Name name, @Nullable EObject target, List<String> rest) {}

    /**
     * Says which input holds a text.
     *
     * @param user the element from which its names are looked up; for a load case's value, that whose input it sets
     */
    private record InputPlace(EObject element, Input input, EObject user) {}

    private record TrackedText(InputPlace place, String text, List<Reference> references) {}

    private record MaterialUse(InputPlace place, Optional<Material> material) {}

    /** Pairs an input with its feature's number, which EMF would otherwise look up for each element. */
    private record NumberedInput(Input input, int id) {
        static List<NumberedInput> allOf(EClass type) {
            return Types.inputs(type).stream()
                    .map(input -> new NumberedInput(input, type.getFeatureID(input.attribute())))
                    .toList();
        }
    }

    private final Machine machine;
    private final Checker checker;
    private final List<TrackedText> fields = new ArrayList<>();
    private final Map<String, List<Expression.Name>> parsed = new HashMap<>();
    private final List<MaterialUse> materials = new ArrayList<>();
    private final Map<Change, Assignment.Target> targets = new LinkedHashMap<>();
    private final Map<EObject, Map<String, EObject>> children = new IdentityHashMap<>();

    private ReferenceKeeper(Machine machine, Checker checker) {
        this.checker = checker;
        this.machine = machine;
    }

    /** Records only the references in some elements that lead into those same elements. */
    static ReferenceKeeper among(List<EObject> elements, Machine machine, Checker checker) {
        ReferenceKeeper keeper = new ReferenceKeeper(machine, checker);
        Map<EClass, List<NumberedInput>> inputs = new HashMap<>();
        elements.forEach(element -> keeper.scanWhole(element, List.of(), inputs));
        keeper.materials.clear();
        keeper.fields.replaceAll(field -> new TrackedText(
                field.place(),
                field.text(),
                field.references().stream()
                        .filter(reference ->
                                reference.target() != null && EcoreUtil.isAncestor(elements, reference.target()))
                        .toList()));
        return keeper;
    }

    /** Makes the recorded references belong to the copies, and lead to the copies. */
    void passTo(Function<EObject, EObject> copyOf) {
        fields.replaceAll(field -> new TrackedText(
                new InputPlace(
                        copyOf.apply(field.place().element()),
                        field.place().input(),
                        copyOf.apply(field.place().user())),
                field.text(),
                field.references().stream()
                        .map(reference -> new Reference(
                                reference.name(),
                                copyOf.apply(Objects.requireNonNull(reference.target())),
                                reference.rest()))
                        .toList()));
    }

    /**
     * Records the references of a whole machine.
     *
     * @param involved the only names that the edit gives or takes away; empty if it may change the meaning of any
     */
    ReferenceKeeper(Machine machine, Checker checker, List<String> involved) {
        this(machine, checker);
        // An expression doubles the apostrophes in a name.
        scan(machine, involved.stream().anyMatch(name -> name.contains("'")) ? List.of() : involved, new HashMap<>());
        machine.getCases()
                .forEach(loadCase -> loadCase.getChanges()
                        .forEach(change -> CaseTargets.of(change).ifPresent(target -> {
                            targets.put(change, target);
                            note(
                                    new InputPlace(
                                            change, Input.of(ModelPackage.Literals.CHANGE__VALUE), target.element()),
                                    Input.of(target.attribute()).kind());
                        })));
    }

    private void scan(EObject parent, List<String> involved, Map<EClass, List<NumberedInput>> inputs) {
        for (EReference kind : parent.eClass().getEAllContainments()) {
            for (EObject element : parent.eIsSet(kind) ? Tree.children(parent, kind) : List.<EObject>of()) {
                scanWhole(element, involved, inputs);
            }
        }
    }

    private void scanWhole(EObject element, List<String> involved, Map<EClass, List<NumberedInput>> inputs) {
        for (NumberedInput slot : inputs.computeIfAbsent(element.eClass(), NumberedInput::allOf)) {
            if (((InternalEObject) element).eGet(slot.id(), false, false) instanceof String text
                    && mentions(text, involved)) {
                note(
                        new InputPlace(element, slot.input(), element),
                        slot.input().kind());
            }
        }
        scan(element, involved, inputs);
    }

    private static boolean mentions(String text, List<String> names) {
        for (String name : names) {
            if (text.contains(name)) {
                return true;
            }
        }
        return names.isEmpty();
    }

    private void note(InputPlace place, Input.Kind kind) {
        String text = place.input().textOf(place.element());
        if (text != null && kind == Input.Kind.MATERIAL) {
            materials.add(new MaterialUse(place, material(place.user(), text)));
        } else if (text != null && kind == Input.Kind.PART) {
            Expression.Name name = new Expression.Name(Tree.steps(text), 0, text.length());
            fields.add(new TrackedText(place, text, List.of(resolve(place.user(), name, name.steps()))));
        } else if (text != null && kind == Input.Kind.QUANTITY) {
            List<Expression.Name> names = parsed.computeIfAbsent(text, this::names);
            if (!names.isEmpty()) {
                fields.add(new TrackedText(
                        place,
                        text,
                        names.stream()
                                .map(name -> resolve(place.user(), name, name.steps()))
                                .toList()));
            }
        }
    }

    /** An expression that cannot be read has no names to keep. */
    private List<Expression.Name> names(String text) {
        try {
            Optional<UnitSystem> system = UnitSystem.named(machine.getUnits());
            return Expression.parse(text, system.isPresent() ? system.get() : null)
                    .names();
        } catch (QuantityException unreadable) {
            return List.of();
        }
    }

    private Optional<Material> material(EObject user, String name) {
        return machine.getMaterials().stream()
                .filter(material -> material != user && Tree.name(material).equals(name.strip()))
                .findFirst();
    }

    private Reference resolve(EObject user, Expression.Name name, List<String> steps) {
        EObject target = null;
        for (EObject around = user; around != null && target == null; around = around.eContainer()) {
            target = child(around, steps.get(0));
        }
        int used = 0;
        for (EObject next = target; next != null; next = used < steps.size() ? child(next, steps.get(used)) : null) {
            target = next;
            used++;
        }
        return new Reference(name, target, steps.subList(used, steps.size()));
    }

    private @Nullable EObject child(EObject parent, String name) {
        return children.computeIfAbsent(parent, key -> {
                    Map<String, EObject> named = new HashMap<>();
                    for (EReference kind : key.eClass().getEAllContainments()) {
                        int place = 0;
                        for (EObject child : kind == ModelPackage.Literals.MACHINE__MATERIALS
                                        || kind == ModelPackage.Literals.MACHINE__CASES
                                ? List.<EObject>of()
                                : Tree.children(key, kind)) {
                            named.putIfAbsent(Tree.name(child, ++place), child);
                        }
                    }
                    return named;
                })
                .get(name);
    }

    /** Rewrites the names whose meaning the edit has changed. Throws {@link EditRefused} if that cannot be done. */
    void restore(Document document) {
        children.clear();
        for (TrackedText field : fields) {
            StringBuilder text = new StringBuilder(field.text());
            for (int i = field.references().size() - 1; i >= 0; i--) {
                Reference reference = field.references().get(i);
                if (!reaches(field.place().user(), reference, reference.name().steps())) {
                    text.replace(reference.name().start(), reference.name().end(), respelt(field, reference));
                }
            }
            document.retype(field.place().element(), field.place().input().attribute(), text.toString());
        }
        materials.forEach(use -> restore(document, use));
        targets.forEach((change, target) -> restore(document, change, target));
    }

    private static void restore(Document document, Change change, Assignment.Target target) {
        if (!CaseTargets.of(change).equals(Optional.of(target))) {
            String before = String.valueOf(change.getPath()).strip();
            String now = CaseTargets.path(target);
            document.retype(change, ModelPackage.Literals.CHANGE__PATH, now);
            if (!CaseTargets.of(change).equals(Optional.of(target))) {
                throw captured(new InputPlace(change, Input.of(ModelPackage.Literals.CHANGE__PATH), change), before);
            }
            // Only a case's value can name a material's property through the material, and it does so by that path.
            String value = change.getValue();
            if (target.element() instanceof Material && value != null) {
                document.retype(
                        change,
                        ModelPackage.Literals.CHANGE__VALUE,
                        value.replace(before, new Expression.Name(Tree.steps(now), 0, 0).text()));
            }
        }
    }

    private boolean reaches(EObject user, Reference reference, List<String> steps) {
        Reference now = resolve(user, reference.name(), steps);
        if (reference.target() == null) {
            // A name that was unknown may well be meant for what now has it.
            return now.target() == null || !isKnown(user, steps.get(0));
        }
        return now.target() == reference.target() && now.rest().equals(reference.rest());
    }

    /** Tells whether the name is π, or an input or value of the element or of one around it. */
    private boolean isKnown(EObject user, String name) {
        return name.equals("pi")
                || user.eClass().getEStructuralFeature(name) != null
                || checker.values(user.eClass()).stream()
                        .anyMatch(value -> value.name().equals(name))
                || user.eContainer() != null && isKnown(user.eContainer(), name);
    }

    /**
     * Returns the shortest name that reaches the old target and is no shorter than the old name, or else any that
     * reaches it.
     */
    private String respelt(TrackedText field, Reference reference) {
        List<List<String>> ways = new ArrayList<>();
        List<String> steps = new ArrayList<>(reference.rest());
        for (EObject step = reference.target(); step != null && step.eContainer() != null; step = step.eContainer()) {
            steps.add(0, Tree.name(step));
            if (reaches(field.place().user(), reference, steps)) {
                ways.add(List.copyOf(steps));
            }
        }
        return ways.stream()
                .filter(way -> way.size() >= reference.name().steps().size())
                .findFirst()
                .or(() -> ways.stream().findFirst())
                .map(way -> new Expression.Name(way, 0, 0).text())
                .orElseThrow(() -> captured(field.place(), reference.name().text()));
    }

    private void restore(Document document, MaterialUse use) {
        InputPlace place = use.place();
        use.material().ifPresent(material -> {
            if (!material(place.user(), String.valueOf(place.input().textOf(place.element())))
                    .equals(use.material())) {
                document.retype(place.element(), place.input().attribute(), Tree.name(material));
            }
        });
        String name = String.valueOf(place.input().textOf(place.element())).strip();
        if (use.material().isEmpty()
                && material(place.user(), name).isPresent()
                && checker.library().named(name).isPresent()) {
            throw captured(place, name);
        }
    }

    private static EditRefused captured(InputPlace place, String name) {
        return new EditRefused("'" + name + "' in the " + place.input().label().toLowerCase(Locale.ROOT) + " of "
                + Tree.path(place.element()) + " would then mean something else.");
    }
}
