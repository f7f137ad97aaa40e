package org.staybolt.model.file;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.model.Machine;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.schema.Tree;
import org.staybolt.model.schema.Types;

/** Writes a machine. What was read from a file and has not changed is written back character for character. */
final class MachineWriter {
    private static final String INDENT = "  ";

    private record Slot(int place, EObject child) {}

    private final Machine machine;
    private final Map<EObject, ElementLayout> layouts;
    private final String newline;
    private final Map<String, String> namespaces = new LinkedHashMap<>();
    private final StringBuilder out = new StringBuilder();

    MachineWriter(Machine machine, Map<EObject, ElementLayout> layouts, String newline) {
        this.machine = machine;
        this.layouts = layouts;
        this.newline = newline;
    }

    String write() {
        ElementLayout root = layouts.get(machine);
        if (root == null) {
            prefix(ModelPackage.eNS_URI, ModelPackage.eNS_PREFIX);
        } else {
            namespaces.putAll(root.declared);
        }
        machine.eAllContents().forEachRemaining(element -> {
            if (!layouts.containsKey(element)) {
                typeAttribute(element);
            }
        });
        out.append(root == null ? "<?xml version=\"1.0\" encoding=\"UTF-8\"?>" + newline : root.lead);
        element(machine, "", namespaces);
        return out.toString();
    }

    private void element(EObject element, String indent, Map<String, String> around) {
        ElementLayout layout = layouts.get(element);
        String start = layout == null ? newTag(element) : editedTag(element, layout);
        Map<String, String> inScope = new LinkedHashMap<>(around);
        start = insert(start, declarations(element, layout, inScope));
        String rest = layout == null ? "" : layout.rest;
        List<Slot> slots = slots(element, layout);
        if (rest.isEmpty() && !slots.isEmpty()) {
            start = start.substring(0, start.length() - 2).stripTrailing() + ">";
            rest = newline + indent + "</" + start.substring(1).split("[\\s>]", 2)[0] + ">";
        }
        out.append(start);
        String inner = indent + INDENT;
        for (Slot slot : slots) {
            inner = child(element, slot.child(), inner, inScope);
        }
        out.append(layout == null || layout.parent == element.eContainer() ? rest : reindent(rest, indent));
    }

    /** Returns the indentation for a new sibling. */
    private String child(EObject parent, EObject child, String indent, Map<String, String> inScope) {
        ElementLayout layout = layouts.get(child);
        if (layout == null) {
            out.append(newline).append(indent);
            element(child, indent, inScope);
            return indent;
        }
        if (child.eContainer() != parent) {
            // The element was deleted. The comments before it stay.
            out.append(layout.lead.stripTrailing());
            return indent;
        }
        String lead = layout.parent == parent ? layout.lead : layout.lead.stripTrailing() + newline + indent;
        String last = lead.substring(lead.lastIndexOf('\n') + 1);
        String own = lead.contains("\n") && last.isBlank() ? last : indent;
        out.append(lead);
        element(child, own, inScope);
        return own;
    }

    private static String reindent(String rest, String indent) {
        return rest.replaceFirst("(?<=\\n)[ \\t]*(?=</[^<]*$)", indent);
    }

    /** Lists the children in the order of the model, with the kinds of children interleaved as they were in the file. */
    private List<Slot> slots(EObject parent, @Nullable ElementLayout layout) {
        if (parent.eClass().getEAllContainments().isEmpty()) {
            return List.of();
        }
        Map<EObject, Integer> places = new IdentityHashMap<>();
        List<Slot> slots = new ArrayList<>();
        for (EObject child : layout == null ? List.<EObject>of() : layout.children) {
            if (!EcoreUtil.isAncestor(machine, child)
                    && !Objects.requireNonNull(layouts.get(child)).lead.isBlank()) {
                slots.add(new Slot(places.size(), child));
            }
            places.put(child, places.size());
        }
        for (EReference kind : parent.eClass().getEAllContainments()) {
            List<EObject> children = Tree.children(parent, kind);
            int[] free = children.stream()
                    .mapToInt(child -> places.getOrDefault(child, -1))
                    .filter(old -> old >= 0)
                    .sorted()
                    .toArray();
            int place = free.length > 0 ? free[0] : firstPlace(kind);
            int used = 0;
            for (EObject child : children) {
                place = places.containsKey(child) ? free[used++] : place;
                slots.add(new Slot(place, child));
            }
        }
        slots.sort(Comparator.comparingInt(Slot::place));
        return slots;
    }

