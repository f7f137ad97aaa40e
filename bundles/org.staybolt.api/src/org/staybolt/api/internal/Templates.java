package org.staybolt.api.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.staybolt.api.Template;
import org.staybolt.evaluation.extensions.Extensions;
import org.staybolt.evaluation.providers.FailureLog;
import org.staybolt.model.Machine;
import org.staybolt.model.ModelFactory;
import org.staybolt.model.file.Encoding;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.file.UnreadableFile;
import org.staybolt.model.schema.Types;
import org.staybolt.units.quantity.UnitSystem;

/** The installed templates, after the empty machine, and then the user's own. */
public final class Templates {
    /** The machine files in this folder of the workspace are the user's templates. */
    public static final String FOLDER = "Templates";

    private record Empty(String id, String label, String description) implements Template {
        @Override
        public String text() {
            return empty("New machine", UnitSystem.SI).toText();
        }
    }

    private static final List<Template> ALL = Extensions.installed()
            .services(
                    Template.class,
                    List.of(new Empty(
                            "empty", "Empty machine", "A machine with no parts, held to the limits of practice.")),
                    Templates::idOf);

    private Templates() {}

    private static String idOf(Template template) {
        if (template.id().isBlank()
                || template.label().isBlank()
                || template.description().isBlank()) {
            throw new IllegalArgumentException("it needs an id, a label and a description");
        }
        template.settings().forEach(setting -> Objects.requireNonNull(setting.name()));
        Objects.requireNonNull(template.part());
        template.leftOpen().forEach(Objects::requireNonNull);
        return template.id();
    }

    public static List<Template> all() {
        return ALL;
    }

    public static MachineFile empty(String name, UnitSystem units) {
        Machine machine = ModelFactory.eINSTANCE.createMachine();
        machine.setName(name);
        machine.setUnits(units.id());
        machine.setLimits("practice");
        return MachineFile.of(machine);
    }

    /** @throws IOException with a message for the user, if the template throws or gives no machine */
    public static MachineFile instantiate(Template template, Map<String, String> settings, Types types)
            throws IOException {
        String what = "the template '" + template.id() + "' failed";
        try {
            String text = template.text(Map.copyOf(settings));
            return MachineFile.read(
                    Encoding.of(text.getBytes(StandardCharsets.UTF_8)).encode(text.replaceFirst("^\\ufeff", "")),
                    types);
        } catch (Template.Refusal refusal) {
            throw refusal;
        } catch (UnreadableFile e) {
            throw new IOException(what + ": line " + e.line() + ": " + e.getMessage(), e);
        } catch (IOException | RuntimeException | LinkageError e) {
            FailureLog.record(what, e);
            throw new IOException(what + ": " + e, e);
        }
    }

    /** Returns the installed templates and those in a workspace. An installed template hides a file of its name. */
    public static List<Template> all(Path workspace) {
        return Stream.concat(
                        ALL.stream(),
                        SavedTemplate.in(workspace.resolve(FOLDER)).stream().filter(saved -> !isInstalled(saved.id())))
                .toList();
    }

    public static boolean isInstalled(String id) {
        return ALL.stream().anyMatch(template -> template.id().equals(id));
    }
}
