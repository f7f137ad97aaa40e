package org.staybolt.editing;

import java.nio.charset.StandardCharsets;
import org.staybolt.model.file.Encoding;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.file.UnreadableFile;
import org.staybolt.model.schema.Types;

/** A document holds either a model, or text of which no model can be made. */
public sealed interface DocumentContent {
    byte[] bytes();

    String text();

    static DocumentContent of(byte[] bytes, Types types) {
        try {
            return new Model(MachineFile.read(bytes, types));
        } catch (UnreadableFile fault) {
            return new Broken(bytes, fault);
        }
    }

    record Model(MachineFile file) implements DocumentContent {
        @Override
        public byte[] bytes() {
            return file.toBytes();
        }

        @Override
        public String text() {
            return file.toText();
        }
    }

    /** This text cannot be read as a machine. Its bytes are kept as they are until it is edited. */
    record Broken(byte[] bytes, UnreadableFile fault) implements DocumentContent {
        @Override
        public String text() {
            try {
                return Encoding.of(bytes).decode(bytes);
            } catch (UnreadableFile undecodable) {
                // Every byte is a character in this encoding, so all of the file can be seen and corrected.
                return new String(bytes, StandardCharsets.ISO_8859_1);
            }
        }
    }
}
