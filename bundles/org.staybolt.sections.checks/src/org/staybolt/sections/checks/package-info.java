/** Holds the names under which every section gives its properties. */
@NonNullByDefault
package org.staybolt.sections.checks;

import org.eclipse.jdt.annotation.NonNullByDefault;
