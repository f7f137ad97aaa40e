package org.staybolt.api.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.staybolt.api.Export;
import org.staybolt.api.MeshedPiece;
import org.staybolt.evaluation.sketches.Body;
import org.staybolt.evaluation.sketches.PartShape;
import org.staybolt.evaluation.sketches.Scene;
import org.staybolt.solids.internal.Instance;
import org.staybolt.solids.internal.Mesh;
import org.staybolt.solids.internal.Pieces;

/** Chooses the solids that an export holds, and refuses it if they cannot be had. */
public final class ExportedSolids {
    private ExportedSolids() {}

    /**
     * Returns the scene of the chosen part, or of the machine.
     *
     * @throws IOException if a part in it has too many pieces for a solid
     */
    public static Scene scene(Export export) throws IOException {
        Scene scene = export.evaluation().scene(export.element());
        Optional<Scene> large =
                scene.all().filter(part -> part.is(PartShape.Trait.TOO_LARGE)).findFirst();
        if (large.isPresent()) {
            throw new IOException(large.get().path() + " is too large to export, since "
                    + large.get().whyIncomplete() + "; correct its count or pitch, or export another part");
        }
        return scene;
    }

    /**
     * Returns the scene for a format that holds only the solids whose sizes are all given, and remarks on the rest.
     *
     * @throws IOException if there is no such solid
     */
    public static Scene givenScene(Export export) throws IOException {
        Scene scene = scene(export);
        scene.incomplete()
                .forEach(part -> export.remark(part.path() + " is left out"
                        + (part.given().isEmpty() ? "" : " in part") + ": " + part.whyIncomplete()));
        scene.all()
                .filter(part -> part != scene
                        && part.is(PartShape.Trait.LOOSE)
                        && part.hasGiven()
                        && scene.parts().size() > 1)
                .forEach(part -> export.remark(
                        part.path() + " has no place, so it stands apart from the rest; give its x, y and z"));
        if (!scene.hasGiven()) {
            throw new IOException("there is no solid to write, since no part there has all its sizes");
        }
        return scene;
    }

    static List<MeshedPiece> pieces(Export export) throws IOException {
        Scene scene = givenScene(export);
        Meshes meshes = new Meshes(scene);
        List<MeshedPiece> pieces = new ArrayList<>();
        for (Scene part : scene.all().toList()) {
            export.progress();
            for (Body body : part.given()) {
                for (Instance piece : Pieces.of(body.solid())) {
                    Mesh mesh = meshes.of(piece.primitive());
                    pieces.add(new MeshedPiece(
                            part.path(),
                            body.name(),
                            body.material(),
                            piece.placement(),
                            mesh.points(),
                            mesh.normals(),
                            mesh.triangles()));
                }
            }
        }
        return List.copyOf(pieces);
    }
}
