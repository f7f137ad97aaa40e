/** Tests for providers, with no OSGi and with any test framework. */
@NonNullByDefault
package org.staybolt.testkit;

import org.eclipse.jdt.annotation.NonNullByDefault;
