package org.staybolt.materials.limits;

/**
 * A figure together with its working.
 *
 * <p>Clients do not implement this interface.
 */
public interface Term {
    /** Gives the figure in SI. */
    double value();
}
