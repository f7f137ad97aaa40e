package org.staybolt.model.file;

import com.ibm.icu.text.CharsetDetector;
import java.io.IOException;
import java.io.UnsupportedEncodingException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.input.XmlStreamReader;

/** How a file's characters are stored, so that they can be stored the same way again. */
public record Encoding(Charset charset, boolean marked) {
    public static final Encoding UTF_8 = new Encoding(StandardCharsets.UTF_8, false);

    private static final String MARK = "\ufeff";
    private static final Pattern XML_START = Pattern.compile("\ufeff?[<\\s](?!\\x00)");
    private static final Pattern UNICODE = Pattern.compile("UTF-(8|16.E)");
    /** ICU gives this confidence to any bytes that it has not ruled out. */
    private static final int NO_EVIDENCE = 10;

    /**
     * That of an XML file: by the byte-order mark, else by the XML declaration, else UTF-8. An editor that saves in another encoding leaves
     * the declaration as it was, so a file that contradicts its declaration is taken as plain text.
     */
    public static Encoding of(byte[] bytes) throws UnreadableFile {
        Charset charset = declared(bytes)
                .filter(named -> XML_START
                        .matcher(new String(bytes, 0, Math.min(bytes.length, 8), named))
                        .lookingAt())
                .orElseGet(() -> ofPlainText(bytes, StandardCharsets.UTF_8));
        byte[] mark = charset.name().startsWith("UTF-") ? MARK.getBytes(charset) : new byte[0];
        return new Encoding(charset, mark.length > 0 && Arrays.equals(mark, Arrays.copyOf(bytes, mark.length)));
    }

    private static Optional<Charset> declared(byte[] bytes) throws UnreadableFile {
        try (XmlStreamReader reader =
                XmlStreamReader.builder().setByteArray(bytes).setLenient(false).get()) {
            return Optional.of(Charset.forName(reader.getEncoding()));
        } catch (UnsupportedEncodingException e) {
            throw new UnreadableFile(FileMessage.UNKNOWN_ENCODING.with(String.valueOf(e.getMessage())), 1, "");
        } catch (IOException contradicted) {
            return Optional.empty();
        }
    }

    /**
     * UTF-8 or UTF-16, with or without a byte-order mark, if ICU finds the bytes to be that. Its guesses among the other encodings are not
     * taken, since they rest on the statistics of prose and are often wrong for a table of numbers.
     */
    public static Charset ofPlainText(byte[] bytes, Charset otherwise) {
        // Without a line end, a last accented letter would pass for UTF-8 that is cut off.
        byte[] lines = Arrays.copyOf(bytes, bytes.length + 1);
        lines[bytes.length] = '\n';
        return Stream.of(new CharsetDetector().setText(lines).detectAll())
                .filter(match -> UNICODE.matcher(match.getName()).matches() && match.getConfidence() > NO_EVIDENCE)
                .map(match -> Charset.forName(match.getName()))
                .findFirst()
                .orElse(otherwise);
    }

    /** For a name in a DXF file: UTF-8 if it is that. */
    public static String utf8Or(Charset otherwise, byte[] bytes) {
        try {
            return UTF_8.decode(bytes);
        } catch (UnreadableFile notUtf8) {
            return new String(bytes, otherwise);
        }
    }

    /** Without the byte-order mark. */
    public String decode(byte[] bytes) throws UnreadableFile {
        String text = new String(bytes, charset);
        if (text.indexOf('\ufffd') >= 0) {
            requireValid(bytes);
        }
        return text.startsWith(MARK) ? text.substring(1) : text;
    }

    private void requireValid(byte[] bytes) throws UnreadableFile {
        CharBuffer text = CharBuffer.allocate(bytes.length);
        CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true);
        text.flip();
        if (result.isError()) {
            int line = 1
                    + (int) text.chars().filter(character -> character == '\n').count();
            throw new UnreadableFile(FileMessage.WRONG_ENCODING.with(charset), line, "");
        }
    }

    /** A character that this encoding lacks is written as an XML character reference. */
    public byte[] encode(String text) {
        CharsetEncoder encoder = charset.newEncoder();
        StringBuilder whole = new StringBuilder(marked ? MARK : "");
        if (encoder.canEncode(text)) {
            whole.append(text);
        } else {
            text.codePoints()
                    .mapToObj(Character::toString)
                    .forEach(letter ->
                            whole.append(encoder.canEncode(letter) ? letter : "&#" + letter.codePointAt(0) + ";"));
        }
        return whole.toString().getBytes(charset);
    }
}
