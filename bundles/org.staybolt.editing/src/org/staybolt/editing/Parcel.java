package org.staybolt.editing;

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
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.materials.library.Library;
import org.staybolt.model.Assembly;
import org.staybolt.model.Machine;
import org.staybolt.model.Material;
import org.staybolt.model.ModelFactory;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.Parameter;
import org.staybolt.model.Part;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Tree;
import org.staybolt.model.schema.Types;
import org.staybolt.units.quantity.UnitSystem;

/** Parts on their way into a machine, with the parameters and materials that they need. */
public final class Parcel {
    /** The name of an assembly that only holds the material which a packed part took from around it. */
    private static final String WRAPPER = "(around)";

    /** What was asked for. */
    final List<EObject> goods = new ArrayList<>();
    /** The parameters and materials that the machine lacks. */
    final List<EObject> needs = new ArrayList<>();

    final List<String> remarks = new ArrayList<>();

    private final Machine source;
    private final Machine host;
    private final EObject parent;
    private final Library library;
    private final Set<EObject> seen = new HashSet<>();
    /** The names that the source's materials have in the host. */
    private final Map<EObject, String> materials = new HashMap<>();

    /** Works out how a machine's content goes into a parent. Neither is changed. */
    Parcel(MachineFile file, EObject parent, Library library) {
        source = (Machine) TreeEdits.copy(file.machine(), file);
        host = (Machine) EcoreUtil.getRootContainer(parent);
        this.parent = parent;
        this.library = library;
        Set<EObject> used = new HashSet<>(needsOf(source.getParts(), source));
        source.eContents().stream()
                .filter(element -> !used.contains(element))
                .flatMap(Parcel::unwrapped)
                .forEach(goods::add);
        goods.forEach(this::keepMaterial);
        Map<Mention, String> renamed = new HashMap<>();
        goods.forEach(element -> bring(element, renamed));
        renamed.forEach((use, name) -> use.user().eSet(use.input().attribute(), name));
        materials.forEach((material, name) -> ((Material) material).setName(name));
        Stream.concat(goods.stream(), needs.stream()).forEach(this::compareUnits);
        Stream.concat(goods.stream(), needs.stream()).forEach(EcoreUtil::remove);
    }

    /** A machine that holds copies of some elements, and of all that they need from around them. */
    public static Machine pack(List<EObject> elements, MachineFile file) {
        Machine holder = ModelFactory.eINSTANCE.createMachine();
        holder.setUnits(file.machine().getUnits());
        List<EObject> needed = needsOf(elements, file.machine());
        List<String> names = needed.stream()
                .filter(Parameter.class::isInstance)
                .map(Tree::name)
                .toList();
        // Two parameters of one name cannot stand side by side, and neither may stand for the other.
        needed.stream()
                .filter(need -> need instanceof Material || Collections.frequency(names, Tree.name(need)) == 1)
                .forEach(need -> Tree.add(holder, TreeEdits.kindFor(holder, need), TreeEdits.copy(need, file)));
        for (EObject element : elements) {
            EObject copy = TreeEdits.copy(element, file);
            EObject place = holder;
            Optional<Mention> material = inherited(element);
            if (copy instanceof Part part && part.getMaterial() == null && material.isPresent()) {
                Assembly wrapper = ModelFactory.eINSTANCE.createAssembly();
                wrapper.setName(WRAPPER);
                wrapper.setMaterial(material.get().name());
                holder.getParts().add(wrapper);
                place = wrapper;
            }
            Tree.add(place, TreeEdits.kindFor(place, copy), copy);
        }
        return holder;
    }

    /** The same as a machine of its own, which is held to the limits of the one that the elements come from. */
    public static Machine standingAlone(List<EObject> elements, MachineFile file) {
        Machine holder = pack(elements, file);
        holder.setLimits(file.machine().getLimits());
        holder.setRules(file.machine().getRules());
        for (Part wrapper : List.copyOf(holder.getParts())) {
            unwrapped(wrapper).filter(inner -> inner != wrapper).toList().forEach(inner -> {
                ((Part) inner).setMaterial(wrapper.getMaterial());
                EcoreUtil.replace(wrapper, inner);
            });
        }
        return holder;
    }

