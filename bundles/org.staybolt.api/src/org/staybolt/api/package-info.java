/** What a Java program needs to check machines and read the results, and what a bundle needs to add an exporter, a template or a menu action. */
@NonNullByDefault
package org.staybolt.api;

import org.eclipse.jdt.annotation.NonNullByDefault;
