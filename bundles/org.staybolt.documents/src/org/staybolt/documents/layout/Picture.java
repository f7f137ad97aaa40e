package org.staybolt.documents.layout;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Supplier;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A picture made of pixels. Its size is known at once, though another core may still be drawing it. */
public final class Picture {
    private final int width;
    private final int height;
    private final Supplier<int[]> pixels;

    public Picture(int width, int height, int[] pixels) {
        this(width, height, () -> pixels);
    }

    private Picture(int width, int height, Supplier<int[]> pixels) {
        this.width = width;
        this.height = height;
        this.pixels = pixels;
    }

    /** Starts to draw a picture in the {@link Background}. */
    public static Picture drawnBy(Supplier<int[]> painter, int width, int height) {
        return new Picture(width, height, new Background<>(painter)::await);
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** Returns the pixels as 0xRRGGBB, row by row from the top. It waits until they are drawn. */
    public int[] pixels() {
        return pixels.get();
    }

    public BufferedImage image() {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        image.getRaster().setDataElements(0, 0, width, height, pixels());
        return image;
    }

    public static byte[] png(BufferedImage image) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
