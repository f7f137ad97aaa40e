/** The resource and the validator. */
@NonNullByDefault
package org.staybolt.emf.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
