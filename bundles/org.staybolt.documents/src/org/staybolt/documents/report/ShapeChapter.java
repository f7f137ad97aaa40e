package org.staybolt.documents.report;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.staybolt.api.PictureOptions;
import org.staybolt.documents.layout.Caption;
import org.staybolt.documents.layout.Drawing;
import org.staybolt.documents.layout.DrawingStyle;
import org.staybolt.documents.layout.Paper;
import org.staybolt.documents.rendering.Colouring;
import org.staybolt.documents.rendering.StillPicture;
import org.staybolt.evaluation.EvaluatedMachine;
import org.staybolt.evaluation.results.MassRow;
import org.staybolt.evaluation.sketches.OrthographicView;
import org.staybolt.evaluation.sketches.Scene;

/** Writes what the report says of the machine's shape: a picture, three views, the masses, and the sizes that are only suggested. */
final class ShapeChapter {
    private static final int PICTURE_WIDTH = 1500;
    private static final int PICTURE_HEIGHT = 860;

    private final EvaluatedMachine machine;
    private final DrawingStyle style;
    private final Scene scene;
    private final EObject top;

    ShapeChapter(ReportScope scope, DrawingStyle style) {
        machine = scope.machine();
        top = scope.top();
        this.style = style;
        scene = machine.scene(top);
    }

    void pictures(Paper paper, List<OrthographicView> aspects) {
        if (!scene.isEmpty()) {
            paper.heading(2, "Pictures", "");
            paper.picture(StillPicture.of(
                    scene,
                    new Colouring(machine.partResults(), false),
                    PictureOptions.USUAL,
                    PICTURE_WIDTH,
                    PICTURE_HEIGHT));
            paper.legend();
            paper.paragraph(Caption.suggested(scene), Paper.Tone.FAINT);
        }
        for (OrthographicView aspect : aspects) {
            Drawing view = Drawing.elevationOf(machine, top, aspect, style);
            if (!view.isEmpty()) {
                paper.heading(4, aspect.label() + " view", "");
                paper.drawing(view, aspect == OrthographicView.SIDE ? 0.62 : 0.45);
                Caption.missing(machine.resultOf(top), view.shown())
                        .filter(line -> aspect == OrthographicView.SIDE)
                        .ifPresent(line -> paper.paragraph(line.text(), line.tone()));
            }
        }
    }

    void masses(Paper paper) {
        List<MassRow> rows = machine.masses(top);
        if (!rows.isEmpty()) {
            paper.heading(2, "Masses", "");
            paper.paragraph(
                    "Each is the volume of the part's solid times the density of its material. A pair counts both sides.",
                    Paper.Tone.FAINT);
            paper.table(
                    List.of(
                            new Paper.TableColumn("Part", 0.38),
                            new Paper.TableColumn("Own", 0.13, true),
                            new Paper.TableColumn("With its parts", 0.16, true),
                            new Paper.TableColumn("Remark", 0.33)),
                    rows.stream()
                            .map(row -> List.of(
                                    Paper.Cell.of(row.label()),
                                    Paper.Cell.of(MassRow.text(row.own(), style.units())),
                                    Paper.Cell.of(row.holdsParts() ? MassRow.text(row.total(), style.units()) : ""),
                                    Paper.Cell.of(row.remark(), Paper.Tone.FAINT)))
                            .toList());
        }
        if (!scene.suggestions().isEmpty()) {
            paper.heading(2, "Sizes that are only suggested", "");
            paper.paragraph(
                    "They are left out of the file. They serve the drawings, and no figure rests on them.",
                    Paper.Tone.FAINT);
            paper.table(
                    List.of(new Paper.TableColumn("Input", 0.7), new Paper.TableColumn("Drawn as", 0.3, true)),
                    scene.suggestions().stream()
                            .map(size -> List.of(Paper.Cell.of(size.path()), Paper.Cell.of(size.amount(style.units()))))
                            .toList());
        }
    }
}
