package org.staybolt.formats.html;

import java.io.IOException;
import org.osgi.service.component.annotations.Component;
import org.staybolt.api.Export;
import org.staybolt.api.Exporter;
import org.staybolt.documents.report.Printable;
import org.staybolt.documents.report.Report;

/** Writes the report as HTML. */
@Component
public final class HtmlExporter implements Exporter {
    @Override
    public String id() {
        return "html";
    }

    @Override
    public String label() {
        return "Report as HTML";
    }

    @Override
    public String ending() {
        return "html";
    }

    @Override
    public boolean takesPart() {
        return true;
    }

    @Override
    public byte[] export(Export export) throws IOException {
        return write(new Report(export));
    }

    public static byte[] write(Printable report) {
        HtmlPaper paper = new HtmlPaper(report.style());
        report.write(paper);
        return paper.finish(report.title());
    }
}
