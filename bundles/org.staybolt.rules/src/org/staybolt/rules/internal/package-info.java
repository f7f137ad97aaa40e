/** This package holds what the rule sets for boilers share. It uses only the public API. */
@NonNullByDefault
package org.staybolt.rules.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
