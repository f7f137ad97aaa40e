/** Finds the examples and templates, and asks for the settings of a template. */
@NonNullByDefault
package org.staybolt.ui.templates;

import org.eclipse.jdt.annotation.NonNullByDefault;
