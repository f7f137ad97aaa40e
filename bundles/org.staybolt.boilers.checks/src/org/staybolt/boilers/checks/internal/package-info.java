/** This package checks shells, seams and fireboxes. */
@NonNullByDefault
package org.staybolt.boilers.checks.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
