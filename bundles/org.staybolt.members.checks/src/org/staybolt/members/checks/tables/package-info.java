/** Burg's tables by kind of material, which beams and cogs share. */
@NonNullByDefault
package org.staybolt.members.checks.tables;

import org.eclipse.jdt.annotation.NonNullByDefault;
