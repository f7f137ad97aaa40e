package org.staybolt.documents.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.staybolt.documents.layout.Drawing;
import org.staybolt.documents.layout.Paper;
import org.staybolt.documents.layout.Picture;
import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Trace;

/** Keeps what is written on it, so that it can be measured, or given contents, before it goes on paper. */
final class RecordingPaper implements Paper {
    private final List<Consumer<Paper>> pieces = new ArrayList<>();
    private final List<Entry> headings = new ArrayList<>();

    List<Entry> headings() {
        return headings;
    }

    void copyTo(Paper paper) {
        pieces.forEach(piece -> piece.accept(paper));
    }

    @Override
    public void heading(int level, String text, String anchor) {
        String target = anchor.isEmpty() && level < 4 ? "chapter" + headings.size() : anchor;
        if (level < 4) {
            headings.add(new Entry(level, text, target));
        }
        pieces.add(paper -> paper.heading(level, text, target));
    }

    @Override
    public void contents(List<Entry> entries) {
        pieces.add(paper -> paper.contents(entries));
    }

    @Override
    public void paragraph(String text, Tone tone) {
        pieces.add(paper -> paper.paragraph(text, tone));
    }

    @Override
    public void banner(String text, Tone tone) {
        pieces.add(paper -> paper.banner(text, tone));
    }

    @Override
    public void table(List<TableColumn> columns, List<List<Cell>> rows) {
        pieces.add(paper -> paper.table(columns, rows));
    }

    @Override
    public void drawing(Drawing drawing, double most) {
        pieces.add(paper -> paper.drawing(drawing, most));
    }

    @Override
    public void picture(Picture picture) {
        pieces.add(paper -> paper.picture(picture));
    }

    @Override
    public void legend() {
        pieces.add(paper -> paper.legend());
    }

    @Override
    public void working(Trace.Passage passage, PartResult part) {
        pieces.add(paper -> paper.working(passage, part));
    }

    @Override
    public void comparison(CheckResult check) {
        pieces.add(paper -> paper.comparison(check));
    }
}
