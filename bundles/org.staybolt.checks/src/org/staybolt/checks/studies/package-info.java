@NonNullByDefault
package org.staybolt.checks.studies;

import org.eclipse.jdt.annotation.NonNullByDefault;
