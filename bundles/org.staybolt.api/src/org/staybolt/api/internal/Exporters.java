package org.staybolt.api.internal;

import java.util.List;
import java.util.Optional;
import org.staybolt.api.Exporter;
import org.staybolt.evaluation.extensions.Extensions;

/** The installed exporters, with the product's own first. */
public final class Exporters {
    private static final List<Exporter> ALL =
            Extensions.installed().services(Exporter.class, List.of(), Exporters::idOf);

    private Exporters() {}

    /** An exporter that cannot describe itself is found out here, and not in a menu. */
    private static String idOf(Exporter exporter) {
        if (exporter.id().isBlank()
                || exporter.label().isBlank()
                || !exporter.ending().matches("[a-z0-9]+")) {
            throw new IllegalArgumentException(
                    "it needs an id, a label, and an ending of small letters and digits with no dot");
        }
        return exporter.id();
    }

    public static List<Exporter> all() {
        return ALL;
    }

    public static Optional<Exporter> withId(String id) {
        return ALL.stream().filter(exporter -> exporter.id().equals(id)).findFirst();
    }
}
