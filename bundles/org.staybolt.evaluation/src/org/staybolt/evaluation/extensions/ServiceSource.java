package org.staybolt.evaluation.extensions;

import java.util.List;

/** Where declarative services are found. */
interface ServiceSource {
    /** In a fixed order, with the product's own bundles before the drop-ins. */
    <T> List<Contribution<T>> find(Class<T> type);
}
