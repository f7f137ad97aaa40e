package org.staybolt.model.schema;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.model.ModelPackage;

/** The installed types. They are looked up here alone, so reading a file never opens an address or loads a class. */
public final class Types {
    private static final String ABOUT = "urn:staybolt:about";
    private static final String METADATA = "http:///org/eclipse/emf/ecore/util/ExtendedMetaData";

    private final Map<String, EPackage> packages = new TreeMap<>();

    /** Takes the core model and these families. */
    public Types(Collection<EPackage> families) {
        packages.put(ModelPackage.eNS_URI, ModelPackage.eINSTANCE);
        for (EPackage family : families) {
            packages.put(family.getNsURI(), family);
        }
    }

    public Optional<EPackage> family(String namespace) {
        return Optional.ofNullable(packages.get(namespace));
    }

    /** Lists every type that a file may name, family by family. */
    public List<EClass> all() {
        return packages.values().stream().flatMap(family -> in(family).stream()).toList();
    }

    public static List<EClass> in(EPackage family) {
        List<EClass> types = new ArrayList<>();
        for (EClassifier classifier : family.getEClassifiers()) {
            if (classifier instanceof EClass type && !type.isAbstract() && type.getEAnnotation(ABOUT) != null) {
                types.add(type);
            }
        }
        return types;
    }

    /** Lists the types of this name, in any letter case, with or without the family's prefix. */
    public List<EClass> named(String name) {
        return all().stream()
                .filter(type -> type.getName().equalsIgnoreCase(name) || id(type).equalsIgnoreCase(name))
                .toList();
    }

    /** Gives the name in files and in JSON: {@code boilers:Barrel}. */
    public static String id(EClass type) {
        return type.getEPackage().getNsPrefix() + ":" + type.getName();
    }

    /** Gives a detail of the type's annotation, or null if it has none. */
    public static @Nullable String about(EClass type, String key) {
        return EcoreUtil.getAnnotation(type, ABOUT, key);
    }

    public static String label(EClass type) {
        String label = about(type, "label");
        return label == null ? type.getName() : label;
    }

    public static String help(EClass type) {
        String help = about(type, "help");
        return help == null ? "" : help;
    }

    /** Gives the outline of its icon, as the data of an SVG path in a square of 16, or an empty text if it has none. */
    public static String icon(EClass type) {
        String icon = about(type, "icon");
        return icon == null ? "" : icon;
    }

    /** Lists the types that a child of this kind may have. */
    public List<EClass> fitting(EReference kind) {
        return all().stream().filter(kind.getEReferenceType()::isSuperTypeOf).toList();
    }

    public static List<Input> inputs(EClass type) {
        return type.getEAllAttributes().stream().map(Input::of).toList();
    }

    /** Gives the input of this name, or null if there is none. */
    public static @Nullable EAttribute attribute(EClass type, String name) {
        for (EAttribute attribute : type.getEAllAttributes()) {
            if (attribute.getName().equals(name)) {
                return attribute;
            }
        }
        return null;
    }

    /** Gives the XML element that holds one child of this kind: {@code leaf} for {@code leaves}. */
    public static String tag(EReference children) {
        String tag = EcoreUtil.getAnnotation(children, METADATA, "name");
        return tag == null ? children.getName() : tag;
    }

    /**
     * @throws IllegalArgumentException if a family's model is not one that files can hold, or an input's annotation has a detail that would be ignored
     * @throws IncompatibleClassChangeError if its classes were generated from another version of a model that they extend
     */
    public static void verify(EPackage family) {
        GeneratedCode.verify(family);
        for (EClass type : in(family)) {
            for (EAttribute attribute : type.getEAllAttributes()) {
                String place = id(type) + "." + attribute.getName();
                if (attribute.isMany() || attribute.getEAttributeType().getInstanceClass() != String.class) {
                    throw new IllegalArgumentException(place + " must be one String");
                }
                if (attribute(type, attribute.getName()) != attribute) {
                    throw new IllegalArgumentException(place + " has the name of an input that it inherits");
                }
                try {
                    Input.of(attribute);
                } catch (IllegalArgumentException e) {
                    throw new IllegalArgumentException(place + " has an unknown kind, measure or range", e);
                }
                Input.mistake(attribute).ifPresent(mistake -> {
                    throw new IllegalArgumentException(place + " " + mistake);
                });
            }
        }
    }
}
