package org.staybolt.model.file;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * Finds the exact place of each tag, which an XML parser does not tell. It follows behind the parser, and so sees only
 * text that is known to be well-formed.
 */
final class TagScanner {
    private final String text;
    private final Map<String, String> pieces = new HashMap<>();
    private int at;
    private int line = 1;
    private int counted;

    /** The text that belongs to no element yet starts here. */
    private int claimed;

    private int tagStart;

    TagScanner(String text) {
        this.text = text;
    }

    /** Passes the next start tag. Its lead stays open until {@link #claimLead}. */
    ElementLayout startTag() {
        tagStart = nextTag();
        ElementLayout layout = new ElementLayout();
        layout.line = lineAt(tagStart);
        at = tagStart;
        while (text.charAt(at) != '>' && !Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        while (passAttribute(layout)) {
            at++;
        }
        at++;
        layout.startTag = text.substring(tagStart, at);
        return layout;
    }

    private boolean passAttribute(ElementLayout layout) {
        int start = at;
        char quote = text.charAt(at);
        while (quote != '"' && quote != '\'' && quote != '>') {
            quote = text.charAt(++at);
        }
        if (quote == '>') {
            return false;
        }
        int valueStart = at;
        at = text.indexOf(quote, valueStart + 1);
        int name = start;
        while (Character.isWhitespace(text.charAt(name))) {
            name++;
        }
        if (!text.startsWith("xmlns", name) || ":= \t\r\n".indexOf(text.charAt(name + "xmlns".length())) < 0) {
            layout.attributes.add(new ElementLayout.Attribute(
                    start - tagStart, valueStart - tagStart, at + 1 - tagStart, lineAt(valueStart)));
        }
        return true;
    }

    void claimLead(ElementLayout layout) {
        layout.lead = shared(text.substring(claimed, tagStart));
        claimed = at;
    }

    void endTag(ElementLayout layout) {
        if (!layout.startTag.endsWith("/>")) {
            at = text.indexOf('>', nextTag()) + 1;
        }
    }

    void claimRest(ElementLayout layout) {
        layout.rest = shared(text.substring(claimed, at));
        claimed = at;
    }

    /** Gives what follows the root element. */
    String remainder() {
        return text.substring(claimed);
    }

    private int nextTag() {
        while (true) {
            int open = text.indexOf('<', at);
            if (text.startsWith("<!--", open)) {
                at = text.indexOf("-->", open + 4);
            } else if (text.startsWith("<![CDATA[", open)) {
                at = text.indexOf("]]>", open);
            } else if (text.startsWith("<?", open)) {
                at = text.indexOf("?>", open);
            } else {
                return open;
            }
        }
    }

    private int lineAt(int place) {
        for (; counted < place; counted++) {
            char character = text.charAt(counted);
            if (character == '\n' || character == '\r' && text.charAt(counted + 1) != '\n') {
                line++;
            }
        }
        return line;
    }

    /** Indentation and end tags repeat throughout a file. */
    private String shared(String piece) {
        return Objects.requireNonNullElse(pieces.putIfAbsent(piece, piece), piece);
    }
}
