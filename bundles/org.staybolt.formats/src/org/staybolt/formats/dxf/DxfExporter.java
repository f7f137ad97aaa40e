package org.staybolt.formats.dxf;

import static org.staybolt.documents.layout.DrawingSheets.FACE;
import static org.staybolt.documents.layout.DrawingSheets.MARGIN;
import static org.staybolt.documents.layout.DrawingSheets.WIDTH;

import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.staybolt.api.Export;
import org.staybolt.api.Exporter;
import org.staybolt.documents.layout.DrawingSheets;
import org.staybolt.documents.layout.DrawingStyle;
import org.staybolt.documents.layout.Surface;
import org.staybolt.documents.layout.Viewport;
import org.staybolt.units.quantity.UnitSystem;

/** Writes the drawings in true size, side by side. The first keeps its own origin. */
@Component
public final class DxfExporter implements Exporter {
    @Override
    public String id() {
        return "dxf";
    }

    @Override
    public String label() {
        return "Drawing as DXF";
    }

    @Override
    public String ending() {
        return "dxf";
    }

    @Override
    public boolean takesPart() {
        return true;
    }

    @Override
    public byte[] export(Export export) throws IOException {
        DrawingSheets sheets = new DrawingSheets(export);
        List<DrawingSheets.DrawingPage> pages = sheets.pages();
        DrawingStyle style = sheets.style();
        DxfWriter dxf = new DxfWriter(style.units() == UnitSystem.IMPERIAL);
        double edge = Double.NaN;
        for (DrawingSheets.DrawingPage page : pages) {
            Viewport fitted = page.fit();
            double shift = Double.isNaN(edge) ? 0 : edge + fitted.x() / fitted.scale();
            page.drawing()
                    .sketch()
                    .shapes()
                    .forEach(shape -> dxf.shape(shape, shift, page.drawing().band(shape)));
            Surface notes = dxf.notes(fitted, shift);
            page.drawing().annotate(notes, fitted);
            notes.text(page.title(), MARGIN, 1.3 * MARGIN, FACE.scaled(1.3), 0);
            page.writeCaption(notes, 0, style.palette());
            edge = shift + (WIDTH - fitted.x()) / fitted.scale();
        }
        return dxf.finish();
    }
}
