package org.staybolt.documents.rendering;

import org.staybolt.solids.Axis;
import org.staybolt.solids.Placement;
import org.staybolt.solids.Vector;
import org.staybolt.solids.internal.Mesh;

/**
 * Draws pieces into some rows of a layer, by scan lines with a depth buffer. Where the cutting plane passes through a piece, a ray from
 * the plane crosses the rest of its surface an odd number of times, and there the cut face is drawn.
 */
final class Rasteriser {
    /** The light comes from the viewer's upper left. */
    private static final Vector LAMP = new Vector(0.12, 0.6, 0.79).unit();

    private enum Pass {
        WHOLE,
        CLIPPED,
        COUNT,
        CAP
    }

    private final Camera camera;
    private final Placement toView;
    private final int width;
    private final int height;
    private final int topRow;
    private final int firstRow;
    private final int endRow;
    private final boolean[] odd;

    /** What lies beyond the plane has a positive a x + b y + c z + d, in pixels. All are zero if there is no plane. */
    private float cutA;

    private float cutB;
    private float cutC;
    private float cutD;

    /** This holds the x, y, depth and light of each corner of the present piece. */
    private float[] corners = new float[0];

    private DepthLayer layer;
    private int number;
    private Pass pass = Pass.WHOLE;
    private float depthStep;
    private float lightStep;

    Rasteriser(Camera camera, FrameBuffers buffers, int firstRow, int endRow) {
        this.camera = camera;
        toView = new Placement(camera.target(), camera.right(), camera.up(), camera.eye()).inverse();
        width = buffers.width;
        height = buffers.height;
        topRow = buffers.top;
        odd = buffers.odd;
        layer = buffers.solid;
        this.firstRow = firstRow;
        this.endRow = endRow;
    }

    void cut(Axis axis, double at) {
        Vector seen = toView.direction(axis.direction());
        double side = seen.z() > 1e-9 ? 1 : -1;
        cutA = (float) (side * seen.x());
        cutB = (float) (-side * seen.y());
        cutC = (float) (side * seen.z());
        cutD = (float) (side * camera.scale() * (camera.target().dot(axis.direction()) - at)
                - cutA * width / 2.0
                - cutB * height / 2.0);
    }

    void draw(MeshedScene.Piece piece, int pieceNumber, DepthLayer into) {
        Vector centre = toView.point(piece.centre()).times(camera.scale());
        double radius = piece.radius() * camera.scale();
        double x = width / 2.0 + centre.x();
        double y = height / 2.0 - centre.y();
        double beyond = cutA == 0 && cutB == 0 && cutC == 0
                ? Double.NEGATIVE_INFINITY
                : cutA * x + cutB * y + cutC * centre.z() + cutD;
        if (Math.abs(centre.x()) - radius > width / 2.0
                || y + radius < firstRow
                || y - radius > endRow
                || beyond > radius) {
            return;
        }
        layer = into;
        number = pieceNumber;
        project(piece);
        if (beyond < -radius) {
            triangles(piece.mesh(), Pass.WHOLE);
        } else {
            nearPlane(piece.mesh());
        }
    }

    /** The ball round a long piece says little, so its corners decide whether the plane passes through it. */
    private void nearPlane(Mesh mesh) {
        int count = mesh.points().length / 3;
        int beyond = 0;
        for (int k = 0; k < 4 * count; k += 4) {
            beyond += cutA * corners[k] + cutB * corners[k + 1] + cutC * corners[k + 2] + cutD > 0 ? 1 : 0;
        }
        if (beyond < count) {
            triangles(mesh, beyond == 0 ? Pass.WHOLE : Pass.CLIPPED);
        }
        if (beyond > 0 && beyond < count && cutC > 1e-3) {
            triangles(mesh, Pass.COUNT);
            triangles(mesh, Pass.CAP);
        }
    }

    private void project(MeshedScene.Piece piece) {
        Placement seen = piece.placement().then(toView);
        float[] points = piece.mesh().points();
        float[] normals = piece.mesh().normals();
        if (corners.length < points.length / 3 * 4) {
            corners = new float[points.length / 3 * 4];
        }
        double scale = camera.scale();
        Vector across = seen.seen(Vector.X).times(scale);
        Vector down = seen.seen(Vector.Y).times(-scale);
        Vector near = seen.seen(Vector.Z);
        Vector lamp = seen.seen(LAMP);
        Vector origin = seen.origin().times(scale);
        for (int i = 0, k = 0; i < points.length; i += 3, k += 4) {
            corners[k] = (float) (width / 2.0 + origin.x() + dot(across, points, i));
            corners[k + 1] = (float) (height / 2.0 - origin.y() + dot(down, points, i));
            corners[k + 2] = (float) (origin.z() + scale * dot(near, points, i));
            corners[k + 3] =
                    (float) (118 + 96 * Math.max(-0.25, dot(lamp, normals, i)) + 38 * Math.abs(dot(near, normals, i)));
        }
    }

