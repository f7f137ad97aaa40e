package org.staybolt.formats.spreadsheet;

import java.io.IOException;
import org.osgi.service.component.annotations.Component;
import org.staybolt.api.Export;
import org.staybolt.api.Exporter;
import org.staybolt.readers.spreadsheet.SpreadsheetFault;

/** Writes the parts list as CSV. */
@Component
public final class CsvExporter implements Exporter {
    @Override
    public String id() {
        return "csv";
    }

    @Override
    public String label() {
        return "Parts List as CSV";
    }

    @Override
    public String ending() {
        return "csv";
    }

    @Override
    public boolean showsResults() {
        return false;
    }

    @Override
    public byte[] export(Export export) throws IOException {
        try {
            return PartsList.csv(export.evaluation().file());
        } catch (SpreadsheetFault e) {
            throw new IOException(e.getMessage(), e);
        }
    }
}
