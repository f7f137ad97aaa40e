/** Says where a provider comes from, and logs what its code throws. */
@NonNullByDefault
package org.staybolt.evaluation.providers;

import org.eclipse.jdt.annotation.NonNullByDefault;
