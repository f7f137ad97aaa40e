package org.staybolt.materials.library;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.schema.Input;
import org.staybolt.units.Measure;

/** The kinds and properties that a material may have, as the model declares them. */
public final class MaterialVocabulary {
    public static final List<String> KINDS =
            Input.of(ModelPackage.Literals.MATERIAL__KIND).choices();
    static final List<String> TEMPERS =
            Input.of(ModelPackage.Literals.MATERIAL__TEMPER).choices();

    private MaterialVocabulary() {}

    public static boolean isInput(String name) {
        return ModelPackage.Literals.MATERIAL.getEStructuralFeature(name) != null;
    }

    /** Gives the measure of a property, unless no quantity of a material has this name. */
    static Optional<Measure> measure(String property) {
        return ModelPackage.Literals.MATERIAL.getEStructuralFeature(property) instanceof EAttribute attribute
                ? Optional.ofNullable(Input.of(attribute).measure())
                : Optional.empty();
    }
}
