package org.staybolt.editing;

import java.nio.charset.StandardCharsets;
import org.staybolt.model.file.Encoding;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.file.UnreadableFile;
import org.staybolt.model.schema.Types;

/** What a document holds: a model, or text of which no model can be made. */
public sealed interface Content {
    byte[] bytes();

    String text();

    static Content of(byte[] bytes, Types types) {
        try {
            return new Model(MachineFile.read(bytes, types));
        } catch (UnreadableFile fault) {
            return new Broken(bytes, fault);
        }
    }

    /** A whole model. */
    record Model(MachineFile file) implements Content {
        @Override
        public byte[] bytes() {
            return file.toBytes();
        }

        @Override
        public String text() {
            return file.toText();
        }
    }

    /** The bytes are kept as they are until the text is edited. */
    record Broken(byte[] bytes, UnreadableFile fault) implements Content {
        @Override
        public String text() {
            try {
                return Encoding.of(bytes).decode(bytes);
            } catch (UnreadableFile undecodable) {
                // Every byte is a character in this encoding, so all of the file can be seen and mended.
                return new String(bytes, StandardCharsets.ISO_8859_1);
            }
        }
    }
}
