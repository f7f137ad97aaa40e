package org.staybolt.evaluation.results;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.staybolt.checks.Failure;

/**
 * Holds what stands behind a material's allowable stress.
 *
 * @param cold the stress at which the cold material gives way; not a number if that is not known
 * @param keeps the share of that which is left at a temperature
 * @param yielding the stress at which it yields or breaks, as hot as it is; only where a code may set the margin
 */
public record Strength(Failure failure, double cold, DoubleUnaryOperator keeps, Optional<Figure> yielding) {}
