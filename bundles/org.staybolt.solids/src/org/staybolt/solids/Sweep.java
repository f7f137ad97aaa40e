package org.staybolt.solids;

/**
 * A bar that is laid out piece by piece from a {@link Contour}. Each method gives a longer bar.
 *
 * <p>Clients do not implement this interface.
 */
public interface Sweep {
    Sweep straight(double length);
    /** @param angle positive towards the contour's v */
    Sweep bend(double radius, double angle);

    Solid solid();
}
