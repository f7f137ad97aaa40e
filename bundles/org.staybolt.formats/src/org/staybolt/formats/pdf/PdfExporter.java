package org.staybolt.formats.pdf;

import java.io.IOException;
import org.osgi.service.component.annotations.Component;
import org.staybolt.api.Export;
import org.staybolt.api.Exporter;
import org.staybolt.documents.layout.Fonts;
import org.staybolt.documents.layout.PagePaper;
import org.staybolt.documents.layout.PaperSize;
import org.staybolt.documents.report.Printable;
import org.staybolt.documents.report.Report;

/** Writes the report as PDF. */
@Component
public final class PdfExporter implements Exporter {
    @Override
    public String id() {
        return "pdf";
    }

    @Override
    public String label() {
        return "Report as PDF";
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
        return write(new Report(export), export);
    }

    public static byte[] write(Printable report, Export export) throws IOException {
        PaperSize size = export.reportOptions().letter() ? PaperSize.LETTER : PaperSize.A4;
        PagePaper paper = new PagePaper(Fonts.MEASURE, report.style(), size.roomAcross());
        report.write(paper);
        return PdfFile.write(
                paper,
                size,
                report.style(),
                report.title(),
                "Staybolt " + export.provenance().version(),
                export::progress);
    }
}
