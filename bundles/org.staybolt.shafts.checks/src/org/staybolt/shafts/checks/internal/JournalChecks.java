package org.staybolt.shafts.checks.internal;

import static org.staybolt.books.Authors.BURG;
import static org.staybolt.books.Authors.REDTENBACHER;
import static org.staybolt.checks.AuthorUnits.TECHNICAL;
import static org.staybolt.checks.AuthorUnits.VIENNESE;
import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.checks.MaterialKind.CAST_IRON;
import static org.staybolt.shafts.checks.internal.names.JournalNames.LENGTH_REDTENBACHER;
import static org.staybolt.shafts.checks.internal.names.PartNames.MATERIAL;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.NUMBER;
import static org.staybolt.units.Measure.STRESS;

import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.books.Authors;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.CheckRule;
import org.staybolt.checks.Duty;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.mechanics.Roots;
import org.staybolt.shafts.ShaftsPackage;
import org.staybolt.shafts.checks.internal.names.JournalNames;

/** Checks an overhung journal, by theory, by Redtenbacher, "Bestimmung der Zapfendurchmesser", and by Burg §262. */
@Component
public final class JournalChecks implements CheckProvider {
    private static final FigureName JOURNAL_DIAMETER = FigureName.of("d");
    private static final FigureName JOURNAL_LENGTH = FigureName.of("l");
    private static final FigureName JOURNAL_LOAD = FigureName.of("Q");
    private static final FigureName REVOLUTIONS_PER_SECOND = FigureName.of("n");

    static final Source OVERHUNG = THEORY.at("a round cantilever, loaded at half its length");

    private static final double CENTIMETRE = 0.01;
    private static final double KILOGRAM_FORCE = 9.80665;

    @Override
    public EClass type() {
        return ShaftsPackage.Literals.JOURNAL;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.uses(JournalNames.class);
        sheet.sketch(AxleSketches::journal);
        sheet.place(AxleSolids::place);
        sheet.solid(AxleSolids::journal);
        sheet.duty(Duty.AXLE);
        sheet.fallback("speed").absentWhen(journal -> true, "the speed is not given");
        sheet.letters("d = diameter, l = length, Q = load, ω = speed, σ_a = material.allowableStress");
        sheet.value("bendingStress", "Bending stress at the root", STRESS)
                .from(OVERHUNG)
                .is("σ = Q * l / 2 / (π * d^3 / 32)");

        sheet.check("bending-stress", "Bending at the root", OVERHUNG).holds("σ <= σ_a");
        PinChecks.shear(sheet);
        PinChecks.bearing(sheet);
        Stream.of("load", "speed").forEach(sheet::gapBelowMachine);
        sheet.notChecked(PinChecks.NOT_CHECKED);
        redtenbacher(sheet);
        burg(sheet);
    }

    private static void redtenbacher(Sheet sheet) {
        Source rule = REDTENBACHER.at("journals, eq. (5)");
        sheet.step("Revolutions per second", NUMBER).is("n = ω / 1 rev/s");
        sheet.value("diameterRedtenbacher", "Diameter by Redtenbacher", LENGTH)
                .from(rule)
                .forMaterials("wroughtIron")
                .solved(
                        "d_R",
                        "the root d of Q = 243 × d² / √(17 + n × d), in cm and kgf, by Brent's method",
                        JournalChecks::diameter);
        sheet.value("lengthRedtenbacher", "Length by Redtenbacher", LENGTH)
                .from(rule)
                .in(TECHNICAL)
                .is("l_R = 0.001 * Q * (17 + n * d_R) / d_R");
        sheet.check("diameter-redtenbacher", "Diameter", rule)
                .beside("bending-stress")
                .unsafe(
                        journal -> journal.number(JournalNames.LENGTH) > 1.01 * journal.number(LENGTH_REDTENBACHER),
                        "the rule's diameter goes with its own length, and this journal is longer")
                .holds("d_R <= d");

        Source wear = REDTENBACHER.at("journals, eq. (3)");
        sheet.step("Highest bearing pressure at which it runs cool", STRESS)
                .from(wear)
                .forMaterials("wroughtIron")
                .in(TECHNICAL)
                .is("p_R = 1 / (0.017 + 0.001 * n * d)");
        sheet.check("wear-redtenbacher", "Bearing pressure", wear).holds("p <= p_R");
    }

    private static double diameter(Subject journal) {
        double load = journal.number(JOURNAL_LOAD) / KILOGRAM_FORCE;
        double turns = journal.number(REVOLUTIONS_PER_SECOND);
        return Roots.whereRisingReaches(d -> 243 * d * d / Math.sqrt(17 + turns * d), load) * CENTIMETRE;
    }

    private static void burg(Sheet sheet) {
        Source own = BURG.at("§262, eq. (1)");
        sheet.value("diameterBurg", "Diameter by Burg", LENGTH)
                .from(own)
                .forMaterials("castIron")
                .in(VIENNESE)
                .is("d_B = 2 * cbrt(0.0002122 * Q * l)");
        sheet.check("diameter-burg", "Diameter", own).beside("bending-stress").holds("d_B <= d");

        sheet.step("Load on both journals, in Centner", NUMBER).is("P = 2 * Q / 1 Centner_W");
        Source buchanan = Authors.BUCHANAN.at("in Burg §262, eq. (2) and (3)");
        sheet.value("diameterBuchanan", "Diameter by Buchanan", LENGTH)
                .from(buchanan)
                .forMaterials("castIron", "wroughtIron")
                .in(VIENNESE)
                .when(journal -> journal.is(MATERIAL, CAST_IRON), "d_Bu = 1.11 * cbrt(P)")
                .is("d_Bu = 0.96 * cbrt(P)");
        withoutLength(sheet, buchanan).holds("d_Bu <= d");

        Source gerstner = Authors.GERSTNER.at("in Burg §262, eq. (4)");
        sheet.value("diameterGerstner", "Diameter by Gerstner", LENGTH)
                .from(gerstner)
                .forMaterials("wroughtIron")
                .in(VIENNESE)
                .is("d_G = 0.889 * cbrt(P)");
        withoutLength(sheet, gerstner).holds("d_G <= d");
    }

    private static CheckRule withoutLength(Sheet sheet, Source rule) {
        return sheet.check("diameter-" + rule.basis().id(), "Diameter", rule)
                .beside("bending-stress")
                .unsafe(
                        journal -> journal.number(JOURNAL_LENGTH) > journal.number(JOURNAL_DIAMETER),
                        "the rule leaves out the journal's length, and so its stress grows with the size");
    }
}
