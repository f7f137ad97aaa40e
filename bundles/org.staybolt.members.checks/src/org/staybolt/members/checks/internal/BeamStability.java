package org.staybolt.members.checks.internal;

import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.units.Measure.FORCE;
import static org.staybolt.units.Measure.NUMBER;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.staybolt.checks.Failure;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.mechanics.ImpossibleInput;
import org.staybolt.mechanics.bars.Bending;
import org.staybolt.mechanics.bars.Buckling;
import org.staybolt.mechanics.bars.Girder;
import org.staybolt.mechanics.bars.LateralTorsionalBuckling;

/** Checks the ways in which a beam buckles: as a whole under a thrust, sideways, and in its walls. */
final class BeamStability {
    private static final Source EULER = THEORY.at("buckling on the same supports, about the weakest axis");

    /** A thrust from the slope that is less than this share of the shear force is round-off. */
    private static final double NOISE = 1e-9;

    private BeamStability() {}

    static void define(Sheet sheet) {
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
        return shear * Math.tan(beam.number("slope"));
    }

    private static double buckling(Subject beam, String inertia) {
        try {
            return new Buckling(Beams.girder(beam, inertia)).load();
        } catch (ImpossibleInput e) {
            throw beam.refusal("", e.cause());
        }
    }

    /** Braces shorten the length that can buckle sideways. A bay at a free end counts twice. */
    private static double bucklingLoad(Subject beam) {
        double unbraced = buckling(beam, "inertiaMin");
        if (!beam.has("bracedEvery")) {
            return unbraced;
        }
        Girder girder = Beams.solved(beam).girder();
        boolean endsHeld = DoubleStream.of(0, girder.length())
                .allMatch(end -> girder.bearings().stream()
                        .anyMatch(bearing -> Math.abs(bearing.at() - end) <= NOISE * girder.length()));
        double weakest = Beams.realStretches(beam).stream()
                .mapToDouble(stretch -> stretch.number("section.inertiaMin"))
                .min()
                .orElse(0);
        double bay =
                beam.number("E") * weakest * Math.pow(Math.PI / (beam.number("bracedEvery") * (endsHeld ? 1 : 2)), 2);
        return bay > unbraced ? Math.min(bay, buckling(beam, "inertiaFree")) : unbraced;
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
        Predicate<Subject> pushed = beam -> Beams.isBent(beam) && beam.number("P") > 0;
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
                .solved("P_p", method, beam -> buckling(beam, "inertiaFree"));
        sheet.step("Factor by which that thrust raises the bending; it is counted up to 100", NUMBER)
                .when(beam -> beam.number("P_m") > NOISE * beam.number("V"), "k_α = 1 / (1 - min(0.99, P_m / P_p))")
                .is("k_α = 1");
    }

    private static boolean isDeep(Subject beam) {
        return Beams.isBent(beam)
                && !(beam.has("bracedEvery") && beam.number("bracedEvery") == 0)
                && Beams.realStretches(beam).stream()
                        .anyMatch(stretch -> LateralBuckling.canBuckleSideways(stretch)
                                && stretch.number("saggingMoment") + stretch.number("hoggingMoment") > 0);
    }

    private static double lateralBucklingFactor(Subject beam) {
        Bending solved = Beams.solved(beam);
        NavigableMap<Double, LateralTorsionalBuckling.Stiffness> sections = new TreeMap<>();
        double braced = beam.has("bracedEvery") ? Double.POSITIVE_INFINITY : 0;
        for (Subject stretch : Beams.realStretches(beam)) {
            LateralTorsionalBuckling.Stiffness section =
                    LateralBuckling.stiffness(stretch, beam.number("E"), beam.number("G_k"));
            sections.put(sections.isEmpty() ? 0 : Beams.start(stretch), section);
            if (braced > 0) {
                double bay = beam.number("bracedEvery");
                braced = Math.min(
                        braced,
                        Math.min(
                                evenlyBent(bay, section, stretch.number("saggingMoment")),
                                evenlyBent(bay, section, -stretch.number("hoggingMoment"))));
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
                .largest("u_wm = wallShare", beam -> bentStretches(beam, WallChecks.THIN));
        WallChecks.check(sheet, "σ_3")
                .onlyWhen(beam -> beam.number("u_wm") * beam.number("σ_3") > 0)
                .is("σ_k = σ_3 / u_wm");

        sheet.step("Largest share of the shear that buckles a web", NUMBER)
                .largest("u_vm = webShare", beam -> bentStretches(beam, WallChecks.has("webShearStrain")));
        WallChecks.webCheck(sheet).onlyWhen(beam -> beam.number("u_vm") > 0).is("τ_k = τ_V / u_vm");
    }
}
