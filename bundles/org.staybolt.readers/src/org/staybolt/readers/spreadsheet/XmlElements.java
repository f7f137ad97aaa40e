package org.staybolt.readers.spreadsheet;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.input.XmlStreamReader;

/** Walks through the elements of an XML file in a workbook. */
final class XmlElements {
    static final String DEPTH_PROPERTY = "jdk.xml.maxElementDepth";
    /** This is our own limit on nesting. */
    static final int DEEPEST = 100;

    /** A visitor is told of each start tag. It may read on past it. */
    interface Visitor {
        void visit(String tag, XMLStreamReader xml) throws XMLStreamException, SpreadsheetFault;
    }

    private XmlElements() {}

    /** Closes the stream. */
    static void read(InputStream bytes, Visitor visitor) throws IOException, SpreadsheetFault {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(DEPTH_PROPERTY, DEEPEST);
        // Given bytes, Java's parser would print its own complaint about a wrong one.
        try (Reader in = XmlStreamReader.builder().setInputStream(bytes).get()) {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                    visitor.visit(xml.getLocalName(), xml);
                }
            }
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    /** Visits the children of the element in hand, and stops on its end tag. What a visitor leaves unread of a child is passed. */
    static void children(XMLStreamReader xml, Visitor visitor) throws XMLStreamException, SpreadsheetFault {
        while (xml.next() != XMLStreamConstants.END_ELEMENT) {
            if (xml.isStartElement()) {
                visitor.visit(xml.getLocalName(), xml);
                if (xml.isStartElement()) {
                    skip(xml);
                }
            }
        }
    }

    static void skip(XMLStreamReader xml) throws XMLStreamException, SpreadsheetFault {
        children(xml, (tag, inner) -> {});
    }

    /** Returns an attribute of any namespace, or an empty text if it is left out. */
    static String attribute(XMLStreamReader xml, String name) {
        return Objects.toString(xml.getAttributeValue(null, name), "");
    }

    /** @throws NumberFormatException if it is no count */
    static long count(XMLStreamReader xml, String name, long standard) {
        return count(attribute(xml, name), standard);
    }

    static long count(String text, long standard) {
        return text.isEmpty() ? standard : Integer.toUnsignedLong(Integer.parseUnsignedInt(text.strip()));
    }
}
