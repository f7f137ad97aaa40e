package org.staybolt.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.staybolt.model.schema.Tree;
import org.staybolt.ui.editor.MachineEditor;
import org.staybolt.ui.editor.state.EditorState;

/** Finds and works the widgets of the running workbench. Tests run on its thread, so waiting keeps the events going. */
final class Driver {
    private Driver() {}

    static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    static void waitUntil(String what, Callable<Boolean> condition) throws Exception {
        long deadline = System.currentTimeMillis() + 30_000;
        while (true) {
            while (Display.getCurrent().readAndDispatch()) {
                assertTrue(System.currentTimeMillis() < deadline, "timed out: " + what);
            }
            if (condition.call()) {
                return;
            }
            assertTrue(System.currentTimeMillis() < deadline, "timed out: " + what);
            Thread.sleep(20);
        }
    }

    private static Stream<Control> inside(Control control) {
        Stream<Control> children = control instanceof Composite parent
                ? Arrays.stream(parent.getChildren()).flatMap(Driver::inside)
                : Stream.empty();
        return control.getVisible() ? Stream.concat(Stream.of(control), children) : Stream.empty();
    }

    /** Finds the widgets of a type that are on view. */
    static <T> Stream<T> widgets(Class<T> type) {
        return inside(page().getWorkbenchWindow().getShell())
                .filter(type::isInstance)
                .map(type::cast);
    }

    static Text field(String input) {
        return widgets(Text.class)
                .filter(text -> input.equals(text.getData("org.staybolt.input")))
                .findFirst()
                .orElseThrow();
    }

    /** Types over a field's text and presses Enter. */
    static void type(String input, String text) {
        Text field = field(input);
        field.notifyListeners(SWT.FocusIn, new Event());
        field.setText(text);
        field.notifyListeners(SWT.DefaultSelection, new Event());
    }

    static boolean says(String words) {
        return widgets(Label.class)
                .anyMatch(label -> label.getText().replace('\n', ' ').contains(words));
    }

    static void press(String button) {
        widgets(Button.class)
                .filter(each -> each.getText().equals(button))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event());
    }

    static void select(MachineEditor editor, String path) throws Exception {
        EditorState editing = editor.editing();
        editing.selection.select(
                Tree.find(editing.document.machine().orElseThrow(), path).orElseThrow());
        waitUntil("checked", editing.results::isCurrent);
    }

    static void tool(String text) {
        widgets(ToolBar.class)
                .flatMap(bar -> Arrays.stream(bar.getItems()))
                .filter(item -> item.getText().equals(text))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event());
    }

    /** Presses this button of the next dialog that has a Close button, or else closes that dialog. */
    static void answer(String button) {
        Display.getCurrent().timerExec(100, () -> {
            Optional<Button> found = Stream.of(button, "Close")
                    .flatMap(text -> Arrays.stream(Display.getCurrent().getShells())
                            .flatMap(Driver::inside)
                            .filter(Button.class::isInstance)
                            .map(Button.class::cast)
                            .filter(each -> each.getText().equals(text)))
                    .findFirst();
            found.ifPresentOrElse(each -> each.notifyListeners(SWT.Selection, new Event()), () -> answer(button));
        });
    }

    /** Looks at the controls of the next dialog with this title, and then closes it. */
    static void inDialog(String title, Consumer<List<Control>> look) {
        Display.getCurrent()
                .timerExec(
                        100,
                        () -> Arrays.stream(Display.getCurrent().getShells())
                                .filter(shell -> shell.getText().equals(title) && shell.isVisible())
                                .findFirst()
                                .ifPresentOrElse(
                                        shell -> {
                                            look.accept(inside(shell).toList());
                                            shell.close();
                                        },
                                        () -> inDialog(title, look)));
    }
}
