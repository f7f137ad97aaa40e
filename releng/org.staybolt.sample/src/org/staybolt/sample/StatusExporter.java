package org.staybolt.sample;

import java.nio.charset.StandardCharsets;
import org.osgi.service.component.annotations.Component;
import org.staybolt.api.CheckedPart;
import org.staybolt.api.Export;
import org.staybolt.api.Exporter;

@Component
public final class StatusExporter implements Exporter {
    @Override
    public String id() {
        return "status";
    }

    @Override
    public String label() {
        return "Status of Each Part as Text";
    }

    @Override
    public String ending() {
        return "txt";
    }

    @Override
    public byte[] export(Export export) {
        StringBuilder text = new StringBuilder();
        for (CheckedPart part : export.results().parts()) {
            text.append(part.path() + ": " + part.status() + "\n");
            part.governing()
                    .ifPresent(check -> text.append("  " + check.demand().text() + " against "
                            + check.limit().text() + "\n"));
            part.findings().forEach(finding -> text.append("  " + finding.message() + "\n"));
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }
}
