package org.staybolt.documents.rendering;

/** The memory for a picture, or for one strip of it after another. It is kept from one use to the next. */
final class FrameBuffers {
    final int width;

    /** This is the height of the whole picture. */
    final int height;

    /** This is the row of the picture at which the arrays begin. */
    int top;

    final DepthLayer solid;

    /** This layer holds what is only suggested. */
    final DepthLayer faint;

    /** This layer holds what fails or is selected, and so shows through the rest. */
    final DepthLayer through;

    final boolean[] odd;
    final int[] pixels;

    /** @param rows how many rows of the picture it holds at a time */
    FrameBuffers(int width, int height, int rows) {
        this.width = width;
        this.height = height;
        solid = new DepthLayer(width * rows);
        faint = new DepthLayer(width * rows);
        through = new DepthLayer(width * rows);
        odd = new boolean[width * rows];
        pixels = new int[width * rows];
    }

    /** Returns the index in the arrays of the first pixel of a row. */
    int startOf(int row) {
        return (row - top) * width;
    }

    /** Reduces some rows to half their size, and puts them at their place in a picture of half the size. Both bounds are even. */
    void halveInto(int[] halved, int firstRow, int endRow) {
        for (int row = firstRow; row < endRow; row += 2) {
            int at = startOf(row);
            for (int i = row / 2 * (width / 2), end = i + width / 2; i < end; i++, at += 2) {
                halved[i] = mean(mean(pixels[at], pixels[at + 1]), mean(pixels[at + width], pixels[at + width + 1]));
            }
        }
    }

    private static int mean(int one, int other) {
        return (one & other) + (((one ^ other) & 0xFEFEFE) >> 1);
    }
}
