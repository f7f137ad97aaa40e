@NonNullByDefault
package org.staybolt.exchange;

import org.eclipse.jdt.annotation.NonNullByDefault;
