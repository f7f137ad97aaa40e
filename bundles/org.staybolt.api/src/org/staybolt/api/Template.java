package org.staybolt.api;

import java.io.IOException;
import java.util.List;
import java.util.Map;

/**
 * A machine to start from. Publish it as a declarative service: {@code staybolt new} and the workbench's New from Template then
 * offer it.
 */
public interface Template {
    /**
     * A figure that the user may choose, as {@code NAME=VALUE} or in a field of the wizard.
     *
     * @param example shown in the empty field
     * @param help one sentence, which says what is taken if it is omitted
     */
    record Setting(String name, String label, String example, String help) {}

    /** No machine can be made with these settings. */
    final class Refusal extends IOException {
        private static final long serialVersionUID = 1L;
        private final String setting;

        /** @param setting the name of the one that is likeliest at fault */
        public Refusal(String setting, String reason) {
            super(reason);
            this.setting = setting;
        }

        public String setting() {
            return setting;
        }
    }

    /** Returns the word that chooses it on the command line. No other template may have it. */
    String id();

    String label();

    /** Returns one sentence that describes it. */
    String description();

    /** Returns the text of a machine file. */
    String text() throws IOException;

    default List<Setting> settings() {
        return List.of();
    }

    /**
     * Returns the text of a machine file for some settings. It may be called off the workbench's thread.
     *
     * @param settings by name, as they were typed; one that is omitted is not in it
     * @throws Refusal if they cannot be met
     */
    default String text(Map<String, String> settings) throws IOException {
        return text();
    }

    /** Returns the path of the part in that machine which the workbench's Add offers, or an empty text if it is only a whole machine. */
    default String part() {
        return "";
    }

    /** Returns the inputs of that part which only the receiving machine can give, such as a position. Add leaves them empty. */
    default List<String> leftOpen() {
        return List.of();
    }
}
