@NonNullByDefault
package org.staybolt.exchange.lists;

import org.eclipse.jdt.annotation.NonNullByDefault;
