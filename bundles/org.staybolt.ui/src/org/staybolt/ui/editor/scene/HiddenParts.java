package org.staybolt.ui.editor.scene;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.staybolt.evaluation.sketches.Scene;
import org.staybolt.model.schema.Tree;

/** Decides which parts the 3D page shows. Hiding or isolating an assembly takes all that is in it. */
final class HiddenParts {
    private final Set<String> hidden = new HashSet<>();
    private String isolated = "";

    /** The empty path is the whole machine. */
    static boolean isWithin(String path, String assembly) {
        return assembly.isEmpty() || Tree.isWithin(path, assembly);
    }

    boolean shows(String path) {
        return isWithin(path, isolated) && hidden.stream().noneMatch(each -> isWithin(path, each));
    }

    /** Tells whether a part is all that is on view. */
    boolean isAll(String path) {
        return isWithin(isolated, path);
    }

    void hide(String path) {
        if (!path.isEmpty()) {
            hidden.add(path);
        }
    }

    void isolate(String path) {
        hidden.clear();
        isolated = path;
    }

    /** Forgets the parts that have been renamed or deleted. */
    void keepTo(Scene scene) {
        Set<String> paths = scene.all().map(Scene::path).collect(Collectors.toSet());
        hidden.retainAll(paths);
        isolated = paths.contains(isolated) ? isolated : "";
    }
}
