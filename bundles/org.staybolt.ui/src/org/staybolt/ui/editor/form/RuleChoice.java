package org.staybolt.ui.editor.form;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.staybolt.ui.widgets.Actions;
import org.staybolt.ui.widgets.Theme;
import org.staybolt.workspace.Machines;

/** Names the chosen rule sets on a button, whose menu ticks them. One that is not installed stays until it is unticked. */
final class RuleChoice implements FieldWidget {
    private final Button button;
    private final Map<String, String> names = new LinkedHashMap<>();
    private String text = "";

    RuleChoice(Composite form) {
        button = Theme.button(form, "", this::drop);
        button.setAlignment(SWT.LEFT);
        setText("");
    }

    private List<String> chosen() {
        return Stream.of(text.split("\\s+")).filter(id -> !id.isEmpty()).toList();
    }

    /** Returns the names of the rule sets. Asking for them loads every type's checks, so this waits until they are needed. */
    private Map<String, String> names() {
        if (names.isEmpty()) {
            Machines.checker().ruleSets().forEach(basis -> names.put(basis.id(), basis.name()));
        }
        return names;
    }

    private String name(String id) {
        return names().getOrDefault(id, id).replace("&", "&&");
    }

    private void drop() {
        Actions.dropDown(
                button,
                button.toDisplay(0, button.getSize().y),
                menu -> Stream.concat(names().keySet().stream(), chosen().stream())
                        .distinct()
                        .forEach(id -> {
                            IAction tick = Actions.of(name(id), IAction.AS_CHECK_BOX, () -> toggle(id));
                            tick.setChecked(chosen().contains(id));
                            menu.add(tick);
                        }));
    }

    private void toggle(String id) {
        List<String> chosen = new ArrayList<>(chosen());
        if (!chosen.removeIf(id::equals)) {
            chosen.add(id);
        }
        setText(String.join(" ", chosen));
        button.notifyListeners(SWT.Modify, new Event());
    }

    @Override
    public Control control() {
        return button;
    }

    @Override
    public String text() {
        return text;
    }

    @Override
    public void setText(String typed) {
        text = typed;
        String words = chosen().stream().map(this::name).collect(Collectors.joining(", "));
        button.setText((words.isEmpty() ? "Choose" : words) + "  ▾");
        button.setToolTipText(words);
    }
}
