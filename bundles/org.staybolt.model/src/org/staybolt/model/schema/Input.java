package org.staybolt.model.schema;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EAnnotation;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.model.ModelPackage;
import org.staybolt.units.Measure;
import org.staybolt.units.messages.Spelling;

/**
 * An attribute of the file format, as its {@code urn:staybolt:input} annotation describes it.
 *
 * @param measure of a quantity; null if any dimension will do
 * @param inherits the input or value of an enclosing part that stands in when this one is left out
 * @param otherwise the text that stands in when it is left out
 */
public record Input(
        EAttribute attribute,
        String name,
        String label,
        String help,
        Kind kind,
        @Nullable Measure measure,
        Range range,
        List<String> choices,
        @Nullable String inherits,
        @Nullable String otherwise,
        boolean optional) {

    /** Says what the text of an input holds. */
    public enum Kind {
        QUANTITY,
        CHOICE,
        MATERIAL,
        RULES,
        TEXT,
        /** The text is the path of another part, spelt as in an expression. */
        PART
    }

    private static final String SOURCE = "urn:staybolt:input";
    private static final List<String> KEYS = List.of(
            "label",
            "help",
            "kind",
            "measure",
            "range",
            "choices",
            "partType",
            "form",
            "inherits",
            "otherwise",
            "optional",
            "group",
            "mends");

    private static final Map<EAttribute, Input> KNOWN = new ConcurrentHashMap<>();

    /** @throws IllegalArgumentException if the annotation names no known kind, measure or range */
    public static Input of(EAttribute attribute) {
        return KNOWN.computeIfAbsent(attribute, Input::read);
    }

    private static Input read(EAttribute attribute) {
        String measure = detail(attribute, "measure");
        String choices = detail(attribute, "choices");
        return new Input(
                attribute,
                attribute.getName(),
                detail(attribute, "label", attribute.getName()),
                detail(attribute, "help", ""),
                Kind.valueOf(constant(detail(attribute, "kind", "quantity"))),
                measure == null ? null : Measure.valueOf(constant(measure)),
                Range.valueOf(constant(detail(attribute, "range", "positive"))),
                choices == null ? List.of() : List.of(choices.split(" ")),
                detail(attribute, "inherits"),
                detail(attribute, "otherwise"),
                "true".equals(detail(attribute, "optional")));
    }

    /** Says what is wrong with an attribute's annotation, where {@link #of} would pass over it. */
    static Optional<String> mistake(EAttribute attribute) {
        EAnnotation annotation = attribute.getEAnnotation(SOURCE);
        if (annotation == null) {
            return Optional.empty();
        }
        for (String key : List.of("optional", "mends")) {
            if (!List.of("true", "false").contains(detail(attribute, key, "false"))) {
                return Optional.of("must have true or false for " + key);
            }
        }
        return annotation.getDetails().keySet().stream()
                .filter(key -> !KEYS.contains(key))
                .findFirst()
                .map(key -> "has the unknown detail '" + key + "'" + Spelling.hint(key, KEYS));
    }

    /** Gives the text as typed, or null if the input is left out. */
    public @Nullable String textOf(EObject element) {
        return (String) element.eGet(attribute);
    }

    private static @Nullable String detail(EAttribute attribute, String key) {
        return EcoreUtil.getAnnotation(attribute, SOURCE, key);
    }

    private static String detail(EAttribute attribute, String key, String otherwise) {
        String detail = detail(attribute, key);
        return detail == null ? otherwise : detail;
    }

    private static String constant(String camelCase) {
        StringBuilder constant = new StringBuilder();
        for (char letter : camelCase.toCharArray()) {
            constant.append(Character.isUpperCase(letter) ? "_" : "").append(Character.toUpperCase(letter));
        }
        return constant.toString();
    }

    /** Gives the type that a named part must have, as in {@code boilers:Shell}, or an empty text if any will do. */
    public String partType() {
        return detail(attribute, "partType", "");
    }

    /** Says how a text is entered: {@code file} for the path of a file, {@code grid} for lines of cells, and else nothing. */
    public String form() {
        return detail(attribute, "form", "");
    }

    /** Gives {@code shape} for a size that only the solid needs, {@code place} for one that moves the part, and else nothing. */
    public String group() {
        return detail(attribute, "group", "");
    }

    /** Gives false for an allowance or a reading, a change of which would fix only the calculation. */
    public boolean mends() {
        return !"false".equals(detail(attribute, "mends"));
    }

    /** Tells whether an input of the kind {@code PART} may name a part of this type. */
    public boolean mayName(EClass type) {
        return ModelPackage.Literals.PART.isSuperTypeOf(type)
                && (partType().isEmpty()
                        || Types.id(type).equals(partType())
                        || type.getEAllSuperTypes().stream().map(Types::id).anyMatch(partType()::equals));
    }
}
