package org.staybolt.checks.internal;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;

/** Notes what each figure and each part's survey was made from, so that an edit undoes only what depends on it. */
final class Readers {
    /** An input's text, a figure or a survey. */
    static class Watched {
        private @Nullable Set<Watched> readers;

        /** Drops what was worked out, because something that it read has changed. */
        void forget() {
            // An input's text is not worked out.
        }
    }

    private final boolean enabled;

    /** Whatever is being worked out now. */
    @Nullable
    Watched current;

    /** @param enabled false for a single check, which need not pay for the notes */
    Readers(boolean enabled) {
        this.enabled = enabled;
    }

    void read(Watched source) {
        Watched reader = current;
        if (enabled && reader != null) {
            Set<Watched> readers = source.readers;
            if (readers == null) {
                readers = Collections.newSetFromMap(new IdentityHashMap<>(2));
                source.readers = readers;
            }
            readers.add(reader);
        }
    }

    static void changed(Watched source) {
        Deque<Watched> open = new ArrayDeque<>(List.of(source));
        while (!open.isEmpty()) {
            Watched next = open.pop();
            next.forget();
            Set<Watched> readers = next.readers;
            next.readers = null;
            if (readers != null) {
                open.addAll(readers);
            }
        }
    }
}
