package org.staybolt.model.file;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How a file's characters are stored, so that they can be stored the same way again. */
public record Encoding(Charset charset, boolean marked) {
    public static final Encoding UTF_8 = new Encoding(StandardCharsets.UTF_8, false);

    private static final String MARK = "\ufeff";
    private static final Pattern DECLARED = Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([^\"']*)[\"']");

    /** By the byte-order mark, else by the XML declaration, else UTF-8. */
    public static Encoding of(byte[] bytes) throws UnreadableFile {
        for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
            if (startsWith(bytes, MARK.getBytes(charset))) {
                return new Encoding(charset, true);
            }
        }
        for (Charset charset : List.of(StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
            if (startsWith(bytes, "<".getBytes(charset))) {
                return new Encoding(charset, false);
            }
        }
        Matcher declared =
                DECLARED.matcher(new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.ISO_8859_1));
        // A declaration that could be read byte by byte is not in UTF-16, whatever it says.
        if (!declared.lookingAt() || declared.group(1).toUpperCase(Locale.ROOT).startsWith("UTF-16")) {
            return UTF_8;
        }
        try {
            return new Encoding(Charset.forName(declared.group(1)), false);
        } catch (IllegalArgumentException e) {
            throw new UnreadableFile(FileMessage.UNKNOWN_ENCODING.with(declared.group(1)), 1, "");
        }
    }

    /** For a file that declares nothing: UTF-8, with or without its mark, if it is that. */
    public static String utf8Or(Charset otherwise, byte[] bytes) {
        try {
            return new Encoding(StandardCharsets.UTF_8, startsWith(bytes, MARK.getBytes(StandardCharsets.UTF_8)))
                    .decode(bytes);
        } catch (UnreadableFile notUtf8) {
            return new String(bytes, otherwise);
        }
    }

    private static boolean startsWith(byte[] bytes, byte[] start) {
        return bytes.length >= start.length && Arrays.equals(bytes, 0, start.length, start, 0, start.length);
    }

    public String decode(byte[] bytes) throws UnreadableFile {
        String whole = new String(bytes, charset);
        if (whole.indexOf('\ufffd') < 0) {
            return marked ? whole.substring(1) : whole;
        }
        CharBuffer text = CharBuffer.allocate(bytes.length);
        CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true);
        text.flip();
        if (result.isError()) {
            int line = 1
                    + (int) text.chars().filter(character -> character == '\n').count();
            throw new UnreadableFile(FileMessage.WRONG_ENCODING.with(charset), line, "");
        }
        return text.position(marked ? 1 : 0).toString();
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
