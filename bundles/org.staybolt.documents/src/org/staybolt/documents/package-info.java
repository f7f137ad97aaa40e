@NonNullByDefault
package org.staybolt.documents;

import org.eclipse.jdt.annotation.NonNullByDefault;
