/** Results and their working in words and numbers, for every kind of output. */
@NonNullByDefault
package org.staybolt.documents.wording;

import org.eclipse.jdt.annotation.NonNullByDefault;
