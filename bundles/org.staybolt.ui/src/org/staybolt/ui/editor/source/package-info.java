/** Shows the page on which the XML is read and edited. */
@NonNullByDefault
package org.staybolt.ui.editor.source;

import org.eclipse.jdt.annotation.NonNullByDefault;
