package org.staybolt.documents.rendering;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.documents.layout.Picture;
import org.staybolt.evaluation.sketches.Body;

/** Makes pictures of a stage, in bands on all cores, and tells what lies at a pixel of the last. Use it from one thread. */
public final class Renderer {
    private static final int MOST_BANDS = 8;

    /** While the view turns, a piece that was hidden is tried in one picture of this many. */
    static final int TURNS = 4;

    private final Stage stage;
    private final Map<Integer, Buffers> memory = new HashMap<>();
    private Buffers last = new Buffers(0, 0);
    private int fineness = 1;
    private @Nullable Shot lastShot;
    private int turn;

    public Renderer(Stage stage) {
        this.stage = stage;
    }

    /**
     * The pixels of a picture that is not smoothed are used again for the next.
     *
     * @param smooth whether it is drawn twice as large and then reduced, which takes about three times as long
     */
    public Picture render(Shot shot, int width, int height, boolean smooth) {
        return render(shot, width, height, smooth, piece -> true);
    }

    /**
     * The next picture of a view that is being turned. Most triangles are in tubes and stays that nobody sees, so a piece that comes into sight
     * may be a few pictures late. What fails or is selected is never late.
     */
    public Picture turned(Shot shot, int width, int height) {
        boolean[] seen = new boolean[stage.pieces.size()];
        for (int piece : last.solid.piece) {
            if (piece != Layer.NONE) {
                seen[piece] = true;
            }
        }
        turn = (turn + 1) % TURNS;
        return render(shot, width, height, false, piece -> seen[piece] || piece % TURNS == turn);
    }

    private Picture render(Shot shot, int width, int height, boolean smooth, IntPredicate tried) {
        fineness = smooth ? 2 : 1;
        Buffers known = memory.get(fineness);
        Buffers buffers = known != null && known.width == fineness * width && known.height == fineness * height
                ? known
                : new Buffers(fineness * width, fineness * height);
        memory.put(fineness, buffers);
        last = buffers;
        lastShot = shot;
        Camera camera = shot.camera().zoomed(fineness, 0, 0);
        int bands = Math.min(MOST_BANDS, Runtime.getRuntime().availableProcessors());
        OptionalDouble plane = shot.cut().stream()
                .mapToDouble(cut -> cut.at().orElseGet(() -> stage.middle(cut.axis())))
                .findFirst();
        IntStream.range(0, bands)
                .parallel()
                .forEach(band -> draw(
                        shot,
                        camera,
                        plane,
                        tried,
                        band * buffers.height / bands,
                        (band + 1) * buffers.height / bands));
        Painter painter = new Painter(stage, shot, buffers);
        IntStream.range(0, bands)
                .parallel()
                .forEach(band -> painter.paint(band * buffers.height / bands, (band + 1) * buffers.height / bands));
        return new Picture(width, height, smooth ? halved(buffers) : buffers.pixels);
    }

    private void draw(Shot shot, Camera camera, OptionalDouble plane, IntPredicate tried, int firstRow, int endRow) {
        Buffers buffers = last;
        Stream.of(buffers.solid, buffers.faint, buffers.through)
                .forEach(layer -> layer.clear(firstRow * buffers.width, endRow * buffers.width));
        Rasteriser rasteriser = new Rasteriser(camera, buffers, firstRow, endRow);
        shot.cut().ifPresent(cut -> rasteriser.cut(cut.axis(), plane.orElseThrow()));
        List<List<Layer>> layers =
                stage.roles.stream().map(role -> layers(role, shot, buffers)).toList();
        for (int i = 0; i < stage.pieces.size(); i++) {
            Stage.Piece piece = stage.pieces.get(i);
            for (Layer layer : layers.get(piece.role())) {
                if (layer != buffers.solid || tried.test(i)) {
                    rasteriser.draw(piece, i, layer);
                }
            }
        }
    }

    private static List<Layer> layers(Stage.Role role, Shot shot, Buffers buffers) {
        Body.Kind kind = role.body().kind();
        Layer own = kind == Body.Kind.SCENERY || kind == Body.Kind.SUGGESTED ? buffers.faint : buffers.solid;
        boolean through = kind != Body.Kind.SCENERY
                && (shot.colouring().showsThrough(role.path())
                        || shot.selected().test(role.path()));
        return !shot.shown().test(role.path()) ? List.of() : through ? List.of(own, buffers.through) : List.of(own);
    }

    private static int[] halved(Buffers buffers) {
        int width = buffers.width / 2;
        int[] fine = buffers.pixels;
        int[] pixels = new int[fine.length / 4];
        Arrays.parallelSetAll(pixels, i -> {
            int at = 2 * (i / width * buffers.width + i % width);
            return mean(mean(fine[at], fine[at + 1]), mean(fine[at + buffers.width], fine[at + buffers.width + 1]));
        });
        return pixels;
    }

    private static int mean(int one, int other) {
        return (one & other) + (((one ^ other) & 0xFEFEFE) >> 1);
    }

    /** The path of the part at a pixel of the last picture: one that fails, else the nearest, and scenery only if there is no other. */
    public Optional<String> partAt(int x, int y) {
        Shot shot = lastShot;
        if (shot == null || x < 0 || y < 0 || fineness * x >= last.width || fineness * y >= last.height) {
            return Optional.empty();
        }
        int pixel = fineness * (y * last.width + x);
        Optional<Stage.Role> faint = roleAt(last.faint, pixel);
        return roleAt(last.through, pixel)
                .filter(role -> shot.colouring().showsThrough(role.path()))
                .or(() -> faint.filter(role ->
                        role.body().kind() == Body.Kind.SUGGESTED && last.faint.depth[pixel] > last.solid.depth[pixel]))
                .or(() -> roleAt(last.solid, pixel))
                .or(() -> faint)
                .map(Stage.Role::path);
    }

    private Optional<Stage.Role> roleAt(Layer layer, int pixel) {
        return layer.piece[pixel] == Layer.NONE
                ? Optional.empty()
                : Optional.of(
                        stage.roles.get(stage.pieces.get(layer.piece[pixel]).role()));
    }
}
