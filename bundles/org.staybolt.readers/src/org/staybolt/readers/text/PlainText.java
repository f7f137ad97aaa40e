package org.staybolt.readers.text;

import com.ibm.icu.text.CharsetDetector;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns the bytes of a file that does not name its encoding into text. */
public final class PlainText {
    public static final String BYTE_ORDER_MARK = "\ufeff";

    private static final Pattern UNICODE = Pattern.compile("UTF-(8|16.E)");
    /** ICU gives this confidence to any bytes that it has not ruled out. */
    private static final int NO_EVIDENCE = 10;

    /** Some bytes are not text in the encoding that they were read with. */
    public static final class WrongEncoding extends Exception {
        private static final long serialVersionUID = 1L;
        private final int line;

        private WrongEncoding(int line) {
            this.line = line;
        }

        /** Gives the line of the first such byte, counted from 1. */
        public int line() {
            return line;
        }
    }

    private PlainText() {}

    /**
     * Gives UTF-8 or UTF-16, with or without a byte-order mark, if ICU finds the bytes to be that. Its guesses among the other encodings are
     * not taken, since they rest on the statistics of prose and are often wrong for a table of numbers.
     */
    public static Charset charset(byte[] bytes, Charset otherwise) {
        // Without a line end, a last accented letter would pass for UTF-8 that is cut off.
        byte[] lines = Arrays.copyOf(bytes, bytes.length + 1);
        lines[bytes.length] = '\n';
        return Stream.of(new CharsetDetector().setText(lines).detectAll())
                .filter(match -> UNICODE.matcher(match.getName()).matches() && match.getConfidence() > NO_EVIDENCE)
                .map(match -> Charset.forName(match.getName()))
                .findFirst()
                .orElse(otherwise);
    }

    /** Reads a name in a DXF file, which is UTF-8 if it is valid as that. */
    public static String utf8Or(Charset otherwise, byte[] bytes) {
        try {
            return decode(bytes, StandardCharsets.UTF_8);
        } catch (WrongEncoding notUtf8) {
            return new String(bytes, otherwise);
        }
    }

    /** Gives the text without its byte-order mark. */
    public static String decode(byte[] bytes, Charset charset) throws WrongEncoding {
        String text = new String(bytes, charset);
        if (text.indexOf('\ufffd') >= 0) {
            requireValid(bytes, charset);
        }
        return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
    }

    private static void requireValid(byte[] bytes, Charset charset) throws WrongEncoding {
        CharBuffer text = CharBuffer.allocate(bytes.length);
        CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true);
        text.flip();
        if (result.isError()) {
            throw new WrongEncoding(1
                    + (int) text.chars().filter(character -> character == '\n').count());
        }
    }
}
