package org.staybolt.documents.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.staybolt.documents.layout.Surface.Face;
import org.staybolt.documents.layout.Surface.Stroke;
import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Trace;

/** Lays a report out as one long {@link Page}, to be cut into sheets. */
public final class PagePaper implements Paper {
    /** A heading, with its height on the page. */
    public record PlacedHeading(int level, String text, double y) {}

    private static final double[] SIZES = {2, 1.45, 1.25, 1};

    private static final double OVERLAP = 0.01;

    /** A table with no more rows than this, such as the lines to sign, stays on one sheet. */
    private static final int FEW_ROWS = 3;

    /** A picture takes this share of the width. A summary then has room for its picture on the first page. */
    private static final double PICTURE_SHARE = 0.85;

    private final Page page;
    private final DrawingStyle style;
    private final WorkingSetter working;
    private final double em;
    private final List<PlacedHeading> marks = new ArrayList<>();
    private final Map<String, Double> anchors = new HashMap<>();
    private List<Double> breaks = List.of();

    public PagePaper(Surface fonts, DrawingStyle style, double width) {
        page = new Page(fonts, width);
        this.style = style;
        working = new WorkingSetter(page, style, 0);
        em = style.em();
    }

    public Page page() {
        return page;
    }

    /** Gives the {@link Page#breaks}, by which the contents are then numbered. */
    public List<Double> cut(PaperSize size) {
        breaks = page.breaks(size.roomDown());
        return breaks;
    }

    public List<PlacedHeading> headings() {
        return marks;
    }

    @Override
    public void heading(int level, String text, String anchor) {
        page.y += level == 1 ? 0 : level < 4 ? 1.8 * em : em;
        marks.add(new PlacedHeading(level, text, page.y));
        anchors.put(anchor, page.y);
        page.keep(level < 4 ? 9 * em : 5 * em);
        page.paragraph(
                text,
                style.face().scaled(SIZES[level - 1]).inBold(),
                style.palette().ink(),
                0,
                page.width);
        if (level < 4) {
            page.y += 0.15 * em;
            page.rule(
                    0,
                    page.width,
                    level < 3 ? style.palette().ink() : style.palette().rule());
        }
        page.y += 0.35 * em;
    }

    private Face face(Tone tone) {
        return switch (tone) {
            case FAINT -> style.face().scaled(0.92);
            case STRONG, BAD -> style.face().inBold();
            default -> style.face();
        };
    }

    @Override
    public void paragraph(String text, Tone tone) {
        page.paragraph(text, face(tone), tone.colour(style.palette()), 0, page.width);
        page.y += 0.3 * em;
    }

    @Override
    public void banner(String text, Tone tone) {
        page.y += 0.7 * em;
        double top = page.y;
        int colour = tone.colour(style.palette());
        page.y += 0.6 * em;
        page.paragraph(text, style.face().scaled(1.2).inBold(), colour, em, page.width - em);
        double height = page.y + 0.6 * em - top;
        page.y = top;
        page.place(
                height,
                surface -> surface.line(Stroke.solid(colour, 1.5), true, Surface.box(0, top, page.width, height)));
        page.y += height + 0.7 * em;
    }

    @Override
    public void table(List<TableColumn> columns, List<List<Cell>> rows) {
        boolean headed = !columns.get(0).title().isEmpty();
        double top = page.y;
        if (headed) {
            page.keep(4 * em);
            titles(columns);
        }
        double height = page.y - top;
        rows.forEach(row -> row(columns, row));
        if (rows.size() <= FEW_ROWS) {
            double bottom = page.y;
            page.y = top;
            page.keep(Math.min(bottom - top, 12 * em));
            page.y = bottom;
        }
        if (headed) {
            page.runningHead(top, height, (surface, sheet) -> {
                PagePaper head = new PagePaper(page.fonts, style, page.width);
                head.page.y = sheet;
                head.titles(columns);
                head.page.paint(surface, sheet, sheet + height);
            });
        }
        page.y += 0.5 * em;
    }

    private void titles(List<TableColumn> columns) {
        row(
                columns,
                columns.stream()
                        .map(column -> Cell.of(column.title(), Tone.STRONG))
                        .toList());
    }

    private void row(List<TableColumn> columns, List<Cell> cells) {
        double top = page.y;
        double bottom = top + 1.5 * em;
        double left = 0;
        for (int i = 0; i < cells.size(); i++) {
            double right = left + columns.get(i).share() * page.width;
            page.y = top + 0.1 * em;
            cell(cells.get(i), columns.get(i).right(), left, right - (i + 1 < columns.size() ? em : 0));
            bottom = Math.max(bottom, page.y);
            left = right;
        }
        double line = bottom + 0.1 * em;
        page.y = top;
        page.place(
                line - top,
                surface -> surface.line(Stroke.solid(style.palette().rule(), 0.4), false, 0, line, page.width, line));
        page.y = line;
    }

    private void cell(Cell cell, boolean alignRight, double left, double right) {
        CheckResult check = cell.bar();
        double top = page.y + 0.08 * em;
        if (check != null) {
            page.place(1.3 * em, surface -> style.bar(surface, check, left, top, right - left));
        } else {
            Face face = face(cell.tone());
            double start = alignRight ? Math.max(left, right - page.fonts.width(cell.text(), face) - 0.01) : left;
            page.paragraph(cell.text(), face, cell.tone().colour(style.palette()), start, right);
        }
    }

    @Override
    public void drawing(Drawing drawing, double most) {
        double height = drawing.height(page.fonts, page.width, most * page.width);
        Viewport view = drawing.fit(page.fonts, 0, page.y + 0.4 * em, page.width, height);
        page.place(height + em, surface -> drawing.paint(surface, view, ""));
        page.y += height + em;
    }

    @Override
    public void legend() {
        double middle = page.y + 0.7 * em;
        // It overlaps what it explains, so that no sheet ends between the two.
        page.y -= OVERLAP;
        page.place(1.8 * em, surface -> style.legend(surface, 0, middle));
        page.y += 1.8 * em;
    }

    @Override
    public void working(Trace.Passage passage, PartResult part) {
        working.passage(passage, part);
    }

    @Override
    public void comparison(CheckResult check) {
        working.comparison(check);
    }

    @Override
    public void picture(Picture picture) {
        double top = page.y + 0.4 * em;
        double width = PICTURE_SHARE * page.width;
        double height = width * picture.height() / picture.width();
        // It reaches past the legend into the first line of the caption, and not to the next heading.
        page.keep(height + 3.3 * em);
        page.place(height + em, surface -> surface.picture(picture, (page.width - width) / 2, top, width, height));
        page.y += height + em;
    }

    @Override
    public void contents(List<Entry> entries) {
        for (Entry entry : entries) {
            Face face = entry.level() > 2 ? style.face().scaled(0.92) : style.face();
            double baseline = page.y + 1.05 * face.size();
            double left = entry.level() > 2 ? 1.5 * em : 0;
            double end = left + page.fonts.width(entry.text(), face) + em / 2;
            page.place(1.4 * face.size(), surface -> {
                double target = anchors.getOrDefault(entry.anchor(), 0.0);
                String number = Long.toString(
                        breaks.stream().filter(top -> top <= target).count());
                double start = page.width - surface.width(number, face);
                surface.line(
                        Stroke.solid(style.palette().rule(), 0.4),
                        false,
                        Math.min(end, start - em / 2),
                        baseline,
                        start - em / 2,
                        baseline);
                surface.text(number, start, baseline, face, style.palette().ink());
            });
            page.paragraph(entry.text(), face, style.palette().ink(), left, page.width - 3 * em);
        }
    }
}
