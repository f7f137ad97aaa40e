package org.staybolt.solids;

/** Sizes of which no solid can be made. The part then has no solid and no mass, and the message tells the user why. */
public final class ImpossibleShape extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final boolean tooLarge;

    public ImpossibleShape(String message) {
        this(message, false);
    }

    private ImpossibleShape(String message, boolean tooLarge) {
        super(message);
        this.tooLarge = tooLarge;
    }

    /** Makes the exception for a solid that has too many pieces to be made. A drawing or a 3D file that should hold it is refused. */
    public static ImpossibleShape tooLarge(String message) {
        return new ImpossibleShape(message, true);
    }

    public boolean isTooLarge() {
        return tooLarge;
    }
}
