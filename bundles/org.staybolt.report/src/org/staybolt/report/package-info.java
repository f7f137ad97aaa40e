@NonNullByDefault
package org.staybolt.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
