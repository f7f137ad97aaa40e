/** Reads load cases, and puts an evaluation into one. */
@NonNullByDefault
package org.staybolt.evaluation.internal.cases;

import org.eclipse.jdt.annotation.NonNullByDefault;
