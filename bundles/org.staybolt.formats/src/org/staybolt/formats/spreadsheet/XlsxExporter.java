package org.staybolt.formats.spreadsheet;

import java.io.IOException;
import org.osgi.service.component.annotations.Component;
import org.staybolt.api.Export;
import org.staybolt.api.Exporter;
import org.staybolt.readers.spreadsheet.SpreadsheetFault;

/** Writes the parts list as XLSX. */
@Component
public final class XlsxExporter implements Exporter {
    @Override
    public String id() {
        return "xlsx";
    }

    @Override
    public String label() {
        return "Parts List as XLSX";
    }

    @Override
    public String ending() {
        return "xlsx";
    }

    @Override
    public boolean showsResults() {
        return false;
    }

    @Override
    public byte[] export(Export export) throws IOException {
        try {
            return PartsList.xlsx(export.evaluation().file());
        } catch (SpreadsheetFault e) {
            throw new IOException(e.getMessage(), e);
        }
    }
}
