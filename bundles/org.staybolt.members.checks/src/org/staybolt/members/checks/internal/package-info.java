/** The properties of cross-sections. */
@NonNullByDefault
package org.staybolt.members.checks.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
