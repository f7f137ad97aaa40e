/** Holds the solvers, which work on plain doubles. They know nothing of the model or of Eclipse. */
@NonNullByDefault
package org.staybolt.mechanics;

import org.eclipse.jdt.annotation.NonNullByDefault;
