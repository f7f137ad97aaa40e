@NonNullByDefault
package org.staybolt.studies;

import org.eclipse.jdt.annotation.NonNullByDefault;
