/** Finds the readings on an inspector's sheet, and judges all else that stands on it. */
@NonNullByDefault
package org.staybolt.boilers.checks.internal.readings;

import org.eclipse.jdt.annotation.NonNullByDefault;
