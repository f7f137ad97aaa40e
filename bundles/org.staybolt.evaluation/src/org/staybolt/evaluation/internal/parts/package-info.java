/** Walks the machine in each load case, and puts the result of every part together. */
@NonNullByDefault
package org.staybolt.evaluation.internal.parts;

import org.eclipse.jdt.annotation.NonNullByDefault;
