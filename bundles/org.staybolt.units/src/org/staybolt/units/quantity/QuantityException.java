package org.staybolt.units.quantity;

import org.staybolt.units.messages.Message;

/** Reports text that is no quantity, or arithmetic that has no meaning. */
public final class QuantityException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final transient Message message;

    public QuantityException(Message message) {
        super(null, null, false, false);
        this.message = message;
    }

    public Message message() {
        return message;
    }

    @Override
    public String getMessage() {
        return message.toString();
    }
}
