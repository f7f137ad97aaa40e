/** The authors of the five books, and those whom they quote. */
@NonNullByDefault
package org.staybolt.books;

import org.eclipse.jdt.annotation.NonNullByDefault;
