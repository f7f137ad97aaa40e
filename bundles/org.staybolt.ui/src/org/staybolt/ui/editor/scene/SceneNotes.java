package org.staybolt.ui.editor.scene;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.staybolt.documents.layout.Caption;
import org.staybolt.evaluation.results.MassRow;
import org.staybolt.evaluation.sketches.Scene;
import org.staybolt.evaluation.sketches.Suggestion;
import org.staybolt.model.assignment.Assignment;
import org.staybolt.ui.editor.state.Ancestors;
import org.staybolt.ui.editor.state.EditorState;
import org.staybolt.ui.widgets.Theme;

/** Shows the lines under the 3D picture: the selected part's mass, the failing parts that are not on view, and the suggested sizes. */
final class SceneNotes {
    private static final int MOST_NAMED = 6;

    private final EditorState editing;
    private final Label selected;
    private final Label warning;
    private final Link suggested;
    private List<Suggestion> listed = List.of();

    /** @param open shows an input in its form */
    SceneNotes(Composite parent, int columns, EditorState editing, BiConsumer<EObject, String> open) {
        this.editing = editing;
        selected = Theme.paragraph(parent, "", Theme.face(), Theme.palette().ink(), columns);
        warning = Theme.paragraph(parent, "", Theme.face(), Theme.palette().bad(), columns);
        suggested = Theme.onPaper(new Link(parent, SWT.NONE));
        suggested.setLinkForeground(Theme.colour(Theme.palette().accent()));
        GridDataFactory.fillDefaults().span(columns, 1).hint(40, SWT.DEFAULT).applyTo(suggested);
        suggested.addListener(SWT.Selection, event -> {
            Assignment input =
                    new Assignment(listed.get(Integer.parseInt(event.text)).path(), "");
            editing.document
                    .machine()
                    .ifPresent(machine -> open.accept(
                            Ancestors.nearest(machine, input.owner()),
                            input.path().substring(input.path().lastIndexOf('.') + 1)));
        });
    }

    /** @param masses are keyed by path */
    void show(Scene scene, Map<String, MassRow> masses, HiddenParts parts) {
        String path = editing.selection.partPath();
        MassRow row = masses.get(path);
        Theme.show(
                selected,
                row == null ? path : row.words(editing.results.units()),
                Theme.palette().ink());
        Set<String> shown = scene.all()
                .filter(part -> !part.bodies().isEmpty() && parts.shows(part.path()))
                .map(Scene::path)
                .collect(Collectors.toSet());
        String missing = Stream.concat(
                        Caption.missing(editing.results.machine().root(), shown).map(Caption.Line::text).stream(),
                        scene.problems().stream()
                                .limit(1)
                                .map(problem -> "⚠ " + problem.path() + ": " + problem.message()))
                .collect(Collectors.joining(" "));
        Theme.show(warning, missing, Theme.palette().bad());
        Theme.setShown(warning, !missing.isEmpty());
        listed = scene.suggestions().stream()
                .sorted(Comparator.comparing(size -> !HiddenParts.isWithin(size.path(), path)))
                .toList();
        suggested.setText(
                listed.isEmpty()
                        ? Caption.suggested(scene)
                        : IntStream.range(0, Math.min(MOST_NAMED, listed.size()))
                                .mapToObj(this::link)
                                .collect(Collectors.joining(
                                        ", ",
                                        "Only suggested, and so faint: ",
                                        listed.size() > MOST_NAMED
                                                ? " and " + (listed.size() - MOST_NAMED) + " more."
                                                : ".")));
        selected.getParent().layout();
    }

    /** Makes the link to a suggested size, which shows the last two names of its path. */
    private String link(int index) {
        Suggestion size = listed.get(index);
        String name =
                size.path().substring(size.path().lastIndexOf('.', size.path().lastIndexOf('.') - 1) + 1);
        return "<a href=\"" + index + "\">" + name.replace("&", "&&").replace('<', '‹') + "</a> "
                + size.amount(editing.results.units());
    }
}
