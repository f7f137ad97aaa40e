package org.staybolt.readers.dxf;

/**
 * One entity where the drawing shows it.
 *
 * @param hiddenBy the layer that is off or frozen and so hides it; else empty
 * @param broken whether it is dashed or dotted
 * @param fault why it cannot be read; else empty
 */
record Mark(String layer, String hiddenBy, boolean broken, Chain chain, String fault) {}
