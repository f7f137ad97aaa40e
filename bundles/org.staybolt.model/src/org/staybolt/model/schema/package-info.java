/** What the Ecore models and their annotations say about types and inputs. */
@NonNullByDefault
package org.staybolt.model.schema;

import org.eclipse.jdt.annotation.NonNullByDefault;
