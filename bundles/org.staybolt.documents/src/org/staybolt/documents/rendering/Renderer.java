package org.staybolt.documents.rendering;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.documents.layout.Picture;
import org.staybolt.evaluation.sketches.Body;

/** Makes pictures of a scene, in bands on all cores, and tells what lies at a pixel of the last. Use it from one thread. */
public final class Renderer {
    private static final int MOST_BANDS = 8;
    private static final int MOST_STRIPS_AT_ONCE = 2;

    /** A strip has this many rows before it is reduced. The number must be even. */
    private static final int STRIP = 96;

    /** While the view turns, a piece that was hidden is tried in one picture of this many. */
    static final int TURNS = 4;

    private final MeshedScene meshed;
    private final Map<Integer, FrameBuffers> memory = new HashMap<>();
    private FrameBuffers last = new FrameBuffers(0, 0, 0);
    private int fineness = 1;
    private @Nullable RenderSettings lastSettings;
    private int turn;

    public Renderer(MeshedScene meshed) {
        this.meshed = meshed;
    }

    /**
     * The pixels of a picture that is not smoothed are used again for the next.
     *
     * @param smooth whether it is drawn twice as large and then reduced, which takes about three times as long
     */
    public Picture render(RenderSettings settings, int width, int height, boolean smooth) {
        return render(settings, width, height, smooth, piece -> true);
    }

    /**
     * Renders the next picture of a view that is being turned. Most triangles are in tubes and stays that nobody sees, so a piece that comes into sight
     * may be a few pictures late. What fails or is selected is never late.
     */
    public Picture turned(RenderSettings settings, int width, int height) {
        boolean[] seen = new boolean[meshed.pieces.size()];
        for (int piece : last.solid.piece) {
            if (piece != DepthLayer.NONE) {
                seen[piece] = true;
            }
        }
        turn = (turn + 1) % TURNS;
        return render(settings, width, height, false, piece -> seen[piece] || piece % TURNS == turn);
    }

    private Picture render(RenderSettings settings, int width, int height, boolean smooth, IntPredicate tried) {
        fineness = smooth ? 2 : 1;
        FrameBuffers known = memory.get(fineness);
        FrameBuffers buffers = known != null && known.width == fineness * width && known.height == fineness * height
                ? known
                : new FrameBuffers(fineness * width, fineness * height, fineness * height);
        memory.put(fineness, buffers);
        last = buffers;
        lastSettings = settings;
        Camera camera = settings.camera().zoomed(fineness, 0, 0);
        int bands = Math.min(MOST_BANDS, Runtime.getRuntime().availableProcessors());
        OptionalDouble plane = cuttingPlane(settings);
        IntStream.range(0, bands)
                .parallel()
                .forEach(band -> draw(
                        buffers,
                        settings,
                        camera,
                        plane,
                        tried,
                        band * buffers.height / bands,
                        (band + 1) * buffers.height / bands));
        Shader shader = new Shader(meshed, settings, buffers);
        IntStream.range(0, bands)
                .parallel()
                .forEach(band -> shader.paint(band * buffers.height / bands, (band + 1) * buffers.height / bands));
        return new Picture(width, height, smooth ? halved(buffers, bands) : buffers.pixels);
    }

    /**
     * Makes the pixels of one smoothed picture, in strips, so that it needs a fraction of the memory. No part can be picked in it.
     */
    int[] renderInStrips(RenderSettings settings, int width, int height) {
        int[] pixels = new int[width * height];
        Camera camera = settings.camera().zoomed(2, 0, 0);
        OptionalDouble plane = cuttingPlane(settings);
        // A pixel is shaded by its neighbours, so a strip is drawn with one more row on each side.
        int rows = Math.min(2 * height, STRIP + 2);
        int workers = Math.min(MOST_STRIPS_AT_ONCE, Runtime.getRuntime().availableProcessors());
        AtomicInteger next = new AtomicInteger();
        IntStream.range(0, workers).parallel().forEach(worker -> {
            FrameBuffers buffers = new FrameBuffers(2 * width, 2 * height, rows);
            Shader shader = new Shader(meshed, settings, buffers);
            for (int first = next.getAndAdd(STRIP); first < buffers.height; first = next.getAndAdd(STRIP)) {
                int end = Math.min(first + STRIP, buffers.height);
                buffers.top = Math.max(0, Math.min(first - 1, buffers.height - rows));
                draw(buffers, settings, camera, plane, piece -> true, buffers.top, buffers.top + rows);
                shader.paint(first, end);
                buffers.halveInto(pixels, first, end);
            }
        });
        return pixels;
    }

