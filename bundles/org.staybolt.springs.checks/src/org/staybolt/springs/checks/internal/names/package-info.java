/** The names that the providers' Java code reads, with one class for each type or role that declares them. */
@NonNullByDefault
package org.staybolt.springs.checks.internal.names;

import org.eclipse.jdt.annotation.NonNullByDefault;
