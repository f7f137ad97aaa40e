/** Opens, saves and validates machines with EMF's own classes. */
@NonNullByDefault
package org.staybolt.emf;

import org.eclipse.jdt.annotation.NonNullByDefault;
