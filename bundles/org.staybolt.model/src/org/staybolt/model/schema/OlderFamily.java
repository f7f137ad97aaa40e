package org.staybolt.model.schema;

import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.impl.EFactoryImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.impl.AssemblyImpl;
import org.staybolt.model.impl.ElementImpl;
import org.staybolt.model.impl.PartImpl;
import org.staybolt.model.impl.SectionImpl;

/**
 * Makes the objects of a family that was built against an earlier core model. Its generated classes know their inputs
 * by number, and those numbers moved when the core's classes gained inputs. So its objects are made from the core's
 * classes instead, and keep the family's inputs as EMF's dynamic features.
 */
final class OlderFamily extends EFactoryImpl {
    private OlderFamily() {}

    /** Leaves a family alone if it fits the core model as it is now. */
    static synchronized void adapt(EPackage family) {
        if (family != ModelPackage.eINSTANCE
                && !(family.getEFactoryInstance() instanceof OlderFamily)
                && isOlder(family)) {
            for (EClassifier classifier : family.getEClassifiers()) {
                if (classifier instanceof EClass) {
                    // This forgets the generated interface, which setInstanceClass would look up again by its name.
                    classifier.setInstanceClassName(null);
                }
            }
            family.setEFactoryInstance(new OlderFamily());
        }
    }

    /** A generated package has a constant for each class with the number of features that this had then. */
    private static boolean isOlder(EPackage family) {
        Map<String, Integer> counts = new HashMap<>();
        for (EClassifier classifier : family.getEClassifiers()) {
            if (classifier instanceof EClass type) {
                counts.put(plain(type.getName() + "FeatureCount"), type.getFeatureCount());
            }
        }
        try {
            for (Field constant : family.getClass().getFields()) {
                Integer count =
                        constant.getName().endsWith("_FEATURE_COUNT") ? counts.get(plain(constant.getName())) : null;
                if (count != null && count != constant.getInt(null)) {
                    return true;
                }
            }
            return false;
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("the constants of a generated package are public", e);
        }
    }

    private static String plain(String name) {
        return name.replace("_", "").toLowerCase(Locale.ROOT);
    }

    @Override
    @NonNullByDefault({})
    public EObject create(EClass type) {
        InternalEObject made = base(type);
        made.eSetClass(type);
        return made;
    }

    private static InternalEObject base(EClass type) {
        if (ModelPackage.Literals.ASSEMBLY.isSuperTypeOf(type)) {
            return new AssemblyImpl() {};
        }
        if (ModelPackage.Literals.PART.isSuperTypeOf(type)) {
            return new PartImpl() {};
        }
        return ModelPackage.Literals.ELEMENT.isSuperTypeOf(type) ? new ElementImpl() {} : new SectionImpl() {};
    }
}
