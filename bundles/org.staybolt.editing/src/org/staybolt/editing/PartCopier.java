package org.staybolt.editing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.staybolt.evaluation.Checker;
import org.staybolt.evaluation.Session;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.Origin;
import org.staybolt.model.Assembly;
import org.staybolt.model.Group;
import org.staybolt.model.Machine;
import org.staybolt.model.Material;
import org.staybolt.model.ModelFactory;
import org.staybolt.model.Parameter;
import org.staybolt.model.Part;
import org.staybolt.model.assignment.EditRefused;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.schema.Tree;
import org.staybolt.units.quantity.Numbers;

/** Takes copies of parts out of a machine, for the clipboard or a template. A {@link PastePlan} brings them into another. */
public final class PartCopier {
    private PartCopier() {}

    /** Makes a machine that holds copies of some elements, and of the parameters and materials that they use. */
    public static Machine pack(List<EObject> elements, MachineFile file) {
        Machine holder = ModelFactory.eINSTANCE.createMachine();
        holder.setUnits(file.machine().getUnits());
        List<EObject> needed = dependenciesOf(elements, file.machine());
        List<String> names = needed.stream()
                .filter(Parameter.class::isInstance)
                .map(Tree::name)
                .toList();
        // Two parameters of one name cannot stand side by side, and neither may stand for the other.
        List<String> clashes = names.stream()
                .filter(name -> Collections.frequency(names, name) > 1)
                .distinct()
                .map(name -> "Two different parameters named '" + name
                        + "' were in use, so neither has come along. Check each input that uses that name.")
                .toList();
        needed.stream()
                .filter(need -> need instanceof Material || Collections.frequency(names, Tree.name(need)) == 1)
                .forEach(need -> Tree.add(holder, TreeSplicer.kindFor(holder, need), copy(need, file)));
        for (EObject element : elements) {
            EObject copy = copy(element, file);
            Optional<Assembly> wrapper =
                    element instanceof Part part ? InheritedSettings.wrapperFor(part, clashes) : Optional.empty();
            wrapper.ifPresent(holder.getParts()::add);
            EObject place = wrapper.isPresent() ? wrapper.get() : holder;

            Tree.add(place, TreeSplicer.kindFor(place, copy), copy);
        }
        NamedFiles.rewrite(holder, name -> file.folder().resolve(name).normalize(), EObject::eSet);
        return holder;
    }

    /** Copies a whole machine, so that the copy reads the same files from any folder. */
    public static MachineFile whole(MachineFile file) {
        Machine copy = (Machine) copy(file.machine(), file);
        NamedFiles.rewrite(copy, name -> file.folder().resolve(name).normalize(), EObject::eSet);
        return MachineFile.of(copy);
    }

    /** Makes a machine of one part, which keeps the limits, the rules and the temperature that the part had. */
    public static Machine standingAlone(Part part, MachineFile file, Checker checker) {
        Machine holder = pack(List.of(part), file);
        Part packed = holder.getParts().get(0);
        Part copy = (Part) InheritedSettings.unwrapped(packed).findFirst().orElseThrow();
        if (copy != packed) {
            NameUse.inherited(copy).ifPresent(material -> copy.setMaterial(material.name()));
            EcoreUtil.replace(packed, copy);
        }
        List<Group> around = Stream.iterate(part.eContainer(), Objects::nonNull, EObject::eContainer)
                .filter(Group.class::isInstance)
                .map(Group.class::cast)
                .toList();
        around.stream()
                .filter(group -> group.getLimits() != null)
                .findFirst()
                .ifPresent(group -> holder.setLimits(group.getLimits()));
        List<String> rules = InheritedSettings.rules(part.eContainer());
        if (!rules.isEmpty()) {
            holder.setRules(String.join(" ", rules));
        }

        Session session = checker.open(file);
        around.stream()
                .filter(group -> group.getSafetyFactor() != null)
                .findFirst()
                .ifPresent(group ->
                        holder.setSafetyFactor(typed(session, group, "safetyFactor", group.getSafetyFactor())));
        if (copy.getTemperature() == null) {
            session.figure(part, "temperature")
                    .map(PartCopier::source)
                    .filter(figure -> figure.origin() instanceof Origin.Typed)
                    .ifPresent(figure -> copy.setTemperature(plain(figure, " K")));
        }
        return holder;
    }

    private static String typed(Session session, EObject element, String input, String text) {
        return session.figure(element, input).map(figure -> plain(figure, "")).orElse(text);
    }

    private static Figure source(Figure figure) {
        return figure.origin() instanceof Origin.Taken taken ? source(taken.from()) : figure;
    }

    /** Returns the figure's text as it was typed, or its value if that text uses names which are not copied. */
    private static String plain(Figure figure, String siUnit) {
        return figure.origin() instanceof Origin.Typed typed && typed.operands().isEmpty()
                ? typed.text()
                : Numbers.round(figure.value(), 6) + siUnit;
    }

    /** Finds the parameters and materials outside some elements that those use, directly or through others. */
    static List<EObject> dependenciesOf(List<? extends EObject> elements, Machine machine) {
        List<EObject> all = new ArrayList<>(elements);
        for (int i = 0; i < all.size(); i++) {
            Stream.concat(
                            NameUse.in(all.get(i), NameUse.unitsOf(machine)).stream(),
                            NameUse.inherited(all.get(i)).stream())
                    .flatMap(use -> use.target().stream())
                    .filter(target -> (target instanceof Parameter || target instanceof Material)
                            && !EcoreUtil.isAncestor(all, target))
                    .forEach(all::add);
        }
        return all.subList(elements.size(), all.size());
    }

    /** Refuses an element with flaws, since its copy would silently lack what could not be read. */
    static EObject copy(EObject element, MachineFile file) {
        EcoreUtil.<EObject>getAllContents(List.of(element)).forEachRemaining(inner -> {
            if (!file.flaws(inner).isEmpty()) {
                throw new EditRefused(Tree.path(inner) + " cannot be copied: "
                        + file.flaws(inner).get(0).message() + ".");
            }
        });
        return EcoreUtil.copy(element);
    }
}
