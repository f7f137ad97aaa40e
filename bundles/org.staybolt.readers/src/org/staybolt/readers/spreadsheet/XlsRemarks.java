package org.staybolt.readers.spreadsheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.hssf.record.CommonObjectDataSubRecord;
import org.apache.poi.hssf.record.NoteRecord;
import org.apache.poi.hssf.record.ObjRecord;
import org.apache.poi.hssf.record.RecordBase;
import org.apache.poi.hssf.record.TextObjectRecord;
import org.apache.poi.hssf.usermodel.HSSFClientAnchor;
import org.apache.poi.hssf.usermodel.HSSFPatriarch;
import org.apache.poi.hssf.usermodel.HSSFShape;
import org.apache.poi.hssf.usermodel.HSSFShapeGroup;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFSimpleShape;
import org.apache.poi.ss.usermodel.RichTextString;
import org.apache.poi.ss.util.CellAddress;

/**
 * Turns the notes and text boxes of an XLS sheet into comments on its cells. The texts are taken from POI's records, since its model of a
 * drawing ends at the first chart, and then loses the notes' cells.
 */
final class XlsRemarks {
    private record Text(int object, RichTextString content) {}

    private final List<Text> texts = new ArrayList<>();
    private final Map<Integer, CellAddress> notes = new HashMap<>();
    private final Map<RichTextString, CellAddress> anchors = new IdentityHashMap<>();

    private XlsRemarks() {}

    /** A shape's text goes to the cell at its upper left corner, or to A1 if that is not known. */
    static void add(HSSFSheet sheet, Worksheet page) {
        XlsRemarks remarks = new XlsRemarks();
        remarks.readRecords(sheet);
        if (remarks.texts.size() > remarks.notes.size()) {
            remarks.readAnchors(sheet);
        }
        for (Text text : remarks.texts) {
            CellAddress cell = remarks.notes.getOrDefault(
                    text.object(), remarks.anchors.getOrDefault(text.content(), CellAddress.A1));
            page.comment(cell.getRow() + 1, cell.getColumn(), text.content().getString());
        }
    }

    private void readRecords(HSSFSheet sheet) {
        int object = -1;
        for (RecordBase record : sheet.getSheet().getRecords()) {
            if (record instanceof ObjRecord shape
                    && shape.getSubRecords().get(0) instanceof CommonObjectDataSubRecord data) {
                object = data.getObjectId();
            } else if (record instanceof TextObjectRecord text) {
                texts.add(new Text(object, text.getStr()));
            } else if (record instanceof NoteRecord note) {
                notes.put(note.getShapeId(), new CellAddress(note.getRow(), note.getColumn()));
            }
        }
    }

    private void readAnchors(HSSFSheet sheet) {
        try {
            HSSFPatriarch drawing = sheet.getDrawingPatriarch();
            for (HSSFShape shape : drawing == null ? List.<HSSFShape>of() : drawing) {
                if (shape.getAnchor() instanceof HSSFClientAnchor anchor) {
                    place(shape, new CellAddress(anchor.getRow1(), anchor.getCol1()));
                }
            }
        } catch (RuntimeException unknownDrawing) {
            // No text is lost by this, only its place.
        }
    }

    private void place(HSSFShape shape, CellAddress cell) {
        if (shape instanceof HSSFShapeGroup group) {
            group.forEach(member -> place(member, cell));
        } else if (shape instanceof HSSFSimpleShape box) {
            try {
                anchors.put(box.getString(), cell);
            } catch (NullPointerException noText) {
                // POI has no way to ask whether a shape has text, and throws for a line or a picture.
            }
        }
    }
}
