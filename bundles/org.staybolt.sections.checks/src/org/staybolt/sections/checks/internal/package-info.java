/** Works out the properties of cross-sections. */
@NonNullByDefault
package org.staybolt.sections.checks.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
