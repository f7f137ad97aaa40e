package org.staybolt.evaluation.extensions;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** The declarative services that the XML files of one bundle describe. A file may describe several. */
final class ComponentDescriptions extends DefaultHandler {
    private record Component(String implementation, Set<String> interfaces) {}

    private final List<Component> components = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();
    private String implementation = "";
    private Set<String> interfaces = new HashSet<>();

    void read(String file, byte[] bytes) {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setNamespaceAware(true);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            factory.newSAXParser().parse(new ByteArrayInputStream(bytes), this);
        } catch (SAXException | IOException | ParserConfigurationException e) {
            faults.add(file + " is not well-formed XML: " + e.getMessage());
        }
    }

    /** Lists the names of the classes that provide an interface. */
    List<String> implementing(String type) {
        return components.stream()
                .filter(component -> component.interfaces().contains(type))
                .map(Component::implementation)
                .toList();
    }

    /** Lists a fault for each file that could not be read, and so may have described any service. */
    List<String> faults() {
        return faults;
    }

    @Override
    @NonNullByDefault({})
    public void startElement(String namespace, String tag, String written, Attributes attributes) {
        switch (tag) {
            case "component" -> {
                implementation = "";
                interfaces = new HashSet<>();
            }
            case "implementation" ->
                implementation =
                        Objects.toString(attributes.getValue("class"), "").strip();
            case "provide" ->
                interfaces.add(
                        Objects.toString(attributes.getValue("interface"), "").strip());
            default -> {}
        }
    }

    @Override
    @NonNullByDefault({})
    public void endElement(String namespace, String tag, String written) {
        if (tag.equals("component")) {
            components.add(new Component(implementation, interfaces));
        }
    }
}
