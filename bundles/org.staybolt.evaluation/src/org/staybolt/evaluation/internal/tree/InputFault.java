package org.staybolt.evaluation.internal.tree;

import org.staybolt.evaluation.providers.FailureLog;
import org.staybolt.evaluation.results.CheckMessage;
import org.staybolt.model.Parameter;
import org.staybolt.model.schema.Tree;
import org.staybolt.units.messages.Message;

/** Stands for bad input at one place. Every figure that needs that place fails with this same fault. */
public final class InputFault extends RuntimeException {
    private static final long serialVersionUID = 1L;
    public final transient Node node;
    public final String input;
    public final transient Message message;
    /** This is zero if the line is that of the input. */
    public final int line;

    public InputFault(Node node, String input, Message message) {
        this(node, input, message, 0);
    }

    public InputFault(Node node, String input, Message message, int line) {
        super(null, null, false, false);
        this.node = node;
        this.input = input;
        this.message = message;
        this.line = line;
    }

    /** Quotes the input as it was typed, if it was. */
    public static InputFault inInput(Node node, String input, Message cause) {
        return new InputFault(node, input, cause.about(input, node.typed(input)));
    }

    public static InputFault missing(Node node, String input) {
        return new InputFault(node, input, CheckMessage.MISSING_INPUT.with(input, ""));
    }

    public static InputFault ofProvider(Node node, Throwable thrown) {
        Message message =
                CheckMessage.PROVIDER_FAILED.with(node.element.eClass().getName(), thrown.toString());
        FailureLog.record(message, thrown);
        return new InputFault(node, "", message);
    }

    /** Tells whether the cause lies in a provider's code, and not in the machine. */
    public boolean isOfProvider() {
        return message.code().equals(CheckMessage.PROVIDER_FAILED.code());
    }

    @Override
    public String getMessage() {
        return message.toString();
    }

    /** The path of what is at fault. */
    public String place() {
        String path = node.element instanceof Parameter ? node.path : Tree.join(node.path, input);
        return path.isEmpty() ? "the machine" : path;
    }
}