    /** Materials lead, then parameters, then all else. */
    private static int firstPlace(EReference kind) {
        if (kind == ModelPackage.Literals.MACHINE__MATERIALS) {
            return -2;
        }
        return kind == ModelPackage.Literals.GROUP__PARAMETERS ? -1 : Integer.MAX_VALUE;
    }

    private String newTag(EObject element) {
        EReference kind = element.eContainmentFeature();
        StringBuilder tag = new StringBuilder("<");
        tag.append(kind == null ? ModelPackage.eNS_PREFIX + ":Machine" : Types.tag(kind) + typeAttribute(element));
        for (EAttribute attribute : element.eClass().getEAllAttributes()) {
            if (element.eGet(attribute) instanceof String value) {
                tag.append(attribute(attribute.getName(), value));
            }
        }
        return tag.append("/>").toString();
    }

    private String editedTag(EObject element, ElementLayout layout) {
        StringBuilder tag = new StringBuilder();
        int copied = 0;
        for (ElementLayout.Attribute place : layout.attributes) {
            String was = place.value;
            Object now = was == null ? null : element.eGet(Types.attribute(element.eClass(), place.name));
            if (was != null && !was.equals(now)) {
                tag.append(layout.startTag, copied, now == null ? place.start : place.valueStart);
                tag.append(now instanceof String value ? quoted(value) : "");
                copied = place.end;
            }
        }
        StringBuilder added = new StringBuilder();
        for (EAttribute attribute : element.eClass().getEAllAttributes()) {
            if (element.eGet(attribute) instanceof String value && layout.attribute(attribute.getName()) == null) {
                added.append(attribute(attribute.getName(), value));
            }
        }
        return insert(tag + layout.startTag.substring(copied), added.toString());
    }

    /** Gives the namespaces that this tag must declare besides its own. Adds them and its own to those in scope. */
    private String declarations(EObject element, @Nullable ElementLayout layout, Map<String, String> inScope) {
        Map<String, String> own = layout == null ? Map.of() : layout.declared;
        Map<String, String> needed = layout == null || element == machine ? namespaces : layout.inherited;
        StringBuilder text = new StringBuilder();
        needed.forEach((prefix, namespace) -> {
            if (!own.containsKey(prefix) && (element == machine || !namespace.equals(inScope.get(prefix)))) {
                text.append(element == machine ? newline + INDENT + " " : "");
                text.append(attribute(prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix, namespace));
                inScope.put(prefix, namespace);
            }
        });
        inScope.putAll(own);
        return text.toString();
    }

    private String typeAttribute(EObject element) {
        EClass type = element.eClass();
        if (type == element.eContainmentFeature().getEReferenceType()) {
            return "";
        }
        String xsi = prefix(ElementBinder.XSI, "xsi");
        EPackage family = type.getEPackage();
        return attribute(xsi + ":type", prefix(family.getNsURI(), family.getNsPrefix()) + ":" + type.getName());
    }

    /** Gives the prefix that the root gives a namespace; one is added if there is none. */
    private String prefix(String namespace, String usual) {
        for (Map.Entry<String, String> entry : namespaces.entrySet()) {
            if (entry.getValue().equals(namespace) && !entry.getKey().isEmpty()) {
                return entry.getKey();
            }
        }
        String prefix = usual;
        while (namespaces.putIfAbsent(prefix, namespace) != null) {
            prefix += "_";
        }
        return prefix;
    }

    private static String insert(String tag, String attributes) {
        if (attributes.isEmpty()) {
            return tag;
        }
        int end = tag.substring(0, tag.length() - (tag.endsWith("/>") ? 2 : 1))
                .stripTrailing()
                .length();
        return tag.substring(0, end) + attributes + tag.substring(end);
    }

    private static String attribute(String name, String value) {
        return " " + name + "=" + quoted(value);
    }

    private static String quoted(String value) {
        StringBuilder text = new StringBuilder("\"");
        for (char character : value.toCharArray()) {
            switch (character) {
                case '&' -> text.append("&amp;");
                case '<' -> text.append("&lt;");
                case '"' -> text.append("&quot;");
                case '\n', '\r', '\t' ->
                    text.append("&#").append((int) character).append(';');
                // XML 1.0 cannot hold other control characters, not even as references.
                default -> text.append(character < ' ' || character >= '\ufffe' ? '\ufffd' : character);
            }
        }
        return text.append('"').toString();
    }
}
