package org.staybolt.boilers.sheet.internal;

import java.io.IOException;
import org.osgi.service.component.annotations.Component;
import org.staybolt.api.Export;
import org.staybolt.api.Exporter;
import org.staybolt.formats.html.HtmlExporter;

/** Writes the boiler sheet as HTML. */
@Component
public final class HtmlSheet implements Exporter {
    @Override
    public String id() {
        return "summary-html";
    }

    @Override
    public String label() {
        return "Boiler Sheet as HTML";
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
        return HtmlExporter.write(new BoilerSheet(export));
    }
}
