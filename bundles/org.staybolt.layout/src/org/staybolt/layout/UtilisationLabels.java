package org.staybolt.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.staybolt.layout.Surface.Stroke;
import org.staybolt.results.PartResult;
import org.staybolt.results.Verdict;

/** The utilisation in figures on each part of a drawing. A tag that would hide its part stands beside it on a leader. */
final class UtilisationLabels {
    /** Where to try a tag, in its own widths and heights from the middle of its part. */
    private static final double[] SHIFTS = {
        0, 0, 0, -1.2, 1.1, 0.6, -1.1, 0.6, 0, 1.2, 1.2, 0, -1.2, 0, 0, -2.2, 0, 2.2, 1.2, 1.7, -1.2, 1.7, 1.2, -1.7,
        -1.2, -1.7, 2, 0, -2, 0
    };

    private record Body(PartResult part, double[] points, Extent extent) {}

    private record Tag(Body body, Extent box) {}

    private final Surface fonts;
    private final DrawingStyle look;
    private final List<Tag> tags = new ArrayList<>();

    /** @param bodies each part's largest coloured area, the uppermost first */
    UtilisationLabels(List<Map.Entry<PartResult, double[]>> bodies, DrawingStyle look, Surface fonts) {
        this.fonts = fonts;
        this.look = look;
        List<Body> all = bodies.stream()
                .map(body -> new Body(body.getKey(), body.getValue(), new Extent(fonts).add(body.getValue())))
                .toList();
        List<Extent> taken = new ArrayList<>(
                all.stream().filter(this::isSmall).map(Body::extent).toList());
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
        return (extent.right - extent.left) * (extent.bottom - extent.top) < 7.5 * look.em() * look.em();
    }

    private Extent place(Body body, List<Extent> taken) {
        double width = fonts.width(UtilisationBand.tag(body.part()), face(body.part())) + 6;
        double height = 1.15 * look.em();
        double x = (body.extent().left + body.extent().right) / 2;
        double y = (body.extent().top + body.extent().bottom) / 2;
        if (!Drawing.inside(body.points(), x, y)) {
            double near = body.extent().top + 0.7 * height;
            double step = (body.extent().bottom - near) / 40;
            y = IntStream.range(0, 40)
                    .mapToDouble(i -> near + i * step)
                    .filter(down -> Drawing.inside(body.points(), x, down)
                            && Drawing.inside(body.points(), x, down + 0.25 * height))
                    .findFirst()
                    .orElse(near);
        }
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
            Extent body = tag.body().extent();
            double x = (tag.box().left + tag.box().right) / 2;
            double y = (tag.box().top + tag.box().bottom) / 2;
            double toX = 0.7 * Math.max(body.left, Math.min(body.right, x)) + 0.15 * (body.left + body.right);
            double toY = 0.7 * Math.max(body.top, Math.min(body.bottom, y)) + 0.15 * (body.top + body.bottom);
            if (!tag.box().overlaps(body)) {
                surface.line(Stroke.solid(palette.ink(), 1), false, x, y, toX, toY);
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
