package org.staybolt.checks;

import java.util.List;
import org.eclipse.emf.ecore.EClass;

/** Names something that is read as a number: a letter, a value, a shared step or a {@link NumberInput}. */
public sealed interface FigureName extends Name permits FigureName.OfTypes, FigureName.OfRole, NumberInput {
    /** Names a figure as a formula would, such as {@code σ}, {@code hoopStress} or {@code section.area}. */
    static FigureName of(String id, EClass... types) {
        return new OfTypes(id, List.of(types));
    }

    /** Names one of the figures that a role promises. It is read on any part that plays the role. */
    static FigureName of(String id, Role role) {
        return new OfRole(id, role);
    }

    /** Names a figure of the sheet, or of the listed types. */
    record OfTypes(String id, List<EClass> types) implements FigureName {
        public OfTypes {
            types = List.copyOf(types);
        }

        @Override
        public String toString() {
            return id;
        }
    }

    /** Names a figure of whatever plays a role. */
    record OfRole(String id, Role role) implements FigureName {
        @Override
        public List<EClass> types() {
            return List.of();
        }

        @Override
        public List<Role> roles() {
            return List.of(role);
        }

        @Override
        public String toString() {
            return id;
        }
    }
}
