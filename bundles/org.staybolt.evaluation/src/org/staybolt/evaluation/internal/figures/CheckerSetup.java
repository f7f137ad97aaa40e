package org.staybolt.evaluation.internal.figures;

import java.util.Optional;
import org.staybolt.evaluation.internal.cache.Solutions;
import org.staybolt.evaluation.internal.sheets.Rulebooks;
import org.staybolt.materials.limits.LimitProvider;

/** Holds what every evaluation of one checker is made with. It may be shared between threads. */
public record CheckerSetup(Rulebooks rulebooks, Optional<LimitProvider> limits, Solutions solutions) {}
