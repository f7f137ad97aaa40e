@NonNullByDefault
package org.staybolt.documents.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
