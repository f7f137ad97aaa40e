/** Holds what the pages of one editor share: the document, its results, the selection and the events. It knows no page. */
@NonNullByDefault
package org.staybolt.ui.editor.state;

import org.eclipse.jdt.annotation.NonNullByDefault;
