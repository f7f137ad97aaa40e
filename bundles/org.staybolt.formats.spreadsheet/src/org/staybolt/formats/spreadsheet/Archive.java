package org.staybolt.formats.spreadsheet;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.input.BOMInputStream;

/** The zipped XML files of a workbook, within the limits on size and nesting. */
final class Archive implements AutoCloseable {
    private static final long MOST_UNPACKED = 128L << 20;
    private static final int MOST_CELLS = 20_000_000;
    private static final int MOST_SHEETS = 1000;
    private static final int DEEPEST = 100;

    /** Told of each start tag. It may read on past it. */
    interface Visitor {
        void visit(String tag, XMLStreamReader xml) throws XMLStreamException, ListError;
    }

    final List<Worksheet> pages = new ArrayList<>();
    private final ZipFile zip;
    private long cells;

    Archive(byte[] bytes) throws IOException {
        zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get();
    }

    /** The sizes that a zip file states may be false, so it is unpacked once to measure it. */
    void requireSmall() throws IOException, ListError {
        long left = MOST_UNPACKED;
        byte[] buffer = new byte[1 << 16];
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            try (InputStream in = zip.getInputStream(entry)) {
                for (int count = 0; count >= 0 && left >= 0; count = in.read(buffer)) {
                    left -= count;
                }
            }
        }
        if (left < 0) {
            throw new ListError("a workbook may unpack to at most " + (MOST_UNPACKED >> 20) + " MB");
        }
    }

    boolean has(String name) {
        return zip.getEntry(name) != null;
    }

    Worksheet newPage(String name) throws ListError {
        if (pages.size() == MOST_SHEETS) {
            throw new ListError("a workbook may have at most " + MOST_SHEETS + " sheets");
        }
        Worksheet page = new Worksheet(name);
        pages.add(page);
        return page;
    }

    /** Repeats and gaps take room that the size of the file does not show. */
    void count(long more) throws ListError {
        cells += more;
        if (cells > MOST_CELLS) {
            throw new ListError("a workbook may have at most " + MOST_CELLS + " cells");
        }
    }

    void read(String name, Visitor visitor) throws IOException, XMLStreamException, ListError {
        if (!has(name)) {
            throw new NoSuchFileException(name);
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("jdk.xml.maxElementDepth", DEEPEST);
        // Given bytes, Java's parser would also print its own complaint about a wrong one.
        try (Reader in = new InputStreamReader(
                BOMInputStream.builder()
                        .setInputStream(zip.getInputStream(zip.getEntry(name)))
                        .get(),
                StandardCharsets.UTF_8.newDecoder())) {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                    visitor.visit(xml.getLocalName(), xml);
                }
            }
        }
    }

    /** Visits the children of the element in hand, and stops on its end tag. What a visitor leaves unread of a child is passed. */
    static void children(XMLStreamReader xml, Visitor visitor) throws XMLStreamException, ListError {
        while (xml.next() != XMLStreamConstants.END_ELEMENT) {
            if (xml.isStartElement()) {
                visitor.visit(xml.getLocalName(), xml);
                if (xml.isStartElement()) {
                    skip(xml);
                }
            }
        }
    }

    static void skip(XMLStreamReader xml) throws XMLStreamException, ListError {
        children(xml, (tag, inner) -> {});
    }

    /** In any namespace; empty if it is left out. */
    static String attribute(XMLStreamReader xml, String name) {
        return Objects.toString(xml.getAttributeValue(null, name), "");
    }

    /** @throws NumberFormatException if it is no count */
    static long count(XMLStreamReader xml, String name, long standard) {
        String text = attribute(xml, name);
        return text.isEmpty() ? standard : Integer.toUnsignedLong(Integer.parseUnsignedInt(text));
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
