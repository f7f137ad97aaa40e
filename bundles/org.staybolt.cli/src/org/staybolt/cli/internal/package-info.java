/** Implements the {@code staybolt} command. */
@NonNullByDefault
package org.staybolt.cli.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
