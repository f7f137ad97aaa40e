package org.staybolt.readers.spreadsheet;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.zip.CRC32;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Opens the zip file of an XLSX or ODS workbook, within our own limit on its unpacked size. */
final class WorkbookArchive {
    private static final long MOST_UNPACKED = 128L << 20;

    private WorkbookArchive() {}

    static void read(byte[] bytes, Worksheets sheets) throws IOException, SpreadsheetFault {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            verify(zip);
            ZipArchiveEntry content = zip.getEntry("content.xml");
            if (content == null) {
                XlsxReader.read(zip, sheets);
            } else {
                OdsReader.read(zip.getInputStream(content), sheets);
            }
        }
    }

    /** The sizes that a zip file states may be false, so it is unpacked once to verify them, and its checksums. */
    private static void verify(ZipFile zip) throws IOException, SpreadsheetFault {
        long left = MOST_UNPACKED;
        byte[] buffer = new byte[1 << 16];
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            long before = left;
            CRC32 checksum = new CRC32();
            try (InputStream in = zip.getInputStream(entry)) {
                for (int count = 0; count >= 0 && left >= 0; count = in.read(buffer)) {
                    checksum.update(buffer, 0, count);
                    left -= count;
                }
            }
            if (left < 0) {
                throw new SpreadsheetFault("a workbook may unpack to at most " + (MOST_UNPACKED >> 20) + " MB");
            }
            if (before - left != entry.getSize() || checksum.getValue() != entry.getCrc()) {
                throw new ZipException(entry.getName());
            }
        }
    }
}
