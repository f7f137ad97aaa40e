package org.staybolt.model.file;

import java.util.List;

/** Sets what a file may hold at most. It is counted before anything is built, which might not fit into memory. */
final class SizeLimits {
    private static final int MOST_TAGS = 1_000_000;
    private static final int LONGEST_TAG = 1_000_000;
    private static final List<String> KINDS = List.of("part", "parameter", "material");
    private static final int[] MOST = {200_000, 50_000, 1000};

    private SizeLimits() {}

    /** Refuses a text that is too large, and gives the number of its tags. */
    static int require(String text) throws UnreadableFile {
        int tags = 0;
        int[] counts = new int[MOST.length];
        for (int at = text.indexOf('<'), next; at >= 0; at = next) {
            next = text.indexOf('<', at + 1);
            if (++tags > MOST_TAGS) {
                throw tooMany(MOST_TAGS, "tags");
            }
            if ((next < 0 ? text.length() : next) - at > LONGEST_TAG) {
                throw tooMany(LONGEST_TAG, "characters in one tag or comment");
            }
            for (int kind = 0; kind < counts.length; kind++) {
                if (text.startsWith(KINDS.get(kind), at + 1) && ++counts[kind] > MOST[kind]) {
                    throw tooMany(MOST[kind], KINDS.get(kind) + "s");
                }
            }
        }
        return tags;
    }

    private static UnreadableFile tooMany(int most, String noun) {
        return new UnreadableFile(FileMessage.TOO_MANY_ITEMS.with(most, noun));
    }
}
