package org.staybolt.model.schema;

import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EPackage;

/**
 * Compares a family's generated classes with the installed models. Those classes know their inputs by number, and the numbers move when a
 * supertype gains an input. They would then read one input for another.
 */
final class GeneratedCode {
    private GeneratedCode() {}

    /** A generated package has a constant for each class with the number of features that the class had when it was compiled. */
    static void verify(EPackage family) {
        Map<String, EClass> types = new HashMap<>();
        for (EClassifier classifier : family.getEClassifiers()) {
            if (classifier instanceof EClass type) {
                types.put(plain(type.getName() + "FeatureCount"), type);
            }
        }
        try {
            for (Field constant : family.getClass().getFields()) {
                EClass type =
                        constant.getName().endsWith("_FEATURE_COUNT") ? types.get(plain(constant.getName())) : null;
                if (type != null && type.getFeatureCount() != constant.getInt(null)) {
                    throw new IncompatibleClassChangeError(
                            Types.id(type) + " was built against another version of the model");
                }
            }
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("the constants of a generated package are public", e);
        }
    }

    private static String plain(String name) {
        return name.replace("_", "").toLowerCase(Locale.ROOT);
    }
}
