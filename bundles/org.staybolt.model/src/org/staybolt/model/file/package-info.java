/**
 * Reads and writes {@code .machine} files. The format is EMF's XML, but EMF's own loader and saver are not used: they
 * drop comments and layout, know no line numbers, and open unknown namespaces as addresses.
 */
@NonNullByDefault
package org.staybolt.model.file;

import org.eclipse.jdt.annotation.NonNullByDefault;
