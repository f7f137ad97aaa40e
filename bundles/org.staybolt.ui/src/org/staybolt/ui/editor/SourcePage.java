package org.staybolt.ui.editor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.Bullet;
import org.eclipse.swt.custom.LineStyleEvent;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.widgets.Composite;
import org.staybolt.editing.Content;
import org.staybolt.layout.Palette;
import org.staybolt.layout.UtilisationBand;
import org.staybolt.ui.widgets.Theme;

/** The XML, to read and to edit. An edit reaches the document after a short pause, as one step to undo. */
final class SourcePage {
    private static final int PAUSE = 500;
    private static final Pattern TOKEN = Pattern.compile("(</?[\\w:?]+|[/?]?>)|(\"[^\"]*\"|'[^']*')");

    final StyledText text;

    private final EditorState editing;
    private final Runnable commit = this::commit;
    private final TreeMap<Integer, Integer> comments = new TreeMap<>();
    private boolean showing;
    private boolean pending;

    SourcePage(Composite parent, EditorState editing) {
        this.editing = editing;
        text = Theme.onPaper(new StyledText(parent, SWT.V_SCROLL | SWT.H_SCROLL));
        text.setFont(JFaceResources.getTextFont());
        text.addLineStyleListener(this::style);
        text.addLineBackgroundListener(event -> {
            if (text.getLineAtOffset(event.lineOffset) + 1 == faultyLine()) {
                event.lineBackground = Theme.colour(Theme.palette().of(UtilisationBand.UNKNOWN));
            }
        });
        text.addModifyListener(event -> {
            findComments();
            if (!showing) {
                pending = true;
                text.getDisplay().timerExec(PAUSE, commit);
                editing.setTyping(text, true);
            }
        });
        editing.onCommit(text, commit);
        editing.listen(text, news -> {
            if (text.isVisible() && (news == EditorState.News.TEXT || news == EditorState.News.STRUCTURE)) {
                refresh();
            }
        });
    }

    private int faultyLine() {
        return editing.document.content() instanceof Content.Broken broken
                ? broken.fault().line()
                : 0;
    }

    private void commit() {
        if (pending && !text.isDisposed()) {
            pending = false;
            editing.document.replaceText(text.getText());
            editing.setTyping(text, false);
        }
    }

    /** Replaces only what differs, so that the view stays where it is. */
    void refresh() {
        Content content = editing.document.content();
        text.setEditable(
                !(content instanceof Content.Broken broken && broken.fault().isNewer()));
        String now = content.text();
        if (!pending && !now.equals(text.getText())) {
            int top = text.getTopPixel();
            int differs = Arrays.mismatch(now.toCharArray(), text.getText().toCharArray());
            showing = true;
            text.setText(now);
            showing = false;
            text.setTopPixel(top);
            text.setCaretOffset(text.getOffsetAtLine(text.getLineAtOffset(Math.min(differs, now.length()))));
        }
        text.redraw();
    }

    void goTo(int line) {
        int index = Math.max(0, Math.min(text.getLineCount(), line) - 1);
        text.setSelection(text.getOffsetAtLine(index));
        text.setTopIndex(Math.max(0, index - 8));
        text.setFocus();
    }

    private void findComments() {
        comments.clear();
        String all = text.getText();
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

        int digits = Integer.toString(text.getLineCount()).length();
        StyleRange margin = new StyleRange(0, 0, Theme.colour(palette.faint()), null);
        margin.metrics = new GlyphMetrics(
                0, 0, (int) ((digits + 2.5) * 0.62 * Theme.face().size()));
        event.bullet = new Bullet(org.eclipse.swt.custom.ST.BULLET_NUMBER, margin);
        event.bulletIndex = text.getLineAtOffset(event.lineOffset);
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
