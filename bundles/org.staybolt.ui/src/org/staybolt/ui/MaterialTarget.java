package org.staybolt.ui;

import java.util.Optional;
import org.staybolt.editing.SuitedMaterials;
import org.staybolt.materials.library.LibraryMaterial;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.Part;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Tree;
import org.staybolt.ui.editor.MachineEditor;
import org.staybolt.ui.editor.state.EditorState;
import org.staybolt.ui.editor.state.FormField;

/** Finds the input of an open machine that a material from the library would go into, and puts it there. */
final class MaterialTarget {
    private final MachineEditor editor;
    private final FormField field;

    private MaterialTarget(MachineEditor editor, FormField field) {
        this.editor = editor;
        this.field = field;
    }

    /** Returns the material field that the caret was in, or else the selected part's own. */
    static Optional<MaterialTarget> in(MachineEditor editor) {
        EditorState editing = editor.editing();
        return editing.selection
                .focused()
                .filter(field -> field.input().kind() == Input.Kind.MATERIAL)
                .or(() -> editing.selection
                        .element()
                        .filter(Part.class::isInstance)
                        .map(part -> new FormField(part, Input.of(ModelPackage.Literals.PART__MATERIAL))))
                .map(field -> new MaterialTarget(editor, field));
    }

    String words() {
        return Tree.name(field.element())
                + (field.input().name().equals("material")
                        ? ""
                        : ": " + field.input().label());
    }

    boolean isSuitedBy(LibraryMaterial material) {
        return SuitedMaterials.suits(material, field.element().eClass());
    }

    /** Then the name would mean the machine's own material, and not the library's. */
    boolean hides(LibraryMaterial material) {
        return editor.editing().document.machine().stream()
                .flatMap(machine -> machine.getMaterials().stream())
                .anyMatch(own -> own != field.element() && Tree.name(own).equals(material.name()));
    }

    void use(LibraryMaterial material) {
        editor.getSite().getPage().activate(editor);
        editor.editing().document.type(field.element(), field.input().attribute(), material.name(), null);
    }
}
