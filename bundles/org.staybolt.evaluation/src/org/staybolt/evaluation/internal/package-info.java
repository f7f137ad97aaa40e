/** Evaluation on demand. {@code Results} asks for everything; {@code Cells} sees that each figure is worked out once. */
@NonNullByDefault
package org.staybolt.evaluation.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
