package org.staybolt.readers.dxf;

/**
 * Holds one entity where the drawing shows it.  *
 *
 * @param hiddenBy is the layer that is off or frozen and so hides it, and is empty otherwise
 * @param broken tells whether it is dashed or dotted
 * @param fault says why it cannot be read, and is empty otherwise
 */
record DrawnEntity(String layer, String hiddenBy, boolean broken, CurveChain chain, String fault) {}
