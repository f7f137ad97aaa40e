package org.staybolt.documents.layout;

import org.staybolt.evaluation.results.Verdict;

/** The colours of a light or a dark page. */
public record Palette(
        int paper, int ink, int faint, int rule, int scenery, int accent, int good, int bad, int caution, int unknown) {
    public static final Palette LIGHT = new Palette(
            0xFFFFFF, 0x1F2328, 0x5F6871, 0xD4D9DE, 0xE9ECEF, 0x1F5F99, 0x1A7F37, 0xC4222B, 0x8A5A00, 0x7B3FB8);
    public static final Palette DARK = new Palette(
            0x1E1F22, 0xE6E8EB, 0xA3ABB4, 0x474C52, 0x363A40, 0x7DB8F0, 0x62C777, 0xFF8580, 0xE8B849, 0xCBA3F7);

    public int of(Verdict verdict) {
        return switch (verdict) {
            case PASS -> good;
            case INCOMPLETE -> caution;
            case FAIL -> bad;
            case INVALID -> unknown;
        };
    }

    public int of(UtilisationBand band) {
        return this == DARK ? band.dark : band.light;
    }

    /** Returns a colour from near that of the paper at 0 to a strong blue at 1. No verdict has these colours. */
    public int tint(double share) {
        int[] stops =
                this == DARK ? new int[] {0x232E3F, 0x2B7BB0, 0xC5F0F5} : new int[] {0xEAF4F8, 0x58AED0, 0x142F73};
        double along = 2 * Math.max(0, Math.min(1, share));
        int low = along < 1 ? 0 : 1;
        return mix(stops[low], stops[low + 1], along - low);
    }

    /** Returns a share of the way from one colour to another. */
    public static int mix(int from, int to, double share) {
        int colour = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int start = from >> shift & 0xFF;
            colour |= (int) Math.round(start + ((to >> shift & 0xFF) - start) * share) << shift;
        }
        return colour;
    }
}