    private static Stream<EObject> unwrapped(EObject element) {
        return element instanceof Assembly wrapper && WRAPPER.equals(wrapper.getName())
                ? wrapper.getParts().stream().map(EObject.class::cast)
                : Stream.of(element);
    }

    private static @Nullable UnitSystem unitsOf(Machine machine) {
        Optional<UnitSystem> units = UnitSystem.named(machine.getUnits());
        return units.isPresent() ? units.get() : null;
    }

    /** The material of the element, or else of the nearest around it. */
    private static Optional<Mention> inherited(@Nullable EObject element) {
        if (!(element instanceof Part part)) {
            return Optional.empty();
        }
        return part.getMaterial() == null
                ? inherited(part.eContainer())
                : Optional.of(new Mention(
                        part,
                        Input.of(ModelPackage.Literals.PART__MATERIAL),
                        part.getMaterial().strip()));
    }

    /** The parameters and materials outside some elements that those use, directly or not. */
    private static List<EObject> needsOf(List<? extends EObject> elements, Machine machine) {
        List<EObject> all = new ArrayList<>(elements);
        for (int i = 0; i < all.size(); i++) {
            Stream.concat(Mention.in(all.get(i), unitsOf(machine)).stream(), inherited(all.get(i)).stream())
                    .flatMap(mention -> mention.target().stream())
                    .filter(target -> (target instanceof Parameter || target instanceof Material)
                            && !EcoreUtil.isAncestor(all, target))
                    .forEach(all::add);
        }
        return all.subList(elements.size(), all.size());
    }

    /** A part that took its material from around it names it, unless it would take the same here. */
    private void keepMaterial(EObject element) {
        if (element instanceof Part part && part.getMaterial() == null) {
            inherited(part)
                    .filter(old -> inherited(parent)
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

    private void bring(EObject element, Map<Mention, String> renamed) {
        for (Mention mention : Mention.in(element, unitsOf(source))) {
            Optional<EObject> target = mention.target();
            if (target.isEmpty()) {
                warnOfCapture(mention);
            } else if (target.get().eContainer() == source && !goods.contains(target.get())) {
                boolean fresh = seen.add(target.get());
                if (fresh
                        && (mention.isMaterial()
                                ? needsMaterial(mention, target.get())
                                : needsParameter(mention, target.get()))) {
                    needs.add(target.get());
                    bring(target.get(), renamed);
                }
                Optional.ofNullable(materials.get(target.get())).ifPresent(name -> renamed.put(mention, name));
            }
        }
    }

    private void warnOfCapture(Mention mention) {
        mention.targetFrom(parent)
                .filter(found -> found instanceof Parameter || found instanceof Material)
                .map(found -> "'" + mention.name() + "' in the "
                        + mention.input().label().toLowerCase(Locale.ROOT) + " of " + Tree.path(mention.user())
                        + " now means this machine's own " + (mention.isMaterial() ? "material" : "parameter")
                        + " of that name.")
                .filter(remark -> seen.add(mention.targetFrom(parent).orElseThrow()))
                .ifPresent(remarks::add);
    }

    private boolean needsParameter(Mention mention, EObject brought) {
        Optional<EObject> own = mention.targetFrom(parent);
        if (own.isPresent() && brought instanceof Parameter theirs) {
            String value = own.get() instanceof Parameter ours ? ours.getValue() : "a part";
            if (!Objects.equals(value, theirs.getValue())) {
                remarks.add("This machine's own '" + mention.name() + "' is used, which is " + value + " and not "
                        + theirs.getValue() + ".");
            }
        }
        return own.isEmpty();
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
        if (unitsOf(source) != unitsOf(host)) {
            EcoreUtil.<EObject>getAllContents(List.of(top))
                    .forEachRemaining(element -> Types.inputs(element.eClass()).stream()
                            .filter(input -> input.kind() == Input.Kind.QUANTITY)
                            .map(input -> Objects.toString(input.textOf(element), ""))
                            .filter(text -> Mention.parse(text, null).isEmpty()
                                    && Mention.parse(text, unitsOf(source)).isPresent())
                            .findFirst()
                            .ifPresent(text -> {
                                throw new EditRefused(
                                        "'" + text + "' in " + Tree.path(element)
                                                + " has a unit that depends on the machine's unit system, and this machine has another. Write that unit in full first.");
                            }));
        }
    }
}
