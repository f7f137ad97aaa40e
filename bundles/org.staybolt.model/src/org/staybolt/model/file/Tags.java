package org.staybolt.model.file;

/**
 * Finds the exact place of each tag, which an XML parser does not tell. It follows behind the parser, and so sees only
 * text that is known to be well-formed.
 */
final class Tags {
    private final String text;
    private int at;
    private int line = 1;
    private int counted;

    /** Where the text starts that belongs to no element yet. */
    private int claimed;

    private int tagStart;

    Tags(String text) {
        this.text = text;
    }

    /** Passes the next start tag. Its lead stays open until {@link #claimLead}. */
    Layout startTag() {
        tagStart = nextTag();
        Layout layout = new Layout();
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

    private boolean passAttribute(Layout layout) {
        int start = at;
        while ("\"'>".indexOf(text.charAt(at)) < 0) {
            at++;
        }
        char quote = text.charAt(at);
        if (quote == '>') {
            return false;
        }
        int valueStart = at;
        at = text.indexOf(quote, valueStart + 1);
        String name = text.substring(start, text.indexOf('=', start)).strip();
        layout.attributes.put(
                name,
                new Layout.Attribute(start - tagStart, valueStart - tagStart, at + 1 - tagStart, lineAt(valueStart)));
        return true;
    }

    void claimLead(Layout layout) {
        layout.lead = text.substring(claimed, tagStart);
        claimed = at;
    }

    void endTag(Layout layout) {
        if (!layout.startTag.endsWith("/>")) {
            at = text.indexOf('>', nextTag()) + 1;
        }
    }

    void claimRest(Layout layout) {
        layout.rest = text.substring(claimed, at);
        claimed = at;
    }

    /** What follows the root element. */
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
}
