/** The immutable results of checking a machine. They hold no reference to the model. */
@NonNullByDefault
package org.staybolt.evaluation.results;

import org.eclipse.jdt.annotation.NonNullByDefault;
