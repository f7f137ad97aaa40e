package org.staybolt.ui.editor.studies;

import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.staybolt.documents.layout.Chart;
import org.staybolt.documents.layout.DrawingStyle;
import org.staybolt.formats.text.StudyWarnings;
import org.staybolt.formats.text.SweepReport;
import org.staybolt.studies.SweepResult;
import org.staybolt.studies.Variable;
import org.staybolt.ui.widgets.ClipboardText;
import org.staybolt.ui.widgets.GcSurface;
import org.staybolt.ui.widgets.LongWork;
import org.staybolt.ui.widgets.Theme;
import org.staybolt.units.quantity.Numbers;
import org.staybolt.units.quantity.Unit;

/** Plots the utilisations against one input. */
@NonNullByDefault({})
final class SweepDialog extends Dialog {
    private static final int COPY = IDialogConstants.CLIENT_ID;

    private final Variable variable;
    private final Unit unit;
    private final OptionalDouble present;
    private final DrawingStyle style;
    private final StudyLabels labels;
    private Text from;
    private Text to;
    private Spinner steps;
    private Label message;
    private Canvas canvas;
    private SweepResult sweep;

    SweepDialog(
            Shell parent,
            Variable variable,
            Unit unit,
            OptionalDouble present,
            DrawingStyle style,
            StudyLabels labels) {
        super(parent);
        this.labels = labels;
        this.variable = variable;
        this.unit = unit;
        this.present = present;
        this.style = style;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Sweep: " + labels.input);
        Composite area = Theme.panel(parent, 7, 12);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
        boolean known = present.orElse(0) != 0;
        from = field(area, "From", known ? amount(0.5) : "");
        to = field(area, "to", known ? amount(1.5) : "");
        Theme.label(area, "in steps", Theme.face(), Theme.palette().ink());
        steps = new Spinner(area, SWT.BORDER);
        steps.setValues(40, 1, SweepResult.MOST_STEPS, 0, 1, 10);
        getShell().setDefaultButton(Theme.button(area, "Plot", this::plot));
        canvas = Theme.onPaper(new Canvas(area, SWT.DOUBLE_BUFFERED));
        GridDataFactory.fillDefaults()
                .span(7, 1)
                .grab(true, true)
                .hint(760, 480)
                .applyTo(canvas);
        canvas.addListener(SWT.Paint, event -> {
            if (sweep != null && canvas.getSize().y > 200) {
                new Chart(sweep, unit, style, labels.input, labels::check)
                        .paint(new GcSurface(event.gc), canvas.getSize().x, canvas.getSize().y);
            }
        });
        message = Theme.paragraph(
                area, "Give the range.\n", Theme.face(), Theme.palette().ink(), 7);
        if (known) {
            area.getDisplay().asyncExec(this::plot);
        }
        return area;
    }

    private String amount(double factor) {
        return withUnit(Numbers.round(unit.count(factor * present.getAsDouble()), 2));
    }

    private String withUnit(String typed) {
        return typed.matches("\\s*-?[\\d.,]+\\s*") && !unit.printed().isEmpty()
                ? typed.strip() + " " + unit.symbol()
                : typed;
    }

    private static Text field(Composite area, String label, String text) {
        Theme.label(area, label, Theme.face(), Theme.palette().ink());
        Text field = new Text(area, SWT.BORDER);
        field.setText(text);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(field);
        return field;
    }

    private void plot() {
        if (canvas.isDisposed()) {
            return;
        }
        String first = withUnit(from.getText());
        String last = withUnit(to.getText());
        int count = steps.getSelection();
        LongWork.run(
                        getShell(),
                        "Sweeping: " + labels.input,
                        count + 1,
                        step -> SweepResult.of(
                                variable.telling(step), variable.read(first), variable.read(last), count))
                .ifPresent(result -> {
                    sweep = result;
                    Theme.show(
                            message,
                            labels.words(SweepReport.summary(result, unit) + "\n"
                                            + StudyWarnings.brief(result.warnings(), 4))
                                    .strip(),
                            Theme.palette().ink());
                    message.getParent().layout();
                    canvas.redraw();
                });
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, COPY, "Copy the Table", false);
        createButton(parent, IDialogConstants.CANCEL_ID, "Close", false);
    }

    @Override
    protected void buttonPressed(int id) {
        if (id != COPY) {
            super.buttonPressed(id);
        } else if (sweep != null) {
            ClipboardText.put(SweepReport.csv(sweep, unit, '\t'));
        }
    }
}
