package org.staybolt.units.quantity;

/** Text that is no quantity, or a sum that has no meaning. The message is for the user and names the cause. */
public final class QuantityException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public QuantityException(String message) {
        super(message, null, false, false);
    }
}
