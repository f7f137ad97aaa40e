package org.staybolt.evaluation.extensions;

import java.util.List;

/** Finds declarative services. */
interface ServiceSource {
    /** Lists the services in a fixed order, with the product's own bundles before the drop-ins. */
    <T> List<Contribution<T>> find(Class<T> type);
}
