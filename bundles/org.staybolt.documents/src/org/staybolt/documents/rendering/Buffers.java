package org.staybolt.documents.rendering;

/** The memory for pictures of one size, kept from one to the next. */
final class Buffers {
    final int width;
    final int height;
    final Layer solid;

    /** What is only suggested. */
    final Layer faint;

    /** What fails or is selected, and so shows through the rest. */
    final Layer through;

    final boolean[] odd;
    final int[] pixels;

    Buffers(int width, int height) {
        this.width = width;
        this.height = height;
        solid = new Layer(width * height);
        faint = new Layer(width * height);
        through = new Layer(width * height);
        odd = new boolean[width * height];
        pixels = new int[width * height];
    }
}
