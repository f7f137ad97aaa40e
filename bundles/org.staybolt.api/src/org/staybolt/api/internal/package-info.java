/** Shows the results through the public interfaces, and runs exporters and templates for the front ends. */
@NonNullByDefault
package org.staybolt.api.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
