/** Holds what the families that build on beams share with them: the solved beam, a frame's loads, and the tables of materials. */
@NonNullByDefault
package org.staybolt.members.checks.tables;

import org.eclipse.jdt.annotation.NonNullByDefault;
