package org.staybolt.templates.internal;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.staybolt.api.Template;
import org.staybolt.model.Machine;
import org.staybolt.model.file.MachineFile;

/** Works its machine out from its settings. */
abstract class SizedTemplate implements Template {
    static final Template.Setting GAUGE = new Template.Setting(
            "gauge", "Gauge", "1435 mm", "Between the rails, from 5 in upward. If omitted, it is the standard gauge.");

    static final String NOTES =
            "Made from a template. What is marked as assumed is a usual proportion of Staybolt's own, enlarged until"
                    + " it passes. It is not a size of your machine until you have measured it.";

    private final String id;
    private final String label;
    private final String description;
    private final List<Template.Setting> settings;

    SizedTemplate(String id, String label, String description, Template.Setting... settings) {
        this.id = id;
        this.label = label;
        this.description = description;
        this.settings = Stream.concat(Stream.of(settings), Stream.of(SettingsReader.SIZES))
                .toList();
    }

    abstract Machine machine(Map<String, String> given) throws Refusal;

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final String label() {
        return label;
    }

    @Override
    public final String description() {
        return description;
    }

    @Override
    public final List<Template.Setting> settings() {
        return settings;
    }

    @Override
    public final String text() throws IOException {
        return text(Map.of());
    }

    @Override
    public final String text(Map<String, String> given) throws IOException {
        return MachineFile.of(machine(given)).toText();
    }
}
