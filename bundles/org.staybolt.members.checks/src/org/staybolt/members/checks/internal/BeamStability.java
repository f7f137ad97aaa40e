package org.staybolt.members.checks.internal;

import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.members.checks.internal.BeamChecks.LARGEST_COMPRESSION;
import static org.staybolt.members.checks.internal.LateralBuckling.SHEAR_MODULUS;
import static org.staybolt.members.checks.internal.StretchChecks.BEAM_MODULUS;
import static org.staybolt.members.checks.internal.names.BeamNames.BRACED_EVERY;
import static org.staybolt.members.checks.internal.names.BeamNames.MAX_SHEAR;
import static org.staybolt.members.checks.internal.names.BeamNames.SECTION_INERTIA_MIN;
import static org.staybolt.members.checks.internal.names.BeamNames.SLOPE;
import static org.staybolt.members.checks.internal.names.BeamNames.THRUST;
import static org.staybolt.members.checks.internal.names.CommonNames.SECTION_INERTIA_FREE;
import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.NUMBER;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.staybolt.checks.Failure;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.mechanics.ImpossibleInput;
import org.staybolt.mechanics.bars.Bending;
import org.staybolt.mechanics.bars.Buckling;
import org.staybolt.mechanics.bars.Girder;
import org.staybolt.mechanics.bars.LateralTorsionalBuckling;
import org.staybolt.members.MembersPackage;
import org.staybolt.members.checks.internal.names.BeamNames;
import org.staybolt.members.checks.internal.names.CommonNames;
import org.staybolt.members.checks.tables.Beams;

/** Checks the ways in which a beam buckles: as a whole under a thrust, sideways, and in its walls. */
final class BeamStability {
    private static final FigureName LARGEST_WALL_SHARE = FigureName.of("u_wm");
    private static final FigureName LARGEST_WEB_SHARE = FigureName.of("u_vm");
    private static final FigureName MEAN_THRUST = FigureName.of("P_m");

    private static final Source EULER = THEORY.at("buckling on the same supports, about the weakest axis");

    /** A thrust from the slope that is less than this share of the shear force is round-off. */
    private static final double NOISE = 1e-9;

    private BeamStability() {}

    static void define(Sheet sheet) {
        sheet.uses(BeamStability.class);
        thrust(sheet);
        LateralBuckling.define(
                sheet,
                BeamStability::isDeep,
                Beams::realStretches,
                "finite elements for the twist, held at each support",
                BeamStability::lateralBucklingFactor);
        walls(sheet);
    }

    /** Returns the part of a vertical shear force that pushes along the beam. */
    private static double pushing(Subject beam, double shear) {
        return shear * Math.tan(beam.number(SLOPE));
    }

    private static double buckling(Subject beam, FigureName inertia) {
        try {
            return new Buckling(Beams.girder(beam, inertia)).load();
        } catch (ImpossibleInput e) {
            throw beam.refusal(e.cause());
        }
    }

    /** Braces shorten the length that can buckle sideways. A bay at a free end counts twice. */
    private static double bucklingLoad(Subject beam) {
        double unbraced = buckling(beam, CommonNames.SECTION_INERTIA_MIN);
        if (!beam.has(BRACED_EVERY)) {
            return unbraced;
        }
        Girder girder = Beams.solved(beam).girder();
        boolean endsHeld = DoubleStream.of(0, girder.length())
                .allMatch(end -> girder.bearings().stream()
                        .anyMatch(bearing -> Math.abs(bearing.at() - end) <= NOISE * girder.length()));
        double weakest = Beams.realStretches(beam).stream()
                .mapToDouble(stretch -> stretch.number(SECTION_INERTIA_MIN))
                .min()
                .orElse(0);
        double bay = beam.number(BEAM_MODULUS)
                * weakest
                * Math.pow(Math.PI / (beam.number(BRACED_EVERY) * (endsHeld ? 1 : 2)), 2);
        return bay > unbraced ? Math.min(bay, buckling(beam, SECTION_INERTIA_FREE)) : unbraced;
    }

