package org.staybolt.model.file;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.XMLConstants;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.model.ModelFactory;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.UnknownPart;
import org.staybolt.model.schema.Tree;
import org.staybolt.model.schema.Types;
import org.staybolt.units.messages.Message;
import org.staybolt.units.messages.Spelling;
import org.xml.sax.Attributes;

/** Turns one XML element into a model object, and notes whatever does not fit. */
final class ElementBinder {
    static final String XSI = XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI;

    private static final String XMI = "http://www.omg.org/XMI";

    private final Types types;
    private final Map<EClass, Map<String, EReference>> kinds = new HashMap<>();
    private final Map<EPackage, List<EClass>> members = new HashMap<>();

    ElementBinder(Types types) {
        this.types = types;
    }

    /** Adds the child to its parent. Null if it cannot be modelled; the parent then has the flaw. */
    @Nullable
    EObject child(EObject parent, ElementLayout around, String tag, Attributes attributes, ElementLayout layout) {
        EReference kind =
                kinds.computeIfAbsent(parent.eClass(), ElementBinder::byTag).get(tag);
        if (kind == null) {
            List<String> tags = parent.eClass().getEAllContainments().stream()
                    .map(Types::tag)
                    .toList();
            around.flaws.add(new Flaw(
                    layout.line,
                    FileMessage.UNKNOWN_ELEMENT.with(parent.eClass().getName(), tag, Spelling.hint(tag, tags)),
                    true));
            return null;
        }
        if (!kind.isMany() && parent.eIsSet(kind)) {
            around.flaws.add(new Flaw(layout.line, FileMessage.REPEATED_ELEMENT.with(tag), true));
            return null;
        }
        EObject child = create(kind, attributes.getValue(XSI, "type"), layout);
        if (child == null) {
            layout.flaws.forEach(flaw -> around.flaws.add(new Flaw(flaw.line(), flaw.message(), true)));
            return null;
        }
        Tree.add(parent, kind, child);
        setAttributes(child, attributes, layout);
        return child;
    }

    private @Nullable EObject create(EReference kind, @Nullable String written, ElementLayout layout) {
        EClass wanted = kind.getEReferenceType();
        EClass type = null;
        if (written != null) {
            layout.typeName = written.strip();
            type = resolve(wanted, layout);
        } else if (wanted.isAbstract()) {
            layout.flaws.add(new Flaw(layout.line, FileMessage.MISSING_TYPE.with(Types.tag(kind))));
        } else {
            type = wanted;
        }
        if (type != null) {
            return EcoreUtil.create(type);
        }
        return wanted == ModelPackage.Literals.PART ? ModelFactory.eINSTANCE.createUnknownPart() : null;
    }

    private @Nullable EClass resolve(EClass wanted, ElementLayout layout) {
        String written = layout.typeName;
        int colon = written.indexOf(':');
        String namespace = layout.namespaces().get(written.substring(0, Math.max(colon, 0)));
        String name = written.substring(colon + 1);
        Optional<EPackage> family = namespace == null ? Optional.empty() : types.family(namespace);
        for (EClass type :
                family.map(known -> members.computeIfAbsent(known, Types::in)).orElse(List.of())) {
            if (type.getName().equals(name) && wanted.isSuperTypeOf(type)) {
                return type;
            }
        }
        Message cause;
        if (namespace == null) {
            cause = FileMessage.UNDECLARED_PREFIX.with(written);
        } else if (family.isEmpty()) {
            cause = FileMessage.MISSING_BUNDLE.with(written, namespace);
        } else {
            cause = FileMessage.UNKNOWN_TYPE.with(written, namespace, hint(name, wanted));
        }
        layout.flaws.add(new Flaw(layout.line, cause));
        return null;
    }

    private String hint(String name, EClass wanted) {
        List<EClass> fitting =
                types.all().stream().filter(wanted::isSuperTypeOf).toList();
        return fitting.stream()
                .filter(type -> type.getName().equals(name))
                .findFirst()
                .map(type -> "; did you mean '" + Types.id(type) + "'?")
                .orElseGet(() -> Spelling.hint(
                        name, fitting.stream().map(EClass::getName).toList()));
    }

    void setAttributes(EObject element, Attributes attributes, ElementLayout layout) {
        for (int i = 0; i < attributes.getLength(); i++) {
            String name = attributes.getQName(i);
            String namespace = attributes.getURI(i);
            ElementLayout.Attribute place = layout.attributes.get(i);
            place.name = name;
            EAttribute attribute = Types.attribute(element.eClass(), name);
            if (attribute != null) {
                place.value = attributes.getValue(i);
                element.eSet(attribute, place.value);
            } else if (!namespace.equals(XSI) && !namespace.equals(XMI) && !(element instanceof UnknownPart)) {
                List<String> names = element.eClass().getEAllAttributes().stream()
                        .map(EAttribute::getName)
                        .toList();
                layout.flaws.add(new Flaw(
                        place.line,
                        FileMessage.UNKNOWN_INPUT.with(element.eClass().getName(), name, Spelling.hint(name, names))));
            }
        }
    }

    private static Map<String, EReference> byTag(EClass type) {
        Map<String, EReference> held = new HashMap<>();
        type.getEAllContainments().forEach(kind -> held.put(Types.tag(kind), kind));
        return held;
    }
}
