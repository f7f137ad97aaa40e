/** Makes the books known to the evaluation. */
@NonNullByDefault
package org.staybolt.books.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
