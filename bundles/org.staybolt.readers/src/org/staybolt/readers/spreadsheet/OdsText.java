package org.staybolt.readers.spreadsheet;

import java.util.Set;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads the text inside an ODS cell: all its paragraphs and headings however they are nested, and apart from them its comments and shapes. */
final class OdsText {
    private static final Set<String> APART = Set.of("annotation", "note", "ruby-text");
    private static final Set<String> DRAWINGS = Set.of(
            "urn:oasis:names:tc:opendocument:xmlns:drawing:1.0", "urn:oasis:names:tc:opendocument:xmlns:dr3d:1.0");

    private final Worksheets sheets;
    private final StringBuilder shown = new StringBuilder();
    private final StringBuilder comment = new StringBuilder();

    private OdsText(Worksheets sheets) {
        this.sheets = sheets;
    }

    /** Reads to the end tag of the element in hand. */
    static OdsText of(XMLStreamReader xml, Worksheets sheets) throws XMLStreamException, SpreadsheetFault {
        OdsText text = new OdsText(sheets);
        text.addContent(xml, text.shown, false);
        return text;
    }

    /** Tells whether the cell has a paragraph, which may be empty. */
    boolean hasParagraph() {
        return !shown.isEmpty();
    }

    String shown() {
        return shown.substring(0, Math.max(0, shown.length() - 1));
    }

    String comment() {
        return comment.toString();
    }

    private void addContent(XMLStreamReader xml, StringBuilder text, boolean inParagraph)
            throws XMLStreamException, SpreadsheetFault {
        while (xml.next() != XMLStreamConstants.END_ELEMENT) {
            if (xml.isCharacters() && inParagraph) {
                text.append(xml.getText());
            } else if (xml.isStartElement()) {
                addElement(xml, text, inParagraph);
            }
        }
    }

    private void addElement(XMLStreamReader xml, StringBuilder text, boolean inParagraph)
            throws XMLStreamException, SpreadsheetFault {
        String tag = xml.getLocalName();
        if (APART.contains(tag) || DRAWINGS.contains(String.valueOf(xml.getNamespaceURI()))) {
            addContent(xml, comment, false);
        } else if (tag.equals("p") || tag.equals("h")) {
            addContent(xml, text, true);
            text.append('\n');
        } else {
            text.append(inParagraph ? space(xml) : "");
            addContent(xml, text, inParagraph);
        }
    }

    private String space(XMLStreamReader xml) throws SpreadsheetFault {
        long spaces = xml.getLocalName().equals("s") ? XmlElements.count(xml, "c", 1) : 0;
        sheets.count(spaces);
        return switch (xml.getLocalName()) {
            case "tab" -> "\t";
            case "line-break" -> "\n";
            default -> " ".repeat((int) spaces);
        };
    }
}
