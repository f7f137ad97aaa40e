package org.staybolt.checks.internal;

import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.model.Parameter;
import org.staybolt.model.schema.Tree;

/** Bad input at one place. Every figure that needs that place fails with this same fault. */
final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final transient Node node;
    final String input;
    final String text;
    /** Zero to take the line of the input. */
    final int line;

    Fault(Node node, String input, String text) {
        this(node, input, text, 0);
    }

    Fault(Node node, String input, String text, int line) {
        super(text, null, false, false);
        this.node = node;
        this.input = input;
        this.text = text;
        this.line = line;
    }

    /** Quotes the input as it was typed, if it was. */
    static Fault inInput(Node node, String input, @Nullable String cause) {
        String typed = node.typed(input);
        if (typed == null) {
            return new Fault(node, input, input + ": " + cause);
        }
        String shown = typed.length() > 80 ? typed.substring(0, 77) + "..." : typed;
        return new Fault(node, input, input + "=\"" + shown + "\": " + cause);
    }

    static Fault ofProvider(Node node, Throwable thrown) {
        return new Fault(node, "", "a provider for " + node.element.eClass().getName() + " failed: " + thrown);
    }

    /** The path of what is at fault. */
    String place() {
        return node.element instanceof Parameter ? node.path : Tree.join(node.path, input);
    }
}
