package org.staybolt.formats.step;

import java.io.IOException;
import org.osgi.service.component.annotations.Component;
import org.staybolt.api.Export;
import org.staybolt.api.Exporter;
import org.staybolt.api.internal.ExportedSolids;
import org.staybolt.documents.rendering.Colouring;

/** Writes an AP214 assembly of exact solids, in millimetres. */
@Component
public final class StepExporter implements Exporter {

    @Override
    public String id() {
        return "step";
    }

    @Override
    public String label() {
        return "3D assembly as STEP";
    }

    @Override
    public String ending() {
        return "step";
    }

    @Override
    public boolean takesPart() {
        return true;
    }

    @Override
    public boolean takesColouring() {
        return true;
    }

    @Override
    public byte[] export(Export export) throws IOException {

        StepFile file = new StepFile();
        new ProductTree(
                        file,
                        new Colouring(
                                export.evaluation().partResults(),
                                export.pictureOptions().byMaterial()),
                        export::progress)
                .write(ExportedSolids.givenScene(export), export.title());
        return file.finish(export.title(), export.provenance());
    }
}