    private static void thrust(Sheet sheet) {
        Predicate<Subject> pulled = beam -> Beams.axialForce(beam) != 0;
        sheet.step("Largest thrust from the slope", FORCE)
                .solved("P_α", "the shear force times the tangent of the slope", beam -> {
                    Bending.Extremes shear = Beams.solved(beam).extremes(Bending.Line.SHEAR);
                    double thrust = Math.max(
                            pushing(beam, shear.least().value()),
                            pushing(beam, shear.greatest().value()));
                    return thrust > NOISE * shear.magnitude() ? thrust : 0;
                });
        sheet.value("thrust", "Largest thrust along the beam", FORCE)
                .onDemand()
                .when(BeamChecks.SLOPING.and(pulled), "P = max(0 N, P_α - N)")
                .when(BeamChecks.SLOPING, "P = P_α")
                .when(beam -> Beams.axialForce(beam) < 0, "P = -N")
                .is("P = 0 N");
        Predicate<Subject> pushed = beam -> Beams.isBent(beam) && beam.number(THRUST) > 0;
        String method = "the least thrust at which the exact stiffness matrix is singular";
        sheet.value("bucklingLoad", "Thrust at which it buckles", FORCE)
                .from(EULER)
                .onlyWhen(pushed)
                .solved("P_k", method, BeamStability::bucklingLoad);
        sheet.step("Buckling load divided by the buckling safety", FORCE).is("P_a = P_k / ν");
        sheet.check("buckling", "Buckling", EULER)
                .when(pushed)
                .failsAt("P_k", Failure.BUCKLING)
                .holds("P < P_a");

        // The solver knows only the axialForce. The thrust from the slope bends a leaning cantilever further too.
        sheet.step("Mean thrust from the slope", FORCE)
                .solved(
                        "P_m",
                        "averaged along the beam",
                        beam -> pushing(beam, Beams.solved(beam).mean(Bending.Line.SHEAR)));
        sheet.step("Thrust that buckles it in its own plane", FORCE)
                .solved("P_p", method, beam -> buckling(beam, SECTION_INERTIA_FREE));
        sheet.step("Factor by which that thrust raises the bending; it is counted up to 100", NUMBER)
                .when(
                        beam -> beam.number(MEAN_THRUST) > NOISE * beam.number(MAX_SHEAR),
                        "k_α = 1 / (1 - min(0.99, P_m / P_p))")
                .is("k_α = 1");
    }

    private static boolean isDeep(Subject beam) {
        return Beams.isBent(beam)
                && !(beam.has(BRACED_EVERY) && beam.number(BRACED_EVERY) == 0)
                && Beams.realStretches(beam).stream()
                        .anyMatch(stretch -> LateralBuckling.canBuckleSideways(stretch)
                                && stretch.number(CommonNames.SAGGING_MOMENT)
                                                + stretch.number(CommonNames.HOGGING_MOMENT)
                                        > 0);
    }

    private static double lateralBucklingFactor(Subject beam) {
        Bending solved = Beams.solved(beam);
        NavigableMap<Double, LateralTorsionalBuckling.Stiffness> sections = new TreeMap<>();
        double braced = beam.has(BRACED_EVERY) ? Double.POSITIVE_INFINITY : 0;
        for (Subject stretch : Beams.realStretches(beam)) {
            LateralTorsionalBuckling.Stiffness section =
                    LateralBuckling.stiffness(stretch, beam.number(BEAM_MODULUS), beam.number(SHEAR_MODULUS));
            sections.put(sections.isEmpty() ? 0 : Beams.start(stretch), section);
            if (braced > 0) {
                double bay = beam.number(BRACED_EVERY);
                braced = Math.min(
                        braced,
                        Math.min(
                                evenlyBent(bay, section, stretch.number(BeamNames.SAGGING_MOMENT)),
                                evenlyBent(bay, section, -stretch.number(BeamNames.HOGGING_MOMENT))));
            }
        }
        double[] holds = solved.girder().bearings().stream()
                .mapToDouble(Girder.Bearing::at)
                .toArray();
        return Math.max(
                braced,
                new LateralTorsionalBuckling(
                                solved.girder().length(),
                                holds,
                                solved.joints(),
                                place -> sections.floorEntry(place).getValue(),
                                place -> solved.at(Bending.Line.MOMENT, place))
                        .factor());
    }

    /** The places of the braces are not known, so a bay between two is taken to have the largest moment all along. */
    private static double evenlyBent(double bay, LateralTorsionalBuckling.Stiffness section, double moment) {
        return new LateralTorsionalBuckling(
                        bay, new double[] {0, bay}, new double[0], place -> section, place -> moment)
                .factor();
    }

    private static List<Subject> bentStretches(Subject beam, Predicate<Subject> test) {
        return Beams.isBent(beam)
                ? Beams.realStretches(beam).stream().filter(test).toList()
                : List.of();
    }

    private static void walls(Sheet sheet) {
        sheet.step("Largest share of the load that buckles a wall", NUMBER)
                .over(MembersPackage.Literals.BEAM, MembersPackage.Literals.STEP)
                .largest("u_wm = wallShare", beam -> bentStretches(beam, WallChecks.THIN));
        WallChecks.check(sheet, "σ_3")
                .onlyWhen(beam -> beam.number(LARGEST_WALL_SHARE) * beam.number(LARGEST_COMPRESSION) > 0)
                .is("σ_k = σ_3 / u_wm");

        sheet.step("Largest share of the shear that buckles a web", NUMBER)
                .over(MembersPackage.Literals.BEAM, MembersPackage.Literals.STEP)
                .largest("u_vm = webShare", beam -> bentStretches(beam, WallChecks.THIN_WEB));
        WallChecks.webCheck(sheet)
                .onlyWhen(beam -> beam.number(LARGEST_WEB_SHARE) > 0)
                .is("τ_k = τ_V / u_vm");
    }
}
