package org.staybolt.ui.editor.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.LineStyleEvent;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.staybolt.documents.layout.Palette;
import org.staybolt.ui.widgets.Theme;

/** Colours the tags, values and comments of the lines that are on view. */
final class XmlColours {
    private static final Pattern TOKEN = Pattern.compile("(</?[\\w:?]+|[/?]?>)|(\"[^\"]*\"|'[^']*')");

    private final TreeMap<Integer, Integer> comments = new TreeMap<>();

    XmlColours(StyledText text) {

        text.addLineStyleListener(this::style);
    }

    /** Finds the comments again, and must be called after each change of the text. */
    void findComments(String all) {
        comments.clear();

        for (int start = all.indexOf("<!--"); start >= 0; ) {
            int close = all.indexOf("-->", start);
            int end = close < 0 ? all.length() : close + 3;
            comments.put(start, end);
            start = all.indexOf("<!--", end);
        }
    }

    private void style(LineStyleEvent event) {
        Palette palette = Theme.palette();
        List<StyleRange> ranges = new ArrayList<>();
        int end = event.lineOffset + event.lineText.length();
        int at = event.lineOffset;
        for (Map.Entry<Integer, Integer> comment : comments.subMap(
                        Objects.requireNonNullElse(comments.floorKey(at), at), end)
                .entrySet()) {
            if (comment.getValue() > at) {
                int from = Math.max(at, comment.getKey());
                tokens(event, at, from, ranges);
                at = Math.min(end, comment.getValue());
                ranges.add(new StyleRange(from, at - from, Theme.colour(palette.faint()), null, SWT.ITALIC));
            }
        }
        tokens(event, at, end, ranges);
        event.styles = ranges.toArray(StyleRange[]::new);
    }

    private static void tokens(LineStyleEvent line, int from, int to, List<StyleRange> ranges) {
        Matcher token = TOKEN.matcher(line.lineText).region(from - line.lineOffset, to - line.lineOffset);
        while (token.find()) {
            int colour = token.group(1) == null
                    ? Theme.palette().good()
                    : Theme.palette().accent();
            ranges.add(new StyleRange(
                    line.lineOffset + token.start(), token.end() - token.start(), Theme.colour(colour), null));
        }
    }
}
