package org.staybolt.formats.mesh;

import java.io.IOException;
import org.osgi.service.component.annotations.Component;
import org.staybolt.api.Export;
import org.staybolt.api.Exporter;
import org.staybolt.api.internal.ExportedSolids;
import org.staybolt.documents.rendering.Colouring;

/** Writes binary glTF 2.0 in metres, with a node for each part and each piece. */
@Component
public final class GlbExporter implements Exporter {

    @Override
    public String id() {
        return "glb";
    }

    @Override
    public String label() {
        return "3D model as glTF";
    }

    @Override
    public String ending() {
        return "glb";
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

        return new GlbWriter(
                        ExportedSolids.givenScene(export),
                        new Colouring(
                                export.evaluation().partResults(),
                                export.pictureOptions().byMaterial()))
                .write(export.title(), "Staybolt " + export.provenance().version());
    }
}
