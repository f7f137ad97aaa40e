/** Reads the cells of CSV, XLSX, XLS and ODS files. */
@NonNullByDefault
package org.staybolt.readers.spreadsheet;

import org.eclipse.jdt.annotation.NonNullByDefault;
