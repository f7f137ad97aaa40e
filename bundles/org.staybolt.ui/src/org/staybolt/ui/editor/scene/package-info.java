/** Shows the 3D page. */
@NonNullByDefault
package org.staybolt.ui.editor.scene;

import org.eclipse.jdt.annotation.NonNullByDefault;
