package org.staybolt.editing;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Verdict;
import org.staybolt.model.AcceptedGap;
import org.staybolt.model.Element;
import org.staybolt.model.Part;
import org.staybolt.model.assignment.EditRefused;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Tree;
import org.staybolt.model.schema.Types;
import org.staybolt.units.quantity.Numbers;
import org.staybolt.units.quantity.Unit;
import org.staybolt.units.quantity.UnitSystem;

/**
 * Turns a design into the part that it describes. A type says so in its annotation: {@code becomes} names the other type,
 * and {@code with} any inputs that this then needs, as in {@code ends=tapered}.
 */
public final class DesignConverter {
    private static final Pattern MEMBER = Pattern.compile("(\\p{L}+)(\\d+)\\.(\\w+)");
    private static final int DIGITS = 7;

    private DesignConverter() {}

    public static Optional<EClass> target(EClass design) {
        return Optional.ofNullable(Types.about(design, "becomes"))
                .map(name -> design.getEPackage().getEClassifier(name))
                .map(EClass.class::cast);
    }

    /**
     * Makes the part that a design describes. Inputs of the same name keep their text, and accepted gaps stay. Any
     * other input takes the design's value of its name. A value such as {@code leaf3.length} gives a child, whose other
     * inputs are filled in the same way.
     *
     * @throws EditRefused if the design is not worked out
     */
    public static EObject realise(EObject design, PartResult result, UnitSystem units) {
        EClass type = target(design.eClass())
                .orElseThrow(() -> new EditRefused(Types.label(design.eClass()) + " is not a design."));
        if (result.ownVerdict() == Verdict.INVALID) {
            throw new EditRefused("The design has an error that must be corrected first.");
        }
        EObject part = EcoreUtil.create(type);
        for (EAttribute attribute : type.getEAllAttributes()) {
            if (design.eClass().getEStructuralFeature(attribute.getName()) instanceof EAttribute same) {
                part.eSet(attribute, design.eGet(same));
            } else {
                fill(part, attribute, result.figure(attribute.getName()), units);
            }
        }
        for (AcceptedGap accepted : ((Part) design).getAcceptedGaps()) {
            ((Part) part).getAcceptedGaps().add(EcoreUtil.copy(accepted));
        }
        for (String setting :
                Objects.toString(Types.about(design.eClass(), "with"), "").split(" ")) {
            if (setting.contains("=")) {
                part.eSet(type.getEStructuralFeature(setting.split("=")[0]), setting.split("=")[1]);
            }
        }
        type.getEAllContainments()
                .forEach(kind -> result.values().stream()
                        .map(value -> MEMBER.matcher(value.name()))
                        .filter(name -> name.matches() && name.group(1).equals(Types.tag(kind)))
                        .map(name -> name.group(1) + name.group(2))
                        .distinct()
                        .forEach(name -> Tree.add(part, kind, child(kind.getEReferenceType(), name, result, units))));
        return part;
    }

    private static EObject child(EClass type, String name, PartResult design, UnitSystem units) {
        Element child = (Element) EcoreUtil.create(type);
        child.setName(name);
        for (Input input : Types.inputs(type)) {
            fill(
                    child,
                    input.attribute(),
                    design.figure(name + "." + input.name()).or(() -> design.figure(input.name())),
                    units);
        }
        return child;
    }

    private static void fill(EObject element, EAttribute input, Optional<Figure> value, UnitSystem units) {
        value.ifPresent(figure -> {
            Unit unit = figure.unit(units);
            element.eSet(input, Numbers.round(unit.count(figure.value()), DIGITS) + " " + unit.symbol());
        });
    }
}
