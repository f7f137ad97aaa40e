package org.staybolt.ui;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.staybolt.formats.spreadsheet.PartsList;
import org.staybolt.readers.spreadsheet.SpreadsheetFault;
import org.staybolt.ui.widgets.Icons;
import org.staybolt.ui.widgets.Labels;
import org.staybolt.ui.widgets.LongWork;
import org.staybolt.ui.widgets.SortedTable;
import org.staybolt.ui.widgets.Theme;
import org.staybolt.workspace.Machines;

/** Shows a parts list as it is read, with its bad rows, before anything is saved. */
@NonNullByDefault({})
final class ImportDialog extends Dialog {
    private static final String GUESSED = "As the file says";
    private static final List<String> ENCODINGS = List.of(
            GUESSED,
            "UTF-8",
            "windows-1252",
            "windows-1250",
            "windows-1251",
            "windows-1253",
            "windows-1254",
            "IBM850",
            "x-MacRoman",
            "Shift_JIS",
            "GBK");

    PartsList.Choice choice = PartsList.Choice.USUAL;

    private final Path list;
    private final byte[] bytes;
    private final List<String> sheets;
    private Combo chooser;
    private Label summary;
    private Label notes;
    private Label detail;
    private SortedTable<PartsList.Line> grid;
    private List<String> headings = List.of();

    ImportDialog(Shell shell, Path list, byte[] bytes, List<String> sheets) {
        super(shell);
        this.list = list;
        this.bytes = bytes;
        this.sheets = sheets;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Point getInitialSize() {
        return new Point(1180, 560);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Import " + list.getFileName());
        Composite area = Theme.panel(parent, 3, 12);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
        summary = Theme.paragraph(area, "", Theme.face().inBold(), 0, 1);
        Theme.label(
                area,
                sheets.isEmpty() ? "Encoding" : "Sheet",
                Theme.face(),
                Theme.palette().faint());
        chooser = Theme.combo(area, SWT.READ_ONLY, sheets.isEmpty() ? ENCODINGS : sheets);
        chooser.select(0);
        chooser.addListener(SWT.Selection, event -> {
            choice = sheets.isEmpty()
                    ? new PartsList.Choice("", chooser.getText().replace(GUESSED, ""))
                    : new PartsList.Choice(chooser.getText(), "");
            read();
        });
        notes = Theme.paragraph(area, "", Theme.face(), 0, 3);
        grid = new SortedTable<>(area, PartsList.Line.class);
        GridDataFactory.fillDefaults().span(3, 1).grab(true, true).applyTo(grid.control());
        grid.column(
                "Row",
                6,
                new Labels<>(PartsList.Line.class, line -> Integer.toString(line.number()))
                        .withImage(
                                line -> problem(line).isEmpty() ? Optional.empty() : Optional.of(Icons.FAIL.image())),
                Comparator.comparingInt(PartsList.Line::number));
        grid.column("As read", 64, this::content);
        grid.column("What is wrong", 30, ImportDialog::problem);
        detail = Theme.paragraph(area, "", Theme.face(), 0, 3);
        grid.onSelect(line -> {
            Theme.show(
                    detail,
                    (content(line) + "\n" + problem(line)).strip(),
                    Theme.palette().ink());
            area.layout();
        });
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.CANCEL_ID, "Cancel", false);
        createButton(parent, IDialogConstants.OK_ID, "Import…", true);
        read();
    }

    private static String problem(PartsList.Line line) {
        return line.fault().isEmpty() ? String.join("; ", line.errors()) : line.fault();
    }

    /** A list is mostly empty cells, so only the others are shown, each with its heading unless it speaks for itself. */
    private String content(PartsList.Line line) {
        return IntStream.range(0, line.cells().size())
                .filter(i -> !line.cells().get(i).isBlank())
                .mapToObj(i -> (i < headings.size() && !headings.get(i).matches("(?i)path|name|part|type|material")
                                ? headings.get(i) + " "
                                : "")
                        + line.cells().get(i))
                .collect(Collectors.joining(" · "))
                .replaceAll("\\R", " ");
    }

    private void read() {
        getButton(IDialogConstants.OK_ID).setEnabled(false);
        grid.show(List.of());
        Theme.show(notes, "", 0);
        Theme.show(detail, "", 0);
        Theme.show(summary, "It was not read.", Theme.palette().bad());
        LongWork.<Runnable>run(getParentShell(), Importer.TITLE, IProgressMonitor.UNKNOWN, step -> {
                    try {
                        PartsList.Preview preview =
                                PartsList.preview(bytes, choice, Machines.checker(), list, LongWork.polling(step));
                        return () -> show(preview);
                    } catch (SpreadsheetFault e) {
                        return () -> Theme.show(
                                notes, sentence(e.getMessage()), Theme.palette().bad());
                    }
                })
                .ifPresent(Runnable::run);
        summary.getParent().layout();
    }

    private static String sentence(String words) {
        return Character.toUpperCase(words.charAt(0)) + words.substring(1) + ".";
    }

    private void show(PartsList.Preview preview) {
        headings = preview.lines().get(0).cells();
        List<PartsList.Line> rows = preview.lines().stream()
                .filter(line -> line != preview.lines().get(0) || !problem(line).isEmpty())
                .toList();
        List<PartsList.Line> bad =
                rows.stream().filter(line -> !problem(line).isEmpty()).toList();
        boolean usable = preview.faults().isEmpty();
        String count = bad.size() + " of " + rows.size() + (rows.size() == 1 ? " row" : " rows");
        Theme.show(
                summary,
                bad.isEmpty()
                        ? (rows.size() == 1 ? "The row is read." : "All " + rows.size() + " rows are read.")
                        : usable
                                ? "Inputs are wrong or missing in " + count
                                        + ". You can import them and correct them here."
                                : count + " cannot be read. Correct the spreadsheet, and import it again.",
                bad.isEmpty() ? Theme.palette().ink() : Theme.palette().bad());
        Theme.show(
                notes,
                preview.notes().stream().map(note -> "⚠ " + sentence(note)).collect(Collectors.joining("\n")),
                Theme.palette().caution());
        if (!sheets.isEmpty()) {
            chooser.select(sheets.indexOf(preview.sheet()));
        }
        grid.show(rows);
        bad.stream().findFirst().ifPresent(grid::select);
        getButton(IDialogConstants.OK_ID).setEnabled(usable);
    }
}
