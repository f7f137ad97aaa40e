/** Solves Saint-Venant's torsion of any section, by boundary elements. Start at {@link org.staybolt.mechanics.torsion.Torsion}. */
@NonNullByDefault
package org.staybolt.mechanics.torsion;

import org.eclipse.jdt.annotation.NonNullByDefault;
