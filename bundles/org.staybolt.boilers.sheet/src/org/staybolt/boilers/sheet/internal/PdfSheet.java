package org.staybolt.boilers.sheet.internal;

import java.io.IOException;
import org.osgi.service.component.annotations.Component;
import org.staybolt.api.Export;
import org.staybolt.api.Exporter;
import org.staybolt.formats.pdf.PdfExporter;

/** Writes the boiler sheet as PDF. */
@Component
public final class PdfSheet implements Exporter {
    @Override
    public String id() {
        return "summary-pdf";
    }

    @Override
    public String label() {
        return "Boiler Sheet as PDF";
    }

    @Override
    public String ending() {
        return "pdf";
    }

    @Override
    public boolean takesPart() {
        return true;
    }

    @Override
    public byte[] export(Export export) throws IOException {
        return PdfExporter.write(new BoilerSheet(export), export);
    }
}
