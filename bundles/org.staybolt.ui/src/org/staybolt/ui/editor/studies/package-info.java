/** Sizes and sweeps a field, and offers fixes for a part that fails. */
@NonNullByDefault
package org.staybolt.ui.editor.studies;

import org.eclipse.jdt.annotation.NonNullByDefault;
