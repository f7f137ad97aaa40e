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

    private record Body(PartResult part, double x, double y, Extent extent) {}

    private record Tag(Body body, Extent box) {}

    private final Surface fonts;
    private final DrawingStyle look;
    private final List<Tag> tags = new ArrayList<>();

    UtilisationLabels(List<TagAnchors.Anchor> anchors, Viewport view, DrawingStyle look, Surface fonts) {
        this.fonts = fonts;
        this.look = look;
        List<Body> all = anchors.stream()
                .map(anchor -> new Body(
                        anchor.part(),
                        view.across(anchor.x()),
                        view.down(anchor.y()),
                        new Extent(fonts).add(view.points(anchor.shape()))))
                .toList();
        // A tag keeps clear of a small part, and of the point on a thin one.
        List<Extent> taken = new ArrayList<>(all.stream()
                .filter(this::isSmall)
                .map(body -> new Extent(fonts).add(body.x() - 2, body.y() - 2, body.x() + 2, body.y() + 2))
                .toList());
        for (Body body : all) {
            Extent box = place(body, taken);
            taken.add(box);
            tags.add(new Tag(body, box));
        }
    }

    private Surface.Face face(PartResult part) {
        Surface.Face small = look.face().scaled(0.82);
        return part.ownVerdict() == Verdict.PASS ? small : small.inBold();
    }

    private boolean isSmall(Body body) {
        Extent extent = body.extent();
        return Math.min(extent.right - extent.left, extent.bottom - extent.top) < 2.5 * look.em();
    }

    private Extent place(Body body, List<Extent> taken) {
        double width = fonts.width(UtilisationBand.tag(body.part()), face(body.part())) + 6;
        double height = 1.15 * look.em();
        double x = body.x();
        double y = body.y();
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
        Palette palette = look.palette();
        for (Tag tag : tags) {
            Body body = tag.body();
            if (!tag.box().holds(body.x(), body.y())) {
                surface.line(
                        Stroke.solid(palette.ink(), 1),
                        false,
                        (tag.box().left + tag.box().right) / 2,
                        (tag.box().top + tag.box().bottom) / 2,
                        body.x(),
                        body.y());
            }
        }
        for (Tag tag : tags) {
            PartResult part = tag.body().part();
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
                    tag.box().bottom - 0.28 * look.em(),
                    face(part),
                    colour);
        }
    }

    Optional<String> partAt(double x, double y) {
        return tags.stream()
                .filter(tag -> tag.box().holds(x, y))
                .map(tag -> tag.body().part().path())
                .findFirst();
    }
}
