package org.staybolt.documents.layout;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.staybolt.documents.layout.Surface.Face;

/** Sets running text, lists, tables and pictures on a {@link Page}, as the manual has them. */
public final class TextPage {
    /** @param link where a click on it leads, or empty */
    public record Run(String text, boolean bold, boolean italic, boolean code, String link) {}

    private record Word(String text, Face face, Run run, double width) {}

    private static final double LEFT = 16;
    private static final double[] HEADINGS = {1.7, 1.3, 1.1};
    private static final double WIDEST = 62;

    private final Page page;
    private final DrawingStyle style;
    private final double em;

    public TextPage(Surface fonts, DrawingStyle style, double width) {
        this.style = style;
        em = style.em();
        page = new Page(fonts, Math.min(width, WIDEST * em));
    }

    public Page page() {
        return page;
    }

    public void heading(int level, String text, String anchor) {
        page.y += level == 1 ? 0 : em;
        page.anchor(anchor);
        page.paragraph(
                text,
                style.face()
                        .scaled(HEADINGS[Math.min(level, HEADINGS.length) - 1])
                        .inBold(),
                style.palette().ink(),
                LEFT,
                page.width);
        page.y += 0.3 * em;
    }

    /** @param bullet stands to the left of an indented paragraph; may be empty */
    public void paragraph(List<Run> runs, int depth, String bullet) {
        double left = LEFT + 1.8 * em * depth;
        double top = page.y;
        page.paragraph(bullet, style.face(), style.palette().faint(), left - 1.6 * em, page.width);
        page.y = top;
        flow(words(runs), left, page.width);
        page.y += 0.5 * em;
    }

    public void code(String lines, int depth) {
        for (String line : lines.split("\n")) {
            double indent = 0.4 * em * (line.length() - line.stripLeading().length());
            page.paragraph(
                    line,
                    style.face().scaled(0.92),
                    style.palette().good(),
                    LEFT + 1.8 * em * (depth + 1) + indent,
                    page.width);
        }
        page.y += 0.6 * em;
    }

    public void picture(Picture picture) {
        double width = Math.min(picture.width(), page.width - LEFT);
        double height = width * picture.height() / picture.width();
        double top = page.y;
        page.place(height, surface -> surface.picture(picture, LEFT, top, width, height));
        page.y += height + em;
    }

    /** A column gets room for its longest word, and a share of the rest by the length of its text. */
    public void table(List<List<List<Run>>> rows) {
        List<List<List<Word>>> cells =
                rows.stream().map(row -> row.stream().map(this::words).toList()).toList();
        int count = cells.stream().mapToInt(List::size).max().orElse(0);
        double[] least = new double[count];
        double[] more = new double[count];
        for (List<List<Word>> row : cells) {
            for (int i = 0; i < row.size(); i++) {
                DoubleSummaryStatistics widths = unbroken(row.get(i)).stream()
                        .mapToDouble(TextPage::widthOf)
                        .summaryStatistics();
                least[i] = Math.max(least[i], widths.getMax() + em);
                more[i] = Math.max(more[i], widths.getSum() + em);
            }
        }
        double spare = page.width - LEFT - DoubleStream.of(least).sum();
        double share = Math.max(
                0,
                Math.min(
                        1,
                        spare
                                / Math.max(
                                        1,
                                        DoubleStream.of(more).sum()
                                                - DoubleStream.of(least).sum())));
        for (List<List<Word>> row : cells) {
            double top = page.y + 0.2 * em;
            double bottom = top;
            double left = LEFT;
            for (int i = 0; i < row.size(); i++) {
                double right = left + least[i] + share * (more[i] - least[i]);
                page.y = top;
                flow(row.get(i), left, right - em + 1);
                bottom = Math.max(bottom, page.y);
                left = right;
            }
            page.y = bottom + 0.2 * em;
            page.rule(LEFT, page.width, style.palette().rule());
        }
        page.y += 0.8 * em;
    }

    /** Each has the space that follows it. */
    private List<Word> words(List<Run> runs) {
        return runs.stream()
                .flatMap(run -> {
                    Face face = new Face(style.face().size(), run.bold(), run.italic());
                    return Stream.of(run.text().split("(?<= )"))
                            .map(text -> new Word(text, face, run, page.fonts.width(text, face)));
                })
                .toList();
    }
    /** A line is broken only after a space, and not where the style changes within a word. */
    private static List<List<Word>> unbroken(List<Word> words) {
        List<List<Word>> groups = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < words.size(); i++) {
            if (i == words.size() - 1 || words.get(i).text().endsWith(" ")) {
                groups.add(words.subList(start, i + 1));
                start = i + 1;
            }
        }
        return groups;
    }

    private static double widthOf(List<Word> words) {
        return words.stream().mapToDouble(Word::width).sum();
    }

    private void flow(List<Word> words, double left, double right) {
        double x = left;
        for (List<Word> group : unbroken(words)) {
            if (x > left && x + widthOf(group) > right) {
                x = left;
                page.y += 1.45 * em;
            }
            for (Word word : group) {
                place(word, x);
                x += word.width();
            }
        }
        page.y += 1.45 * em;
    }

    private void place(Word word, double x) {
        Palette palette = style.palette();
        Run run = word.run();
        double top = page.y;
        int colour = !run.link().isEmpty() ? palette.accent() : run.code() ? palette.good() : palette.ink();
        page.place(1.45 * em, surface -> surface.text(word.text(), x, top + 1.05 * em, word.face(), colour));
        if (!run.link().isEmpty()) {
            page.y += 1.45 * em;
            page.link(x, top, x + word.width(), run.link());
            page.y = top;
        }
    }
}
