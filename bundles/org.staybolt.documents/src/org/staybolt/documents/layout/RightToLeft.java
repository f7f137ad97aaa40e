package org.staybolt.documents.layout;

import com.ibm.icu.text.ArabicShaping;
import com.ibm.icu.text.ArabicShapingException;
import com.ibm.icu.text.Bidi;

/** A PDF shows letters as they come, so Hebrew and Arabic must be joined and turned round first. */
final class RightToLeft {
    private RightToLeft() {}

    /** Returns the letters from left to right, as they stand within a line that runs that way. */
    static String asSeen(String text) {
        try {
            return new Bidi(new ArabicShaping(ArabicShaping.LETTERS_SHAPE).shape(text), Bidi.DIRECTION_LEFT_TO_RIGHT)
                    .writeReordered(Bidi.DO_MIRRORING | Bidi.REMOVE_BIDI_CONTROLS | Bidi.KEEP_BASE_COMBINING);
        } catch (ArabicShapingException e) {
            throw new IllegalStateException("shaping into a new string needs no room", e);
        }
    }
}