    private OptionalDouble cuttingPlane(RenderSettings settings) {
        return settings.cut().stream()
                .mapToDouble(cut -> cut.at().orElseGet(() -> meshed.middle(cut.axis())))
                .findFirst();
    }

    private void draw(
            FrameBuffers buffers,
            RenderSettings settings,
            Camera camera,
            OptionalDouble plane,
            IntPredicate tried,
            int firstRow,
            int endRow) {
        Stream.of(buffers.solid, buffers.faint, buffers.through)
                .forEach(layer -> layer.clear(buffers.startOf(firstRow), buffers.startOf(endRow)));
        Rasteriser rasteriser = new Rasteriser(camera, buffers, firstRow, endRow);
        settings.cut().ifPresent(cut -> rasteriser.cut(cut.axis(), plane.orElseThrow()));
        List<List<DepthLayer>> layers = meshed.bodies.stream()
                .map(owner -> layers(owner, settings, buffers))
                .toList();
        for (int i = 0; i < meshed.pieces.size(); i++) {
            MeshedScene.Piece piece = meshed.pieces.get(i);
            for (DepthLayer layer : layers.get(piece.bodyNumber())) {
                if (layer != buffers.solid || tried.test(i)) {
                    rasteriser.draw(piece, i, layer);
                }
            }
        }
    }

    private static List<DepthLayer> layers(MeshedScene.PartBody owner, RenderSettings settings, FrameBuffers buffers) {
        Body.Kind kind = owner.body().kind();
        DepthLayer own = kind == Body.Kind.SCENERY || kind == Body.Kind.SUGGESTED ? buffers.faint : buffers.solid;
        boolean through = kind != Body.Kind.SCENERY
                && (settings.colouring().showsThrough(owner.path())
                        || settings.selected().test(owner.path()));
        return !settings.shown().test(owner.path())
                ? List.of()
                : through ? List.of(own, buffers.through) : List.of(own);
    }

    private static int[] halved(FrameBuffers buffers, int bands) {
        int[] pixels = new int[buffers.pixels.length / 4];
        int rows = buffers.height / 2;
        IntStream.range(0, bands)
                .parallel()
                .forEach(band -> buffers.halveInto(pixels, band * rows / bands * 2, (band + 1) * rows / bands * 2));
        return pixels;
    }

    /** Returns the path of the part at a pixel of the last picture: one that fails, else the nearest, and scenery only if there is no other. */
    public Optional<String> partAt(int x, int y) {
        RenderSettings settings = lastSettings;
        if (settings == null || x < 0 || y < 0 || fineness * x >= last.width || fineness * y >= last.height) {
            return Optional.empty();
        }
        int pixel = fineness * (y * last.width + x);
        Optional<MeshedScene.PartBody> faint = bodyAt(last.faint, pixel);
        return bodyAt(last.through, pixel)
                .filter(owner -> settings.colouring().showsThrough(owner.path()))
                .or(() -> faint.filter(owner -> owner.body().kind() == Body.Kind.SUGGESTED
                        && last.faint.depth[pixel] > last.solid.depth[pixel]))
                .or(() -> bodyAt(last.solid, pixel))
                .or(() -> faint)
                .map(MeshedScene.PartBody::path);
    }

    private Optional<MeshedScene.PartBody> bodyAt(DepthLayer layer, int pixel) {
        return layer.piece[pixel] == DepthLayer.NONE
                ? Optional.empty()
                : Optional.of(
                        meshed.bodies.get(meshed.pieces.get(layer.piece[pixel]).bodyNumber()));
    }
}
