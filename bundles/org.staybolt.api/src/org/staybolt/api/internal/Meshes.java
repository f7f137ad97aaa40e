package org.staybolt.api.internal;

import java.util.HashMap;
import java.util.Map;
import org.staybolt.evaluation.sketches.Scene;
import org.staybolt.solids.internal.Mesh;
import org.staybolt.solids.internal.Primitive;

/** The triangles of each primitive of a scene, made once. */
public final class Meshes {
    /** A chord may lie this share of the scene's size from its arc. */
    private static final double SAG = 1 / 50_000.0;

    private final double sag;
    private final Map<Primitive, Mesh> made = new HashMap<>();

    public Meshes(Scene scene) {
        sag = SAG * scene.size();
    }

    public Mesh of(Primitive primitive) {
        return made.computeIfAbsent(primitive, key -> Mesh.of(key, sag));
    }
}
