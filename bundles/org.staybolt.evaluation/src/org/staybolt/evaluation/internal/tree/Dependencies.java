package org.staybolt.evaluation.internal.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** Notes what each figure and each part's result was made from, so that an edit undoes only what depends on it. */
public final class Dependencies {
    /** An input's text, a figure or a part's result. */
    public static class Watched {
        /** Most have one reader, which then needs no collection. */
        private @Nullable Watched first;

        private @Nullable Collection<Watched> others;

        /** This is set if it rests on slow work that is not done yet. */
        public boolean waits;

        /** Drops what was worked out, because something that it read has changed. */
        protected void forget() {
            // An input's text is not worked out.
        }

        public boolean isReadBy(Class<?> kind) {
            Collection<Watched> more = others;
            return kind.isInstance(first) || more != null && more.stream().anyMatch(kind::isInstance);
        }

        private void addOther(Watched reader) {
            Collection<Watched> readers = others;
            if (readers == null) {
                readers = new ArrayList<>(2);
            } else if (readers.contains(reader)) {
                return;
            } else if (readers.size() == FEW) {
                readers = new HashSet<>(readers);
            }
            readers.add(reader);
            others = readers;
        }
    }

    /** So many readers are kept in a list, which is far smaller than a set. */
    private static final int FEW = 16;

    final boolean enabled;

    /** Whatever is being worked out now. */
    @Nullable
    public Watched current;

    /** @param enabled false for a single check, which need not pay for the notes */
    public Dependencies(boolean enabled) {
        this.enabled = enabled;
    }

    public void read(Watched source) {
        Watched reader = current;
        if (!enabled || reader == null || source.first == reader) {
            return;
        }
        // A reader often reads one source many times in a row, which is quickest if the latest reader is the first.
        Watched before = source.first;
        source.first = reader;
        if (before != null) {
            source.addOther(before);
        }
    }

    /** Notes that whatever is being worked out now rests on slow work that is not done yet. */
    public void noteWaiting() {
        Watched reader = current;
        if (reader != null) {
            reader.waits = true;
        }
    }

    public static void changed(Watched source) {
        Deque<Watched> open = new ArrayDeque<>(List.of(source));
        while (!open.isEmpty()) {
            Watched next = open.pop();
            next.forget();
            Watched first = next.first;
            Collection<Watched> others = next.others;
            if (first != null) {
                open.add(first);
            }
            if (others != null) {
                open.addAll(others);
            }
            next.first = null;
            next.others = null;
        }
    }
}
