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

/** Parts on their way into a machine, with the parameters and materials that they need. */
final class Parcel {
    /** What was asked for. */
    final List<EObject> goods = new ArrayList<>();
    /** The parameters and materials that the machine lacks. */
    final List<EObject> needs = new ArrayList<>();

    final List<String> remarks = new ArrayList<>();

    private final Machine source;
    private final Machine host;
    private final EObject parent;
    private final Library library;
    private final Set<Object> seen = new HashSet<>();

    /** The names that lead from one of the goods to another, which may get a number here. */
    final ReferenceKeeper references;
    /** The names that the source's materials have in the host. */
    private final Map<EObject, String> materials = new HashMap<>();

    /** Works out how a machine's content goes into a parent. Neither is changed. */
    Parcel(MachineFile file, EObject parent, Path folder, Checker checker) {
        source = (Machine) TreeEdits.copy(file.machine(), file);
        host = (Machine) EcoreUtil.getRootContainer(parent);
        this.parent = parent;
        library = checker.library();
        Set<EObject> used = new HashSet<>(Packing.needsOf(
                source.getParts().stream().flatMap(Surroundings::unwrapped).toList(), source));
        source.eContents().stream()
                .filter(element -> !used.contains(element))
                .flatMap(Surroundings::unwrapped)
                .forEach(goods::add);
        goods.forEach(this::keepMaterial);
        goods.forEach(element -> Surroundings.lost(element, parent).forEach(this::remark));
        goods.stream()
                .filter(element -> element.eContainer() != source)
                .forEach(element -> EcoreUtil.replace(element.eContainer(), element));
        refuseTwins();
        Map<Mention, String> renamed = new HashMap<>();
        goods.forEach(element -> bring(element, parent, renamed));
        renamed.forEach((use, name) -> use.user().eSet(use.input().attribute(), name));
        materials.forEach((material, name) -> ((Material) material).setName(name));
        Stream.concat(goods.stream(), needs.stream()).forEach(this::compareUnits);
        NamedFiles.rewrite(source, name -> NamedFiles.from(folder, name), EObject::eSet);
        references = ReferenceKeeper.among(goods, source, checker);
        Stream.concat(goods.stream(), needs.stream()).forEach(EcoreUtil::remove);
    }

    private void refuseTwins() {
        List<String> names =
                goods.stream().filter(Part.class::isInstance).map(Tree::name).toList();
        for (Mention mention : Mention.in(source, Mention.unitsOf(source))) {
            if (Collections.frequency(names, mention.name()) > 1
                    && mention.target().filter(goods::contains).isPresent()) {
                throw new EditRefused("Two of these parts are named '" + mention.name()
                        + "', and an input uses that name. Copy them one at a time.");
            }
        }
    }

    /** A part that took its material from around it names it, unless it would take the same here. */
    private void keepMaterial(EObject element) {
        if (element instanceof Part part && part.getMaterial() == null) {
            Mention.inherited(part)
                    .filter(old -> Mention.inherited(parent)
                                    .filter(now -> now.name().equals(old.name()))
                                    .isEmpty()
                            || !isSame(old))
                    .ifPresent(old -> part.setMaterial(old.name()));
        }
    }

    /** Whether a material's name means the same in both machines, down through its bases. */
    private boolean isSame(Mention material) {
        Set<EObject> passed = new HashSet<>();
        Optional<Mention> next = Optional.of(material);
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
            own = base(own.get()).flatMap(Mention::target);
        }
        return true;
    }

    private static Optional<Mention> base(EObject material) {
        return Mention.in(material, null).stream().filter(Mention::isMaterial).findFirst();
    }

    /** @param place of the host, from which the element's names will be looked up */
    private void bring(EObject element, EObject place, Map<Mention, String> renamed) {
        for (Mention mention : Mention.in(element, Mention.unitsOf(source))) {
            Optional<EObject> target = mention.target();
            if (target.isEmpty()) {
                warnOfCapture(mention, place);
            } else if (target.get().eContainer() == source && !goods.contains(target.get())) {
                if (seen.add(List.of(target.get(), mention.isMaterial() ? host : place))) {
                    supply(mention, target.get(), place, renamed);
                }
                Optional.ofNullable(materials.get(target.get())).ifPresent(name -> renamed.put(mention, name));
            }
        }
    }

    /** Where the host has the same, the names in that may still mean something else. */
    private void supply(Mention mention, EObject brought, EObject place, Map<Mention, String> renamed) {
        Optional<EObject> own = mention.targetFrom(place);
        if (mention.isMaterial() ? needsMaterial(mention, brought) : own.isEmpty()) {
            if (!needs.contains(brought)) {
                needs.add(brought);
            }
            bring(brought, host, renamed);
        } else if (brought instanceof Parameter theirs
                && !valueOf(own.orElseThrow()).equals(valueOf(theirs))) {
            remark("This machine's own '" + mention.name() + "' is used, which is " + valueOf(own.orElseThrow())
                    + " and not " + valueOf(theirs) + ".");
        } else {
            bring(brought, own.orElseThrow().eContainer(), renamed);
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

    private void warnOfCapture(Mention mention, EObject place) {
        mention.targetFrom(place)
                .filter(seen::add)
                .ifPresent(found -> remark("'" + mention.name() + "' in the "
                        + mention.input().label().toLowerCase(Locale.ROOT) + " of " + Tree.path(mention.user())
                        + " now means "
                        + (found instanceof Part
                                ? "the part " + Tree.path(found)
                                : "this machine's own " + (mention.isMaterial() ? "material" : "parameter")
                                        + " of that name")
                        + "."));
    }

    private boolean needsMaterial(Mention mention, EObject brought) {
        if (isSame(mention)) {
            return false;
        }
        Set<String> taken = new HashSet<>(library.names());
        taken.addAll(materials.values());
        host.getMaterials().forEach(material -> taken.add(Tree.name(material)));
        if (taken.contains(mention.name()) || library.named(mention.name()).isPresent()) {
            source.getMaterials().forEach(material -> taken.add(Tree.name(material)));
            String name = IntStream.iterate(2, number -> number + 1)
                    .mapToObj(number -> mention.name() + "-" + number)
                    .filter(free -> !taken.contains(free))
                    .findFirst()
                    .orElseThrow();
            materials.put(brought, name);
            remarks.add("The material '" + mention.name() + "' means another here, so it has come as '" + name + "'.");
        }
        return true;
    }

    /** A unit such as Zoll is read by the machine's unit system. */
    private void compareUnits(EObject top) {
        if (Mention.unitsOf(source) != Mention.unitsOf(host)) {
            EcoreUtil.<EObject>getAllContents(List.of(top))
                    .forEachRemaining(element -> Types.inputs(element.eClass()).stream()
                            .filter(input -> input.kind() == Input.Kind.QUANTITY)
                            .map(input -> Objects.toString(input.textOf(element), ""))
                            .filter(text -> Mention.parse(text, null).isEmpty()
                                    && Mention.parse(text, Mention.unitsOf(source))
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
