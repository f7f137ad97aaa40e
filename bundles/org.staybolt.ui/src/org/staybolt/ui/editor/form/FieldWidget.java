package org.staybolt.ui.editor.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.staybolt.editing.SuitedMaterials;
import org.staybolt.evaluation.Glossary;
import org.staybolt.materials.library.LibraryMaterial;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Tree;
import org.staybolt.ui.editor.state.EditorState;
import org.staybolt.ui.widgets.Theme;
import org.staybolt.workspace.Machines;

/**
 * Wraps the control in which an input is typed or chosen. It speaks in the texts of the file, whatever it shows, and tells of each change by
 * {@link SWT#Modify}.
 */
interface FieldWidget {
    Control control();

    String text();

    void setText(String text);

    /** Fills its list, if it has one. */
    default void offer(EditorState editing, EObject element, Input input) {}

    static FieldWidget of(Composite form, Input input) {
        return switch (input.kind()) {
            case CHOICE -> new OptionList(form);
            case MATERIAL -> new MaterialChoice(Theme.combo(form, SWT.NONE, List.of()));
            case RULES -> new RuleChoice(form);
            case QUANTITY, TEXT, PART -> new FreeText(Theme.text(form, FreeText.style(input)));
        };
    }

    private static void fill(Combo combo, Stream<String> items) {
        String[] wanted = items.toArray(String[]::new);
        if (!Arrays.equals(wanted, combo.getItems())) {
            combo.setItems(wanted);
        }
    }

    /** Takes free text. */
    record FreeText(Text control) implements FieldWidget {
        private static int style(Input input) {
            if (input.attribute() == ModelPackage.Literals.ELEMENT__NOTES) {
                return SWT.BORDER | SWT.MULTI | SWT.V_SCROLL | SWT.WRAP;
            }
            return SWT.BORDER | (input.form().equals("grid") ? SWT.MULTI | SWT.V_SCROLL | SWT.H_SCROLL : SWT.SINGLE);
        }

        /** On Windows the control ends its lines with a carriage return too. */
        @Override
        public String text() {
            return control.getText().replace(Text.DELIMITER, "\n");
        }

        @Override
        public void setText(String text) {
            control.setText(text);
            control.setSelection(control.isFocusControl() ? control.getCharCount() : 0);
        }
    }

    /** Any name may be typed in place of those that are offered. */
    record MaterialChoice(Combo control) implements FieldWidget {
        /** Offers the machine's own materials, and then those of the library that suit the part. */
        @Override
        public void offer(EditorState editing, EObject element, Input input) {
            Stream<String> own = editing.document.machine().stream()
                    .flatMap(machine -> machine.getMaterials().stream())
                    .map(Tree::name)
                    .sorted(String.CASE_INSENSITIVE_ORDER);
            Stream<String> suited = SuitedMaterials.found(Machines.checker().library(), "").stream()
                    .filter(material -> SuitedMaterials.suits(material, element.eClass()))
                    .map(LibraryMaterial::name);
            fill(control, Stream.concat(own, suited).distinct());
        }

        @Override
        public String text() {
            return control.getText();
        }

        @Override
        public void setText(String text) {
            control.setText(text);
        }
    }

    /** Offers some options, each under its label. A text that is none of them is shown as it stands. */
    final class OptionList implements FieldWidget {
        private final List<String> options = new ArrayList<>(List.of(""));
        private final Combo combo;

        private OptionList(Composite form) {
            combo = Theme.combo(form, SWT.READ_ONLY, List.of());
        }

        @Override
        public void offer(EditorState editing, EObject element, Input input) {
            options.subList(1, options.size()).clear();
            options.addAll(input.choices());
            fill(combo, options.stream().map(Glossary::option));
        }

        @Override
        public Control control() {
            return combo;
        }

        @Override
        public String text() {
            return options.get(Math.max(0, combo.getSelectionIndex()));
        }

        @Override
        public void setText(String text) {
            if (!options.contains(text)) {
                options.add(text);
                combo.add(text);
            }
            combo.select(options.indexOf(text));
        }
    }
}
