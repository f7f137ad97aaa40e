package org.staybolt.documents.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.staybolt.documents.layout.Surface.Stroke;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Verdict;

/** The utilisation in figures on each part of a drawing. A tag that would hide its part stands beside it on a leader. */
final class UtilisationLabels {
    /** A tag is tried at these offsets from the middle of its part, in its own widths and heights. */
    private static final double[] SHIFTS = {
        0, 0, 0, -1.2, 1.1, 0.6, -1.1, 0.6, 0, 1.2, 1.2, 0, -1.2, 0, 0, -2.2, 0, 2.2, 1.2, 1.7, -1.2, 1.7, 1.2, -1.7,
        -1.2, -1.7, 2, 0, -2, 0
    };

    private record TaggedPart(PartResult part, double x, double y, Extent extent) {}

    private record Tag(TaggedPart tagged, Extent box) {}

    private final Surface fonts;
    private final DrawingStyle style;
    private final List<Tag> tags = new ArrayList<>();

    UtilisationLabels(List<TagAnchors.Anchor> anchors, Viewport view, DrawingStyle style, Surface fonts) {
        this.fonts = fonts;
        this.style = style;
        List<TaggedPart> all = anchors.stream()
                .map(anchor -> new TaggedPart(
                        anchor.part(),
                        view.across(anchor.x()),
                        view.down(anchor.y()),
                        new Extent(fonts).add(view.points(anchor.shape()))))
                .toList();
        // A tag keeps clear of a small part, and of the point on a thin one.
        List<Extent> taken = new ArrayList<>(all.stream()
                .filter(this::isSmall)
                .map(tagged -> new Extent(fonts).add(tagged.x() - 2, tagged.y() - 2, tagged.x() + 2, tagged.y() + 2))
                .toList());
        for (TaggedPart tagged : all) {
            Extent box = place(tagged, taken);
            taken.add(box);
            tags.add(new Tag(tagged, box));
        }
    }

    private Surface.Face face(PartResult part) {
        Surface.Face small = style.face().scaled(0.82);
        return part.ownVerdict() == Verdict.PASS ? small : small.inBold();
    }

    private boolean isSmall(TaggedPart tagged) {
        Extent extent = tagged.extent();
        return Math.min(extent.right - extent.left, extent.bottom - extent.top) < 2.5 * style.em();
    }

    private Extent place(TaggedPart tagged, List<Extent> taken) {
        double width = fonts.width(UtilisationBand.tag(tagged.part()), face(tagged.part())) + 6;
        double height = 1.15 * style.em();
        double x = tagged.x();
        double y = tagged.y();
        for (int i = 0; ; i += 2) {
            double left = x + (SHIFTS[i] - 0.5) * width;
            double top = y + (SHIFTS[i + 1] - 0.5) * height;
            Extent box = new Extent(fonts).add(left, top, left + width, top + height);
            if (i + 2 == SHIFTS.length || taken.stream().noneMatch(box::overlaps)) {
                return box;
            }
        }
    }

    void paint(Surface surface) {
        Palette palette = style.palette();
        for (Tag tag : tags) {
            TaggedPart tagged = tag.tagged();
            if (!tag.box().holds(tagged.x(), tagged.y())) {
                surface.line(
                        Stroke.solid(palette.ink(), 1),
                        false,
                        (tag.box().left + tag.box().right) / 2,
                        (tag.box().top + tag.box().bottom) / 2,
                        tagged.x(),
                        tagged.y());
            }
        }
        for (Tag tag : tags) {
            PartResult part = tag.tagged().part();
            boolean sound = part.ownVerdict() == Verdict.PASS;
            int colour = sound ? palette.ink() : palette.of(part.failsItself() ? Verdict.FAIL : part.ownVerdict());
            surface.fill(tag.box().box(), palette.paper());
            surface.line(
                    sound ? Stroke.solid(palette.faint(), 0.7) : Stroke.solid(colour, 1.5),
                    true,
                    tag.box().box());
            surface.text(
                    UtilisationBand.tag(part),
                    tag.box().left + 3,
                    tag.box().bottom - 0.28 * style.em(),
                    face(part),
                    colour);
        }
    }

    Optional<String> partAt(double x, double y) {
        return tags.stream()
                .filter(tag -> tag.box().holds(x, y))
                .map(tag -> tag.tagged().part().path())
                .findFirst();
    }
}
