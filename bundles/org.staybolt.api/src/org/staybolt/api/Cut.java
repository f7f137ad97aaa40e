package org.staybolt.api;

import java.util.OptionalDouble;
import org.staybolt.solids.Axis;

/**
 * A plane that cuts a scene open. What lies on the viewer's side of it is taken away.
 *
 * @param at its place along the axis; empty for the middle of the scene
 */
public record Cut(Axis axis, OptionalDouble at) {}
