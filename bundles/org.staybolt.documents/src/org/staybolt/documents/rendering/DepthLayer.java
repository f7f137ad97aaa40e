package org.staybolt.documents.rendering;

import java.util.Arrays;

/** Holds the nearest of some pieces at each pixel: its number, its depth towards the viewer, and how brightly it is lit. */
final class DepthLayer {
    static final int NONE = -1;

    /** This light marks a face that the cutting plane makes. Other faces have from 1 to 255. */
    static final byte CUT = 0;

    final int[] piece;
    final float[] depth;
    final byte[] light;

    DepthLayer(int pixels) {
        piece = new int[pixels];
        depth = new float[pixels];
        light = new byte[pixels];
    }

    void clear(int from, int to) {
        Arrays.fill(piece, from, to, NONE);
        Arrays.fill(depth, from, to, Float.NEGATIVE_INFINITY);
    }
}
