package org.staybolt.model.file;

import java.io.IOException;
import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.io.input.XmlStreamReader;
import org.staybolt.readers.text.PlainText;

/** Says how a file's characters are stored, so that they can be stored the same way again. */
public record Encoding(Charset charset, boolean marked) {
    public static final Encoding UTF_8 = new Encoding(StandardCharsets.UTF_8, false);

    private static final String MARK = PlainText.BYTE_ORDER_MARK;
    private static final Pattern XML_START = Pattern.compile("\ufeff?[<\\s](?!\\x00)");

    /**
     * Finds the encoding of an XML file: by the byte-order mark, else by the XML declaration, else UTF-8. An editor that saves in another encoding leaves
     * the declaration as it was, so a file that contradicts its declaration is taken as plain text.
     */
    public static Encoding of(byte[] bytes) throws UnreadableFile {
        Charset charset = declared(bytes)
                .filter(named -> XML_START
                        .matcher(new String(bytes, 0, Math.min(bytes.length, 8), named))
                        .lookingAt())
                .orElseGet(() -> PlainText.charset(bytes, StandardCharsets.UTF_8));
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

    /** Gives the text without its byte-order mark. */
    public String decode(byte[] bytes) throws UnreadableFile {
        try {
            return PlainText.decode(bytes, charset);
        } catch (PlainText.WrongEncoding wrong) {
            throw new UnreadableFile(FileMessage.WRONG_ENCODING.with(charset), wrong.line(), "");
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
