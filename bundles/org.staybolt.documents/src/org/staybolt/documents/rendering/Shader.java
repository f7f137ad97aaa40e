package org.staybolt.documents.rendering;

import org.staybolt.documents.layout.Palette;
import org.staybolt.evaluation.sketches.Body;

/** Turns the three layers into colours: it lights each face, darkens the edges, and lays what is faint or shows through over the rest. */
final class Shader {
    /** These opacities and shades are shares of 256. */
    private static final int SCENERY = 120;

    private static final int SUGGESTED = 136;
    private static final int THROUGH = 128;
    private static final int SEAM = 168;
    private static final int OUTLINE = 100;

    /** In this light a face has the plain colour of its part. */
    private static final int PLAIN = 232;

    /** A larger step than these, in pixels of depth or in light, makes an edge within one piece. */
    private static final float STEP = 5;

    private static final int CREASE = 22;

    private final FrameBuffers buffers;
    private final int paper;
    private final int[] colours;
    private final int[] opacities;

    /** Each array has an entry for each piece. */
    Shader(MeshedScene meshed, RenderSettings settings, FrameBuffers buffers) {
        this.buffers = buffers;
        paper = settings.palette().paper();
        int[] ofBody = meshed.bodies.stream()
                .mapToInt(owner -> Palette.mix(
                        settings.colouring().of(owner.path(), owner.body()),
                        0x1E6FE8,
                        settings.selected().test(owner.path())
                                ? settings.colouring().showsThrough(owner.path()) ? 0.15 : 0.6
                                : 0))
                .toArray();
        colours = meshed.pieces.stream()
                .mapToInt(piece -> ofBody[piece.bodyNumber()])
                .toArray();
        opacities = meshed.pieces.stream()
                .mapToInt(piece ->
                        meshed.bodies.get(piece.bodyNumber()).body().kind() == Body.Kind.SCENERY ? SCENERY : SUGGESTED)
                .toArray();
    }

    void paint(int firstRow, int endRow) {
        DepthLayer solid = buffers.solid;
        DepthLayer faint = buffers.faint;
        DepthLayer through = buffers.through;
        for (int pixel = buffers.startOf(firstRow), end = buffers.startOf(endRow); pixel < end; pixel++) {
            int colour = solid.piece[pixel] == DepthLayer.NONE ? paper : lit(solid, pixel);
            if (faint.depth[pixel] > solid.depth[pixel] + 0.05f) {
                colour = blend(colour, lit(faint, pixel), opacities[faint.piece[pixel]]);
            }
            if (through.piece[pixel] != DepthLayer.NONE) {
                colour = blend(colour, lit(through, pixel), through.piece[pixel] == solid.piece[pixel] ? 256 : THROUGH);
            }
            buffers.pixels[pixel] = colour;
        }
    }

    private int lit(DepthLayer layer, int pixel) {
        int light = layer.light[pixel] == DepthLayer.CUT ? PLAIN * 3 / 4 : layer.light[pixel] & 0xFF;
        int width = buffers.width;
        boolean inside = pixel >= width && pixel < layer.piece.length - width;
        int edge = inside ? Math.min(edge(layer, pixel, 1), edge(layer, pixel, width)) : 256;
        int share = light * edge / PLAIN;
        int colour = colours[layer.piece[pixel]];
        return share <= 256 ? blend(0, colour, share) : blend(colour, 0xFFFFFF, 2 * (share - 256));
    }

    /** Returns how much of its light a pixel keeps, as a share of 256, by its two neighbours in one direction. */
    private static int edge(DepthLayer layer, int pixel, int step) {
        float[] depth = layer.depth;
        if (2 * depth[pixel] - depth[pixel - step] - depth[pixel + step] > STEP) {
            return OUTLINE;
        }
        return layer.piece[pixel] != layer.piece[pixel + step]
                        || Math.abs((layer.light[pixel] & 0xFF) - (layer.light[pixel + step] & 0xFF)) > CREASE
                ? SEAM
                : 256;
    }

    /** Mixes two colours as {@link Palette#mix} does, but in whole numbers, since it is done for every pixel. */
    private static int blend(int under, int over, int share) {
        int redAndBlue = (under & 0xFF00FF) * (256 - share) + (over & 0xFF00FF) * share;
        int green = (under & 0xFF00) * (256 - share) + (over & 0xFF00) * share;
        return redAndBlue >>> 8 & 0xFF00FF | green >>> 8 & 0xFF00;
    }
}
