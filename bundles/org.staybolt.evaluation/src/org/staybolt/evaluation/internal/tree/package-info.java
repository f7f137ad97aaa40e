/** Holds the machine as a tree of nodes, with the typed inputs and a record of who has read them. */
@NonNullByDefault
package org.staybolt.evaluation.internal.tree;

import org.eclipse.jdt.annotation.NonNullByDefault;
