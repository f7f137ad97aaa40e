/** The built-in materials. */
@NonNullByDefault
package org.staybolt.model.library;

import org.eclipse.jdt.annotation.NonNullByDefault;
