/** This package applies 49 CFR Part 230, by which steam locomotives are rated in the United States. */
@NonNullByDefault
package org.staybolt.rules.internal.fra;

import org.eclipse.jdt.annotation.NonNullByDefault;
