package org.staybolt.units.messages;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.junit.jupiter.api.Test;

class MessageTest {
    private enum Sample implements MessageTemplate {
        TOO_THIN;

        @Override
        public String template() {
            return "{part} is {size}, and {count} such fail";
        }
    }

    @Test
    void valuesGoByTheirNamesAndUsersTextStaysText() {
        Message.Amount size = new Message.Amount(0.003, "m", "3 mm");
        Message message = Sample.TOO_THIN.with("$1 {size} \\", size, 2);
        assertEquals("too-thin", message.code());
        assertEquals("$1 {size} \\ is 3 mm, and 2 such fail", message.toString());
        assertEquals(Map.of("part", "$1 {size} \\", "size", size, "count", 2), message.values());
    }

    @Test
    void aLongInputIsShortenedInTheWordsButNotInTheValues() {
        Message message = Message.plain("odd", "it is {odd}").about("pitch", "1".repeat(100));
        assertEquals("pitch=\"" + "1".repeat(77) + "...\": it is {odd}", message.toString());
        assertEquals("it is {odd}", message.cause());
        assertEquals(Map.of("typed", "1".repeat(100)), message.values());
    }
}
