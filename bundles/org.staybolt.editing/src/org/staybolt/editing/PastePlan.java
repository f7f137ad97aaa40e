package org.staybolt.editing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.staybolt.evaluation.Checker;
import org.staybolt.materials.library.Library;
import org.staybolt.model.Machine;
import org.staybolt.model.Material;
import org.staybolt.model.Parameter;
import org.staybolt.model.Part;
import org.staybolt.model.assignment.EditRefused;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Tree;
import org.staybolt.model.schema.Types;

/** Prepares parts for pasting into a machine, together with the parameters and materials that they need. */
final class PastePlan {
    /** These are the elements that the user has copied. */
    final List<EObject> elements = new ArrayList<>();
    /** These are the parameters and materials that the elements need and the machine lacks. */
    final List<EObject> dependencies = new ArrayList<>();

    final List<String> remarks = new ArrayList<>();

    private final Machine source;
    private final Machine host;
    private final EObject parent;
    private final Library library;
    private final Set<Object> seen = new HashSet<>();

    /** Keeps the references between the pasted elements right if a name has to be numbered. */
    final ReferenceKeeper references;
    /** Maps each of the source's materials that is renamed to its name in the host. */
    private final Map<EObject, String> materials = new HashMap<>();

    /** Works out how a machine's content goes into a parent. Neither is changed. */
    PastePlan(MachineFile file, EObject parent, Path folder, Checker checker) {
        source = (Machine) PartCopier.copy(file.machine(), file);
        host = (Machine) EcoreUtil.getRootContainer(parent);
        this.parent = parent;
        library = checker.library();
        Set<EObject> used = new HashSet<>(PartCopier.dependenciesOf(
                source.getParts().stream().flatMap(InheritedSettings::unwrapped).toList(), source));
        source.eContents().stream()
                .filter(element -> !used.contains(element))
                .flatMap(InheritedSettings::unwrapped)
                .forEach(elements::add);
        elements.forEach(this::keepMaterial);
        elements.forEach(element -> InheritedSettings.lost(element, parent).forEach(this::remark));
        elements.stream()
                .filter(element -> element.eContainer() != source)
                .forEach(element -> EcoreUtil.replace(element.eContainer(), element));
        refuseAmbiguousNames();
        Map<NameUse, String> renamed = new HashMap<>();
        elements.forEach(element -> bringDependencies(element, parent, renamed));
        renamed.forEach((use, name) -> use.user().eSet(use.input().attribute(), name));
        materials.forEach((material, name) -> ((Material) material).setName(name));
        Stream.concat(elements.stream(), dependencies.stream()).forEach(this::refuseAmbiguousUnits);
        NamedFiles.rewrite(source, name -> NamedFiles.from(folder, name), EObject::eSet);
        references = ReferenceKeeper.among(elements, source, checker);
        Stream.concat(elements.stream(), dependencies.stream()).forEach(EcoreUtil::remove);
    }

    private void refuseAmbiguousNames() {
        List<String> names =
                elements.stream().filter(Part.class::isInstance).map(Tree::name).toList();
        for (NameUse use : NameUse.in(source, NameUse.unitsOf(source))) {
            if (Collections.frequency(names, use.name()) > 1
                    && use.target().filter(elements::contains).isPresent()) {
                throw new EditRefused("Two of these parts are named '" + use.name()
                        + "', and an input uses that name. Copy them one at a time.");
            }
        }
    }

    /** A part that took its material from around it names it, unless it would take the same here. */
    private void keepMaterial(EObject element) {
        if (element instanceof Part part && part.getMaterial() == null) {
            NameUse.inherited(part)
                    .filter(old -> NameUse.inherited(parent)
                                    .filter(now -> now.name().equals(old.name()))
                                    .isEmpty()
                            || !isSame(old))
                    .ifPresent(old -> part.setMaterial(old.name()));
        }
    }

    /** Tells whether a material's name means the same in both machines, down through its bases. */
    private boolean isSame(NameUse material) {
        Set<EObject> passed = new HashSet<>();
        Optional<NameUse> next = Optional.of(material);
        Optional<EObject> own = material.targetFrom(host);
        while (next.isPresent()) {
            Optional<EObject> brought = next.get().target();
            if (brought.isEmpty() || own.isEmpty() || !passed.add(brought.get())) {
                return brought.isEmpty() && own.isEmpty();
            }
            if (!EcoreUtil.equals(brought.get(), own.get())) {
                return false;
            }
            next = base(brought.get());
            own = base(own.get()).flatMap(NameUse::target);
        }
        return true;
    }

