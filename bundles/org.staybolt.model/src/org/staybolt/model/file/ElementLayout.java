package org.staybolt.model.file;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/** Records how one element stood in the file, so that saving changes only what was edited. */
final class ElementLayout {
    /** An attribute's place in the start tag: from the space before its name to just past its closing quote. */
    static final class Attribute {
        final int start;
        final int valueStart;
        final int end;
        final int line;
        String name = "";

        /** This is the value as it was read, if the model holds it. */
        @Nullable
        String value;

        Attribute(int start, int valueStart, int end, int line) {
            this.start = start;
            this.valueStart = valueStart;
            this.end = end;
            this.line = line;
        }
    }

    /** This holds the white space, comments and unknown elements before the start tag. */
    String lead = "";

    String startTag = "";
    /** This holds what follows the last child, with the end tag. Empty if the start tag closes itself. */
    String rest = "";

    int line;

    @Nullable
    EObject parent;
    /** This is the type as written, for a part whose type is not installed. */
    String typeName = "";

    /** These stand in the order of the tag, without those that declare namespaces. */
    final List<Attribute> attributes = new ArrayList<>(4);

    final List<EObject> children = new ArrayList<>(0);
    final List<Flaw> flaws = new ArrayList<>(0);
    /** This holds the namespaces that the start tag declares, by prefix. */
    Map<String, String> declared = Map.of();
    /** These namespaces hold around the element. */
    Map<String, String> inherited = Map.of();

    Map<String, String> namespaces() {
        if (declared.isEmpty()) {
            return inherited;
        }
        Map<String, String> all = new LinkedHashMap<>(inherited);
        all.putAll(declared);
        return all;
    }

    /** Gives the line of an attribute, or of the element if it has none of that name. */
    int lineOf(String name) {
        Attribute attribute = name.isEmpty() ? null : attribute(name);
        return attribute == null ? line : attribute.line;
    }

    @Nullable
    Attribute attribute(String name) {
        for (Attribute attribute : attributes) {
            if (attribute.name.equals(name)) {
                return attribute;
            }
        }
        return null;
    }
}
