package org.staybolt.members.checks.internal;

import static org.staybolt.books.Authors.BURG;
import static org.staybolt.members.checks.internal.BeamChecks.BEAM_LENGTH;
import static org.staybolt.members.checks.internal.BeamChecks.MAX_MOMENT;
import static org.staybolt.members.checks.internal.names.BeamNames.EQUAL_STRENGTH_DEPTH;
import static org.staybolt.members.checks.internal.names.PartNames.MATERIAL;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.NUMBER;

import java.util.List;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.mechanics.bars.Bending;
import org.staybolt.mechanics.bars.Girder;
import org.staybolt.members.MembersPackage;
import org.staybolt.members.checks.tables.Beams;
import org.staybolt.members.checks.tables.BurgsTables;
import org.staybolt.model.ModelPackage;

/** Applies Burg's aids to the shaping of a beam: §257 and §259. */
final class DesignAids {
    static final FigureName DEPTH_POWER = FigureName.of("n_e");

    private static final int POINTS = 4000;

    private DesignAids() {}

    /** Where the moments follow from statics alone, they stay the same when the beam is shaped. */
    private static boolean canBeShaped(Subject beam) {
        Girder girder = Beams.solved(beam).girder();
        return girder.axialForce() == 0
                && BeamRules.PLAIN.test(beam)
                && beam.number(MAX_MOMENT) > 0
                && girder.bearings().stream()
                                .mapToInt(bearing -> bearing.clamps() ? 2 : 1)
                                .sum()
                        == 2 + girder.hinges().size();
    }

    static void define(Sheet sheet) {
        sheet.uses(DesignAids.class);
        Source equal = BURG.at("§259");
        sheet.step("Power of the moment that the depth follows: 1/2 at one width, 1/3 in a similar section", NUMBER)
                .from(equal)
                .when(
                        beam -> beam.child(MembersPackage.Literals.BEAM__SECTION)
                                .isA(ModelPackage.Literals.RECTANGLE),
                        "n_e = 1 / 2")
                .is("n_e = 1 / 3");
        sheet.value("equalStrengthDepth", "Greatest depth of the beam of equal strength", LENGTH)
                .from(equal)
                .onlyWhen(DesignAids::canBeShaped)
                .is("h_e = h * max(σ_tm / σ_a, σ_cm / σ_ac)^n_e");
        sheet.value("equalStrengthVolume", "Volume of that beam over that of a uniform beam of the same depth", NUMBER)
                .from(equal)
                .onlyWhen(beam -> beam.has(EQUAL_STRENGTH_DEPTH))
                .solved("c_e", "the mean of its area along the beam", DesignAids::volume);
        sheet.value("logDiameter", "Least log from which a rectangular beam for this moment can be cut", LENGTH)
                .from(BURG.at("§257, remark 2"))
                .onlyWhen(beam -> beam.has(MAX_MOMENT) && beam.hasKind(MATERIAL) && BurgsTables.isWood(beam))
                .is("d_L = cbrt(9 * sqrt(3) * M / σ_a)");
    }

    private static double volume(Subject beam) {
        double power = 1 - beam.number(DEPTH_POWER);
        double largest = beam.number(MAX_MOMENT);
        List<Bending.Ordinate> moments = Beams.solved(beam).points(Bending.Line.MOMENT, POINTS);
        double sum = 0;
        for (int i = 1; i < moments.size(); i++) {
            double middle = Math.abs(moments.get(i).value() + moments.get(i - 1).value()) / 2;
            sum += Math.pow(middle / largest, power)
                    * (moments.get(i).at() - moments.get(i - 1).at());
        }
        return sum / beam.number(BEAM_LENGTH);
    }
}
