package org.staybolt.formats.pdf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.zip.DeflaterOutputStream;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.staybolt.documents.layout.Background;

/** Fills the large streams of a PDF file, which another core compresses while the next page is painted. */
final class DeflatedStreams {
    private record Pending(COSStream stream, Background<byte[]> content) {}

    private final List<Pending> pending = new ArrayList<>();

    /** Starts to compress what a stream is to hold. The content is asked for on another thread. */
    void fill(COSStream stream, Supplier<byte[]> content) {
        pending.add(new Pending(stream, new Background<>(() -> deflated(content.get()))));
    }

    private static byte[] deflated(byte[] content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(bytes)) {
            out.write(content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Waits for all the streams, and writes them. Call this before the document is saved. */
    void finish() throws IOException {
        for (Pending each : pending) {
            try (OutputStream out = each.stream().createRawOutputStream()) {
                out.write(each.content().await());
            }
            each.stream().setItem(COSName.FILTER, COSName.FLATE_DECODE);
        }
    }
}
