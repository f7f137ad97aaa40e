package org.staybolt.readers.spreadsheet;

import java.io.IOException;
import java.io.InputStream;
import java.util.Set;
import java.util.TreeSet;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.xssf.model.CommentsTable;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;

/** Turns the notes, threaded comments and text boxes of an XLSX sheet into comments on its cells. POI models only the notes in full. */
final class XlsxRemarks {
    private final StringBuilder text = new StringBuilder();
    private long row;
    private long column;

    private XlsxRemarks() {}

    static void addThreads(InputStream part, Worksheet page) throws IOException, SpreadsheetFault {
        XmlElements.read(part, (tag, xml) -> {
            if (tag.equals("threadedComment")) {
                String reference = XmlElements.attribute(xml, "ref");
                CellAddress address = reference.isEmpty() ? CellAddress.A1 : new CellAddress(reference);
                XmlElements.children(xml, (inner, child) -> {
                    if (inner.equals("text")) {
                        page.comment(address.getRow() + 1, address.getColumn(), child.getElementText());
                    }
                });
            }
        });
    }

    /** Excel repeats each thread as a note for its older versions, so a cell that has a comment by now is passed. */
    static void addNotes(CommentsTable notes, Worksheet page) {
        Set<CellAddress> addresses = new TreeSet<>();
        notes.getCellAddresses().forEachRemaining(addresses::add);
        for (CellAddress address : addresses) {
            XSSFRichTextString note = notes.findCellComment(address).getString();
            if (note != null && !page.hasComment(address.getRow() + 1, address.getColumn())) {
                page.comment(address.getRow() + 1, address.getColumn(), String.valueOf(note.getString()));
            }
        }
    }

    /** A shape's text goes to the cell at its upper left corner, or to A1 if it is fixed to the page. */
    static void addDrawing(InputStream part, Worksheet page) throws IOException, SpreadsheetFault {
        XmlElements.read(part, (tag, xml) -> {
            if (tag.equals("Fallback")) {
                XmlElements.skip(xml);
            } else if (tag.endsWith("Anchor")) {
                XlsxRemarks shape = new XlsxRemarks();
                XmlElements.children(xml, shape::visit);
                page.comment(shape.row + 1, shape.column, shape.text.toString());
            }
        });
    }

    private void visit(String tag, XMLStreamReader xml) throws XMLStreamException, SpreadsheetFault {
        switch (tag) {
            case "row" -> row = XmlElements.count(xml.getElementText(), 0);
            case "col" -> column = XmlElements.count(xml.getElementText(), 0);
            case "t" -> text.append(xml.getElementText());
            case "to", "Fallback" -> XmlElements.skip(xml);
            default -> {
                XmlElements.children(xml, this::visit);
                text.append(tag.equals("p") || tag.equals("br") ? "\n" : "");
            }
        }
    }
}
