/** Makes engines, boilers and wheelsets in usual proportions, and sizes them with the checks. Every proportion here is Staybolt's own. */
@NonNullByDefault
package org.staybolt.templates.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