    private static Optional<NameUse> base(EObject material) {
        return NameUse.in(material, null).stream().filter(NameUse::isMaterial).findFirst();
    }

    /**
     * Adds what an element's names stand for, where the host lacks it.
     *
     * @param place the element of the host from which those names will be looked up
     */
    private void bringDependencies(EObject element, EObject place, Map<NameUse, String> renamed) {
        for (NameUse use : NameUse.in(element, NameUse.unitsOf(source))) {
            Optional<EObject> target = use.target();
            if (target.isEmpty()) {
                remarkIfMeaningChanges(use, place);
            } else if (target.get().eContainer() == source && !elements.contains(target.get())) {
                if (seen.add(List.of(target.get(), use.isMaterial() ? host : place))) {
                    supply(use, target.get(), place, renamed);
                }
                Optional.ofNullable(materials.get(target.get())).ifPresent(name -> renamed.put(use, name));
            }
        }
    }

    /**
     * Adds one parameter or material. Even if the host has the same one, the names inside it may mean something else
     * there.
     */
    private void supply(NameUse use, EObject brought, EObject place, Map<NameUse, String> renamed) {
        Optional<EObject> own = use.targetFrom(place);
        if (use.isMaterial() ? needsMaterial(use, brought) : own.isEmpty()) {
            if (!dependencies.contains(brought)) {
                dependencies.add(brought);
            }
            bringDependencies(brought, host, renamed);
        } else if (brought instanceof Parameter theirs
                && !valueOf(own.orElseThrow()).equals(valueOf(theirs))) {
            remark("This machine's own '" + use.name() + "' is used, which is " + valueOf(own.orElseThrow())
                    + " and not " + valueOf(theirs) + ".");
        } else {
            bringDependencies(brought, own.orElseThrow().eContainer(), renamed);
        }
    }

    private static String valueOf(EObject element) {
        return element instanceof Parameter parameter ? Objects.toString(parameter.getValue(), "empty") : "a part";
    }

    private void remark(String words) {
        if (!remarks.contains(words)) {
            remarks.add(words);
        }
    }

    private void remarkIfMeaningChanges(NameUse use, EObject place) {
        use.targetFrom(place)
                .filter(seen::add)
                .ifPresent(found -> remark("'" + use.name() + "' in the "
                        + use.input().label().toLowerCase(Locale.ROOT) + " of " + Tree.path(use.user())
                        + " now means "
                        + (found instanceof Part
                                ? "the part " + Tree.path(found)
                                : "this machine's own " + (use.isMaterial() ? "material" : "parameter")
                                        + " of that name")
                        + "."));
    }

    private boolean needsMaterial(NameUse use, EObject brought) {
        if (isSame(use)) {
            return false;
        }
        Set<String> taken = new HashSet<>(library.names());
        taken.addAll(materials.values());
        host.getMaterials().forEach(material -> taken.add(Tree.name(material)));
        if (taken.contains(use.name()) || library.named(use.name()).isPresent()) {
            source.getMaterials().forEach(material -> taken.add(Tree.name(material)));
            String name = IntStream.iterate(2, number -> number + 1)
                    .mapToObj(number -> use.name() + "-" + number)
                    .filter(free -> !taken.contains(free))
                    .findFirst()
                    .orElseThrow();
            materials.put(brought, name);
            remarks.add("The material '" + use.name() + "' means another here, so it has come as '" + name + "'.");
        }
        return true;
    }

    /** Refuses a unit such as Zoll, whose size depends on the machine's unit system, if the two systems differ. */
    private void refuseAmbiguousUnits(EObject top) {
        if (NameUse.unitsOf(source) != NameUse.unitsOf(host)) {
            EcoreUtil.<EObject>getAllContents(List.of(top))
                    .forEachRemaining(element -> Types.inputs(element.eClass()).stream()
                            .filter(input -> input.kind() == Input.Kind.QUANTITY)
                            .map(input -> Objects.toString(input.textOf(element), ""))
                            .filter(text -> NameUse.parse(text, null).isEmpty()
                                    && NameUse.parse(text, NameUse.unitsOf(source))
                                            .isPresent())
                            .findFirst()
                            .ifPresent(text -> {
                                throw new EditRefused(
                                        "'" + text + "' in " + Tree.path(element)
                                                + " has a unit that depends on the machine's unit system, and this machine has another. Write that unit in full first.");
                            }));
        }
    }
}
