package org.staybolt.locomotive.checks.internal;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.staybolt.checks.Fill;
import org.staybolt.checks.Subject;
import org.staybolt.locomotive.LocomotivePackage;

/** Proposes parts of other families that would close a gap. Those families are optional, so their types are looked up by name. */
final class Fills {
    private Fills() {}

    /** If the family is not installed, the gap has nothing to offer. */
    static Fill.Add add(Subject assembly, String family, String type) {
        EPackage types = EPackage.Registry.INSTANCE.getEPackage("urn:staybolt:" + family + ":1");
        if (types != null && types.getEClassifier(type) instanceof EClass found) {
            return new Fill.Add(assembly, found);
        }
        throw assembly.absence("the family " + family + " is not installed");
    }

    static Fill frame(Subject vehicle) {
        return new Fill.Add(vehicle, LocomotivePackage.Literals.FRAME).named("frame");
    }
}
