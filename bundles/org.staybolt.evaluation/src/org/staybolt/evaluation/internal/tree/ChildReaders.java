package org.staybolt.evaluation.internal.tree;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Records who has looked at the children of a node: at all of them, or for one name. */
final class ChildReaders {
    private final Dependencies readers;
    private final Dependencies.Watched all = new Dependencies.Watched();
    private final Map<String, Dependencies.Watched> byName = new HashMap<>();

    ChildReaders(Dependencies readers) {
        this.readers = readers;
    }

    void readAll() {
        readers.read(all);
    }

    void readName(String name) {
        readers.read(byName.computeIfAbsent(name, key -> new Dependencies.Watched()));
    }

    /** A child of this name has come or gone. */
    void changed(String name) {
        Dependencies.changed(all);
        Optional.ofNullable(byName.remove(name)).ifPresent(Dependencies::changed);
    }
}
