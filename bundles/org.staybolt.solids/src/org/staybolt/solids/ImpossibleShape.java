package org.staybolt.solids;

/** Sizes of which no solid can be made. The part then has no solid and no mass, and the message tells the user why. */
public final class ImpossibleShape extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public ImpossibleShape(String message) {
        super(message);
    }
}
