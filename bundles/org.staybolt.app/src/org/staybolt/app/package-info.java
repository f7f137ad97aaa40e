/** Makes the workbench a product, with its start, its window, its menus and its perspective. */
@NonNullByDefault
package org.staybolt.app;

import org.eclipse.jdt.annotation.NonNullByDefault;
