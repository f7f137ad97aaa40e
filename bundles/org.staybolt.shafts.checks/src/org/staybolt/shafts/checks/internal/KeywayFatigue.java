package org.staybolt.shafts.checks.internal;

import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.shafts.checks.internal.names.CommonNames.SECTION_MODULUS_TOP;
import static org.staybolt.shafts.checks.internal.names.KeywayNames.AT;
import static org.staybolt.units.Measure.MOMENT;
import static org.staybolt.units.Measure.NUMBER;

import java.util.Comparator;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.mechanics.bars.Bending;
import org.staybolt.members.checks.tables.SolvedBeam;
import org.staybolt.shafts.ShaftsPackage;
import org.staybolt.shafts.checks.internal.names.BeamNames;
import org.staybolt.shafts.checks.internal.names.KeywayNames;

/** Checks fatigue at a milled keyway, with the largest moment and the thinnest section along it. */
@Component
public final class KeywayFatigue implements CheckProvider {
    @Override
    public EClass type() {
        return ShaftsPackage.Literals.KEYWAY;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.uses(BeamNames.class, KeywayNames.class);
        Source milled = THEORY.at("Peterson's factor for a milled keyway, taken in full");
        sheet.step("Largest moment along the keyway", MOMENT)
                .solved(
                        "M",
                        "the beam's largest moment over that length",
                        keyway -> SolvedBeam.bending(keyway)
                                .largest(Bending.Line.MOMENT, end(keyway, -1), end(keyway, 1)));
        sheet.step("Notch factor in bending", NUMBER).from(milled).is("K_f = 2.14");
        sheet.step("Notch factor in torsion", NUMBER).from(milled).is("K_fs = 3");
        Goodman.notch(
                sheet, keyway -> SolvedBeam.place(keyway, AT) >= 0 && Goodman.applies(keyway), KeywayFatigue::thinnest);
    }

    private static double end(Subject keyway, int side) {
        return SolvedBeam.place(keyway, AT)
                + (keyway.has(KeywayNames.LENGTH) ? side * keyway.number(KeywayNames.LENGTH) / 2 : 0);
    }

    private static Optional<Subject> thinnest(Subject keyway) {
        Subject shaft = Goodman.shaft(keyway).orElseThrow();
        // A keyway that only runs up to a shoulder is not in the length beyond it.
        double near = (keyway.has(KeywayNames.LENGTH) ? -1e-6 : 1e-6)
                * Math.min(
                        shaft.number(BeamNames.LENGTH),
                        keyway.has(KeywayNames.LENGTH) ? keyway.number(KeywayNames.LENGTH) : Double.POSITIVE_INFINITY);
        return SolvedBeam.stretches(shaft, end(keyway, -1) - near, end(keyway, 1) + near).stream()
                .min(Comparator.comparingDouble(stretch -> stretch.number(SECTION_MODULUS_TOP)));
    }
}
