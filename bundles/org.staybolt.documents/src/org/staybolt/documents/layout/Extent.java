package org.staybolt.documents.layout;

/** A surface that paints nothing and measures what would be painted. */
final class Extent implements Surface {
    double left = Double.POSITIVE_INFINITY;
    double top = Double.POSITIVE_INFINITY;
    double right = Double.NEGATIVE_INFINITY;
    double bottom = Double.NEGATIVE_INFINITY;

    private final Surface fonts;

    Extent(Surface fonts) {
        this.fonts = fonts;
    }

    Extent add(double... points) {
        return addAround(points, 0);
    }

    /** Adds points, each with a margin on all sides. */
    Extent addAround(double[] points, double margin) {
        for (int i = 0; i < points.length; i += 2) {
            left = Math.min(left, points[i] - margin);
            right = Math.max(right, points[i] + margin);
            top = Math.min(top, points[i + 1] - margin);
            bottom = Math.max(bottom, points[i + 1] + margin);
        }
        return this;
    }

    /** Tells whether another lies inside this one and touches none of its sides. */
    boolean surrounds(Extent other) {
        return left < other.left && other.right < right && top < other.top && other.bottom < bottom;
    }

    boolean overlaps(Extent other) {
        return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
    }

    boolean holds(double x, double y) {
        return x >= left && x <= right && y >= top && y <= bottom;
    }

    double[] box() {
        return Surface.box(left, top, right - left, bottom - top);
    }

    @Override
    public void fill(double[] points, int colour) {
        add(points);
    }

    @Override
    public void line(Stroke stroke, boolean closed, double... points) {
        add(points);
    }

    @Override
    public void text(String text, double x, double baseline, Face face, int colour) {
        add(x, baseline - face.size(), x + width(text, face), baseline + 0.25 * face.size());
    }

    @Override
    public double width(String text, Face face) {
        return fonts.width(text, face);
    }
}
