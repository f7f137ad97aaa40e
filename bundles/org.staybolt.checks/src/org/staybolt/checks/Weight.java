package org.staybolt.checks;

import java.util.List;
import java.util.Map;
import org.staybolt.solids.Axis;
import org.staybolt.solids.Vector;

/**
 * The mass of some parts together, in kilograms.
 *
 * @param centre in the coordinates of the assembly that was weighed
 * @param guessed for each axis along which the centre would rest on a guess, the cause in words
 * @param massless the paths of the parts that are left out because their mass is not known
 */
public record Weight(double mass, Vector centre, Map<Axis, String> guessed, List<String> massless) {}
