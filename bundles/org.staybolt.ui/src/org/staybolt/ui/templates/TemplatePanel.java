package org.staybolt.ui.templates;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.staybolt.api.Template;
import org.staybolt.api.internal.Templates;
import org.staybolt.documents.layout.UtilisationBand;
import org.staybolt.documents.rendering.Camera;
import org.staybolt.documents.rendering.Colouring;
import org.staybolt.documents.rendering.MeshedScene;
import org.staybolt.documents.rendering.RenderSettings;
import org.staybolt.editing.DocumentContent;
import org.staybolt.evaluation.Session;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Tally;
import org.staybolt.model.file.MachineFile;
import org.staybolt.ui.widgets.LatestJob;
import org.staybolt.ui.widgets.PasteGuard;
import org.staybolt.ui.widgets.SceneCanvas;
import org.staybolt.ui.widgets.Theme;
import org.staybolt.workspace.Machines;

/** Shows the settings of a template, beside a picture of the machine that they give. The picture follows the typing. */
public final class TemplatePanel {
    private static final int PAUSE = 400;

    /** Holds what some settings gave: the bytes of a file with its picture, or else a refusal. */
    private record Preview(
            byte[] bytes, Optional<MeshedScene> stage, List<PartResult> results, String words, String faultySetting) {}

    private final Composite whole;
    private final Composite fields;
    private final Label help;
    private final Label outcome;
    private final SceneCanvas canvas;
    private final LatestJob<Preview> job;
    private final Runnable changed;
    private final Runnable ask = this::ask;
    private final Map<Template.Setting, Text> texts = new LinkedHashMap<>();
    private Template template;
    private Colouring colouring = new Colouring(List.of(), false);
    /** Is empty while the machine is being worked out. */
    private Optional<Preview> made = Optional.empty();

    /** @param changed is told when {@link #isRefused} may have changed */
    public TemplatePanel(Composite parent, Template first, Runnable changed) {
        this.changed = changed;
        template = first;
        whole = Theme.panel(parent, 2, 10);
        Composite left = Theme.panel(whole, 1, 0);
        GridDataFactory.fillDefaults()
                .grab(false, true)
                .hint((int) (24 * Theme.face().size()), 340)
                .applyTo(left);
        fields = Theme.panel(left, 2, 0);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(fields);
        help = Theme.paragraph(
                left, "", Theme.face().scaled(0.88), Theme.palette().faint(), 1);
        outcome = Theme.paragraph(left, "", Theme.face(), Theme.palette().ink(), 1);
        canvas = new SceneCanvas(whole, this::shot, (path, clicks) -> {});
        GridDataFactory.fillDefaults().grab(true, true).hint(540, 340).applyTo(canvas.control());
        job = new LatestJob<>("Sizing a template", whole, this::take);
        show(first);
    }

    public Control control() {
        return whole;
    }

    private RenderSettings shot(Camera camera) {
        return new RenderSettings(camera, Optional.empty(), colouring, Theme.palette(), path -> true, path -> false);
    }

    public void show(Template chosen) {
        template = chosen;
        texts.clear();
        Stream.of(fields.getChildren()).forEach(Control::dispose);
        chosen.settings().forEach(this::addField);
        Theme.setShown(fields, !texts.isEmpty());
        Theme.show(
                help,
                texts.isEmpty() ? "" : "Give each size with its unit. What you leave out is assumed.",
                Theme.palette().faint());
        typed();
        ask();
    }

    private void addField(Template.Setting setting) {
        Theme.label(fields, setting.label(), Theme.face(), Theme.palette().ink());
        Text text = Theme.text(fields, SWT.BORDER);
        text.setData("org.staybolt.input", setting.name());
        PasteGuard.guard(text, () -> false);
        text.setMessage("such as " + setting.example());
        GridDataFactory.fillDefaults().grab(true, false).applyTo(text);
        text.addListener(SWT.Modify, event -> {
            typed();
            text.getDisplay().timerExec(PAUSE, ask);
        });
        text.addListener(SWT.FocusIn, event -> {
            Theme.show(help, setting.help(), Theme.palette().faint());
            help.getParent().layout();
        });
        texts.put(setting, text);
    }

    void focus() {
        texts.values().stream().findFirst().ifPresent(Text::setFocus);
    }

    private Map<String, String> settings() {
        Map<String, String> settings = new HashMap<>();
        texts.forEach(
                (setting, text) -> settings.put(setting.name(), text.getText().strip()));
        settings.values().removeIf(String::isEmpty);
        return settings;
    }

    private void typed() {
        job.cancel();
        made = Optional.empty();
        say("Sizing the parts…", Theme.palette().faint());
    }

    private void say(String words, int colour) {
        Theme.show(outcome, words, colour);
        whole.layout(true, true);
        changed.run();
    }

    private void ask() {
        if (!whole.isDisposed()) {
            whole.getDisplay().timerExec(-1, ask);
            Template chosen = template;
            Map<String, String> settings = settings();
            job.ask(step -> make(chosen, settings));
        }
    }

    private static Preview make(Template template, Map<String, String> settings) {
        try {
            MachineFile file =
                    Templates.instantiate(template, settings, Machines.checker().types());
            Session session = Machines.checker().open(file);
            Session.Results checked = session.check(() -> false);
            List<PartResult> parts = checked.machine().parts();
            return new Preview(
                    file.toBytes(),
                    Optional.of(new MeshedScene(session.scene(file.machine()))),
                    List.copyOf(checked.parts().values()),
                    parts.isEmpty()
                            ? ""
                            : UtilisationBand.words(checked.machine().root()) + ". "
                                    + Tally.of(parts).words(),
                    "");
        } catch (IOException e) {
            return new Preview(
                    new byte[0],
                    Optional.empty(),
                    List.of(),
                    String.valueOf(e.getMessage()),
                    e instanceof Template.Refusal refusal ? refusal.setting() : "");
        }
    }

    private void take(Preview fresh) {
        made = Optional.of(fresh);
        colouring = new Colouring(fresh.results(), false);
        fresh.stage().ifPresentOrElse(stage -> canvas.show(stage, "It has no part with a solid."), canvas::clear);
        if (isRefused()) {
            String label = texts.keySet().stream()
                    .filter(setting -> setting.name().equals(fresh.faultySetting()))
                    .map(setting -> setting.label() + ": ")
                    .findFirst()
                    .orElse("");
            say("✕ " + label + fresh.words() + ".", Theme.palette().bad());
        } else {
            say(fresh.words(), Theme.palette().ink());
        }
    }

    public boolean isRefused() {
        return made.filter(known -> known.stage().isEmpty()).isPresent();
    }

    /** Returns the machine for the settings as they stand. It is empty if they are refused, which the panel then says. */
    public Optional<MachineFile> machine() {
        if (made.isEmpty()) {
            job.cancel();
            BusyIndicator.showWhile(whole.getDisplay(), () -> take(make(template, settings())));
        }
        return made.filter(known -> !isRefused())
                .map(known ->
                        DocumentContent.of(known.bytes(), Machines.checker().types()))
                .flatMap(content ->
                        content instanceof DocumentContent.Model model ? Optional.of(model.file()) : Optional.empty());
    }

    /** Returns the installed templates and the user's own. */
    public static List<Template> all() {
        return Templates.all(Machines.root().getLocation().toPath());
    }
}