    private static double dot(Vector vector, float[] numbers, int at) {
        return vector.x() * numbers[at] + vector.y() * numbers[at + 1] + vector.z() * numbers[at + 2];
    }

    private void triangles(Mesh mesh, Pass kind) {
        pass = kind;
        int[] triangles = mesh.triangles();
        float[] at = corners;
        for (int i = 0; i < triangles.length; i += 3) {
            int a = 4 * triangles[i];
            int b = 4 * triangles[i + 1];
            int c = 4 * triangles[i + 2];
            float area = (at[b] - at[a]) * (at[c + 1] - at[a + 1]) - (at[c] - at[a]) * (at[b + 1] - at[a + 1]);
            // With y downward, a triangle that faces the viewer has a negative area.
            if (area < 0 || area > 0 && kind.compareTo(Pass.COUNT) >= 0) {
                sorted(a, b, c);
            }
        }
    }

    private void sorted(int a, int b, int c) {
        float[] at = corners;
        int low = at[a + 1] <= at[b + 1] ? a : b;
        int high = a + b - low;
        if (at[c + 1] < at[low + 1]) {
            fill(c, low, high);
        } else if (at[c + 1] < at[high + 1]) {
            fill(low, c, high);
        } else {
            fill(low, high, c);
        }
    }

    /** Returns the first pixel whose middle lies at or past a coordinate. */
    private static int first(float coordinate) {
        return (int) Math.ceil(coordinate - 0.5f);
    }

    /** Each edge is always followed from its upper end, so two triangles that share it leave no pixel out and none twice. */
    private void fill(int top, int middle, int bottom) {
        float[] at = corners;
        int from = Math.max(firstRow, first(at[top + 1]));
        int to = Math.min(endRow, first(at[bottom + 1]));
        if (from >= to) {
            return;
        }
        float tall = at[bottom + 1] - at[top + 1];
        float slope = (at[bottom] - at[top]) / tall;
        float depthDown = (at[bottom + 2] - at[top + 2]) / tall;
        float lightDown = (at[bottom + 3] - at[top + 3]) / tall;
        float upper = at[middle + 1] - at[top + 1];
        float widest = at[middle] - at[top] - upper * slope;
        float inverse = Math.abs(widest) < 1e-3f ? 0 : 1 / widest;
        depthStep = (at[middle + 2] - at[top + 2] - upper * depthDown) * inverse;
        lightStep = (at[middle + 3] - at[top + 3] - upper * lightDown) * inverse;
        float upperSlope = (at[middle] - at[top]) / upper;
        float lowerSlope = (at[bottom] - at[middle]) / (at[bottom + 1] - at[middle + 1]);
        for (int row = from; row < to; row++) {
            float y = row + 0.5f;
            float down = y - at[top + 1];
            float one = at[top] + down * slope;
            float other =
                    y < at[middle + 1] ? at[top] + down * upperSlope : at[middle] + (y - at[middle + 1]) * lowerSlope;
            int left = Math.max(0, first(one < other ? one : other));
            int right = Math.min(width, first(one < other ? other : one));
            if (left < right) {
                float along = left + 0.5f - one;
                span(
                        row,
                        left,
                        right,
                        at[top + 2] + down * depthDown + along * depthStep,
                        at[top + 3] + down * lightDown + along * lightStep);
            }
        }
    }

    private void span(int row, int left, int right, float firstDepth, float firstLight) {
        float[] depths = layer.depth;
        int start = (row - topRow) * width + left;
        for (int i = 0; i < right - left; i++) {
            float depth = firstDepth + i * depthStep;
            if (pass != Pass.WHOLE
                    && !isDrawn(start + i, cutA * (left + i + 0.5f) + cutB * (row + 0.5f) + cutD, depth)) {
                continue;
            }
            if (depth > depths[start + i]) {
                put(start + i, depth, (byte) (firstLight + i * lightStep));
            }
        }
    }

    /** Does the work of the passes that cut, and tells whether the pixel is to be drawn as usual. */
    private boolean isDrawn(int pixel, float plane, float depth) {
        boolean kept = plane + cutC * depth <= 0;
        if (pass == Pass.COUNT) {
            odd[pixel] ^= kept;
        } else if (pass == Pass.CAP && odd[pixel]) {
            odd[pixel] = false;
            if (-plane / cutC > layer.depth[pixel]) {
                put(pixel, -plane / cutC, DepthLayer.CUT);
            }
        }
        return kept && pass == Pass.CLIPPED;
    }

    private void put(int pixel, float depth, byte light) {
        layer.depth[pixel] = depth;
        layer.piece[pixel] = number;
        layer.light[pixel] = light;
    }
}
