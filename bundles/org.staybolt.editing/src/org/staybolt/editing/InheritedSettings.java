package org.staybolt.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.staybolt.model.Assembly;
import org.staybolt.model.Machine;
import org.staybolt.model.ModelFactory;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.Parameter;
import org.staybolt.model.Part;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Tree;

/**
 * Tracks the limits, rules, material and load cases that a part takes from the assemblies around it. Without them a
 * copy may pass where the part fails. So they are copied in a wrapping assembly, and the user is told what stays
 * behind.
 */
public final class InheritedSettings {
    private static final String WRAPPER = "(around)";
    private static final EAttribute RULES = ModelPackage.Literals.GROUP__RULES;
    /** For each of these settings, the nearest assembly that gives it counts. */
    private static final List<EAttribute> SETTINGS = List.of(
            ModelPackage.Literals.GROUP__LIMITS,
            ModelPackage.Literals.GROUP__SAFETY_FACTOR,
            ModelPackage.Literals.PART__TEMPERATURE);

    private InheritedSettings() {}

    /**
     * Makes an empty assembly with the settings that the part inherits, if it inherits any.
     *
     * @param remarks more for the user to be told
     */
    static Optional<Assembly> wrapperFor(Part part, List<String> remarks) {
        Assembly wrapper = ModelFactory.eINSTANCE.createAssembly();
        SETTINGS.stream()
                .filter(setting -> typed(part, setting).isEmpty())
                .forEach(setting -> nearest(part, setting).ifPresent(text -> wrapper.eSet(setting, text)));
        if (part.getMaterial() == null) {
            NameUse.inherited(part).ifPresent(material -> wrapper.setMaterial(material.name()));
        }
        if (!rules(part).isEmpty()) {
            wrapper.setRules(String.join(" ", rules(part)));
        }
        Stream.of(remarks, loadCases(List.of(part)), casesAround(part.eContainer()))
                .flatMap(List::stream)
                .reduce((one, other) -> one + "\n" + other)
                .ifPresent(wrapper::setNotes);
        boolean needed = wrapper.eClass().getEAllAttributes().stream().anyMatch(wrapper::eIsSet);
        wrapper.setName(WRAPPER);
        return needed ? Optional.of(wrapper) : Optional.empty();
    }

    static Stream<EObject> unwrapped(EObject element) {
        return isWrapper(element)
                ? ((Assembly) element).getParts().stream().map(EObject.class::cast)
                : Stream.of(element);
    }

    private static boolean isWrapper(EObject element) {
        return element instanceof Assembly wrapper && WRAPPER.equals(wrapper.getName());
    }

    /**
     * Says in sentences what an element loses when it is put into another parent. It may be a copy, or still in its
     * machine.
     */
    public static List<String> lost(EObject element, EObject parent) {
        if (!(element instanceof Part)) {
            return List.of();
        }
        EObject before = element.eContainer();
        List<String> remarks = new ArrayList<>();
        for (EAttribute setting : SETTINGS) {
            Optional<String> now = nearest(parent, setting);
            nearest(before, setting)
                    .filter(old -> typed(element, setting).isEmpty() && !now.equals(Optional.of(old)))
                    .ifPresent(old -> remarks.add("Where it came from, '" + Tree.name(element) + "' had the "
                            + Input.of(setting).label().toLowerCase(Locale.ROOT) + " '" + old + "'. Here it has "
                            + now.map(text -> "'" + text + "'").orElse("the default") + "."));
        }
        rules(before).stream()
                .filter(id ->
                        !rules(parent).contains(id) && !typedRules(element).contains(id))
                .forEach(id -> remarks.add("Where it came from, the rules '" + id + "' were binding for '"
                        + Tree.name(element) + "'. Here they are not."));
        remarks.addAll(
                isWrapper(before)
                        ? Objects.toString(((Assembly) before).getNotes(), "")
                                .lines()
                                .toList()
                        : casesAround(before));
        remarks.removeAll(casesAround(parent));
        return remarks;
    }

    /** Gives a sentence for each value that a load case sets, and that the parts in a parent may inherit or use. */
    private static List<String> casesAround(EObject parent) {
        return ((Machine) EcoreUtil.getRootContainer(parent))
                .getCases().stream()
                        .flatMap(loadCase -> loadCase.getChanges().stream())
                        .flatMap(change -> CaseTargets.of(change).stream()
                                .filter(target -> EcoreUtil.isAncestor(
                                        target.element() instanceof Parameter
                                                ? target.element().eContainer()
                                                : target.element(),
                                        parent))
                                .map(target -> "Where it came from, the load case '" + Tree.name(change.eContainer())
                                        + "' set " + CaseTargets.path(target) + " to "
                                        + Objects.toString(change.getValue(), "nothing")
                                                .replaceAll("\\s+", " ") + ". That does not reach it here."))
                        .toList();
    }

    /**
     * Gives a sentence for each load case that sets an input in these elements, and will not set it in their copies.
     */
    public static List<String> loadCases(List<? extends EObject> elements) {
        if (elements.isEmpty() || !(EcoreUtil.getRootContainer(elements.get(0)) instanceof Machine machine)) {
            return List.of();
        }
        List<String> remarks = new ArrayList<>();
        machine.getCases().forEach(loadCase -> {
            String paths = loadCase.getChanges().stream()
                    .flatMap(change -> CaseTargets.of(change).stream())
                    .filter(target -> EcoreUtil.isAncestor(elements, target.element()))
                    .map(CaseTargets::path)
                    .collect(Collectors.joining(", "));
            if (!paths.isEmpty()) {
                remarks.add("For the original, the load case '" + Tree.name(loadCase) + "' sets " + paths
                        + ". A copy is checked in that way only if a load case names it.");
            }
        });
        return remarks;
    }

    private static Stream<EObject> outwards(EObject element) {
        return Stream.iterate(element, Objects::nonNull, EObject::eContainer);
    }

    private static Optional<String> typed(EObject element, EAttribute setting) {
        return setting.getEContainingClass().isInstance(element) && element.eGet(setting) instanceof String text
                ? Optional.of(text.strip()).filter(any -> !text.isBlank())
                : Optional.empty();
    }

    private static Optional<String> nearest(EObject element, EAttribute setting) {
        return outwards(element).flatMap(each -> typed(each, setting).stream()).findFirst();
    }

    private static List<String> typedRules(EObject element) {
        return typed(element, RULES).map(text -> List.of(text.split("\\s+"))).orElse(List.of());
    }

    /** Returns the rules that bind in the element, including those named around it. */
    static List<String> rules(EObject element) {
        return outwards(element)
                .flatMap(each -> typedRules(each).stream())
                .distinct()
                .toList();
    }
}
