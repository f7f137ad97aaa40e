package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.names.CommonNames.DIRECTION_RING;
import static org.staybolt.boilers.checks.internal.names.RivetRowNames.RIVETS;
import static org.staybolt.boilers.checks.internal.names.RivetedSeamNames.LENGTH;
import static org.staybolt.boilers.checks.internal.names.RivetedSeamNames.MARGIN;
import static org.staybolt.boilers.checks.internal.names.RivetedSeamNames.PITCH;
import static org.staybolt.boilers.checks.internal.names.RivetedSeamNames.RIVET_DIAMETER;
import static org.staybolt.boilers.checks.internal.names.RivetedSeamNames.RIVET_MATERIAL;
import static org.staybolt.boilers.checks.internal.names.RivetedSeamNames.STRAP_THICKNESS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.boilers.checks.internal.names.RivetRowNames;
import org.staybolt.boilers.checks.internal.names.RivetedSeamNames;
import org.staybolt.boilers.checks.internal.names.ShellNames;
import org.staybolt.checks.Modeller;
import org.staybolt.checks.Position;
import org.staybolt.checks.Sizes;
import org.staybolt.checks.Subject;
import org.staybolt.model.ModelPackage;
import org.staybolt.solids.Axis;
import org.staybolt.solids.Contour;
import org.staybolt.solids.Placement;
import org.staybolt.solids.Solid;
import org.staybolt.solids.Vector;

/**
 * Makes the metal that a seam adds to its shell: the lap or the straps, and the rivets. The shell has no holes for them, so their shanks count
 * twice. The spacing of the rows and the size of the heads are Staybolt's own.
 */
final class SeamSolids {
    /** The first lengthwise seam lies high on the left side. */
    private static final double FIRST_ANGLE = 0.8 * Math.PI;

    private static final double ROW_SPACING = 0.6;

    /**
     * A skin is the outside of the shell that a seam lies on. A sphere is taken as a short barrel at its equator.
     *
     * @param slope how fast the radius grows along x
     */
    private record Skin(double length, double frontRadius, double slope, double plate) {
        static Skin of(Subject shell, Sizes sizes) {
            double length = shell.isA(BoilersPackage.Literals.SPHERE) ? 0 : ShellSolids.length(shell, sizes);
            double less = ShellSolids.narrowing(shell);
            return new Skin(
                    length,
                    ShellSolids.outerRadius(shell) - less,
                    less == 0 ? 0 : less / length,
                    shell.number(ShellNames.THICKNESS));
        }

        double radius(double x) {
            return frontRadius + slope * x;
        }

        /** Returns the section of a strip that lies between two distances from the outside. */
        Contour strip(double from, double to, double low, double high) {
            return Contour.polygon(
                    from, radius(from) + low, to, radius(to) + low, to, radius(to) + high, from, radius(from) + high);
        }
    }

    /** A row of rivets lies at a distance from the middle of the seam. */
    private record Row(double offset, double pitch, double stagger) {}

    private SeamSolids() {}

    static void place(Subject seam, Position position) {
        seam.enclosing(BoilersPackage.Literals.SHELL).ifPresent(shell -> {
            position.within(shell);
            position.at(0, 0, 0);
        });
    }

    private static boolean isRing(Subject seam, Subject shell) {
        return seam.is(DIRECTION_RING) || shell.isA(BoilersPackage.Literals.SPHERE);
    }

    /** Like seams are spread evenly: a ring's place along the shell, or a lengthwise seam's angle. */
    private static double spread(Subject seam, Subject shell, Skin skin) {
        List<Subject> like = Boilers.partsOf(shell, ModelPackage.Literals.PART).stream()
                .filter(other ->
                        (other.isA(BoilersPackage.Literals.RIVETED_SEAM) || other.isA(BoilersPackage.Literals.JOINT))
                                && isRing(other, shell) == isRing(seam, shell))
                .toList();
        double share = (double) like.indexOf(seam) / like.size();
        return isRing(seam, shell) ? skin.length() * (0.8 - 0.7 * share) : FIRST_ANGLE - 2 * Math.PI * share;
    }

    static void joint(Subject joint, Modeller model) {
        model.hollow();
        joint.enclosing(BoilersPackage.Literals.SHELL)
                .ifPresent(shell -> model.mark(sizes -> {
                    Skin skin = Skin.of(shell, sizes);
                    return band(
                            skin,
                            isRing(joint, shell),
                            spread(joint, shell, skin),
                            0.04 * skin.radius(0),
                            0,
                            skin.plate() / 3);
                }));
    }

    private static Solid band(Skin skin, boolean ring, double place, double half, double low, double high) {
        double angle = half / skin.radius(skin.length() / 2);
        return ring
                ? skin.strip(place - half, place + half, low, high).revolved()
                : skin.strip(0, skin.length(), low, high).revolved(place - angle, place + angle);
    }

    private static boolean isButt(Subject seam) {
        return seam.has(STRAP_THICKNESS)
                || (SeamRows.LISTED.test(seam)
                        ? SeamRows.ROWS.apply(seam).stream().anyMatch(row -> row.number(RivetRowNames.SHEAR_PLANES) > 1)
                        : seam.number(RivetedSeamNames.SHEAR_PLANES) > 1);
    }

    private static double edge(Subject seam) {
        return seam.number(MARGIN) + seam.number(RIVET_DIAMETER) / 2;
    }

    private static List<Row> rows(Subject seam) {
        double pitch = seam.number(PITCH);
        List<Double> pitches = SeamRows.LISTED.test(seam)
                ? SeamRows.ROWS.apply(seam).stream()
                        .map(row -> pitch / row.number(RIVETS))
                        .toList()
                : Collections.nCopies((int) Math.min(100, seam.number(RivetedSeamNames.ROWS)), pitch);
        double spacing = Math.max(ROW_SPACING * Collections.min(pitches), 1.8 * seam.number(RIVET_DIAMETER));
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < pitches.size(); i++) {
            double offset = (pitches.size() - 1 - i) * spacing
                    + (isButt(seam) ? edge(seam) : -(pitches.size() - 1) * spacing / 2);
            rows.add(new Row(offset, pitches.get(i), i % 2 == 0 ? 0.25 : 0.75));
            if (isButt(seam)) {
                rows.add(new Row(-offset, pitches.get(i), i % 2 == 0 ? 0.25 : 0.75));
            }
        }
        return rows;
    }

    /** Makes a rivet or a stay along x, with a round head beyond each end. */
    static Solid headed(double diameter, double from, double to, double head) {
        double shank = diameter / 2;
        double brim = 0.8 * diameter;
        double arc = 2 * Math.atan(head / brim);
        return Contour.curved(
                        from - head,
                        0,
                        0,
                        to + head,
                        0,
                        arc,
                        to,
                        brim,
                        0,
                        to,
                        shank,
                        0,
                        from,
                        shank,
                        0,
                        from,
                        brim,
                        arc)
                .revolved();
    }

    static void seam(Subject seam, Modeller model) {
        model.hollow();
        double plate = seam.number(RivetedSeamNames.THICKNESS);
        double outside = isButt(seam) ? model.size(STRAP_THICKNESS, () -> 0.75 * plate) : plate;
        double inside = isButt(seam) ? outside : 0;
        List<Row> rows = rows(seam);
        double half = rows.get(0).offset() + edge(seam);
        double diameter = seam.number(RIVET_DIAMETER);
        Optional<Subject> shell = seam.enclosing(BoilersPackage.Literals.SHELL);
        if (shell.isEmpty()) {
            flat(seam, rows, half, outside, inside, model);
            return;
        }
        boolean ring = isRing(seam, shell.get());
        Skin skin = Skin.of(shell.get(), model);
        double place = spread(seam, shell.get(), skin);
        model.add(inside > 0 ? "strap" : "lap", band(skin, ring, place, half, 0, outside));
        if (inside > 0) {
            model.add("strap", band(skin, ring, place, half, -skin.plate() - inside, -skin.plate()));
        }
        Solid rivet = headed(diameter, -skin.plate() - inside, outside, 0.6 * diameter)
                .turned(Axis.Z, Math.PI / 2);
        model.add(
                "rivet",
                rivet.repeated(rows.stream()
                        .flatMap(row -> rivets(skin, ring, place, row))
                        .toList()),
                RIVET_MATERIAL);
    }

    private static Stream<Placement> rivets(Skin skin, boolean ring, double place, Row row) {
        double run = ring ? 2 * Math.PI * (skin.radius(place) - skin.plate() / 2) : skin.length();
        return HolePatterns.steps(Math.round(run / row.pitch())).mapToObj(i -> {
            double along = (i + row.stagger()) / Math.round(run / row.pitch());
            double x = ring ? place + row.offset() : along * run;
            return Placement.at(x, skin.radius(x), 0)
                    .then(Placement.turn(
                            Axis.X,
                            ring ? 2 * Math.PI * along : place + row.offset() / skin.radius(skin.length() / 2)));
        });
    }

    /** A seam in no shell lies level, with the plates on both sides only suggested. */
    private static void flat(Subject seam, List<Row> rows, double half, double outside, double inside, Modeller model) {
        double length = model.size(LENGTH, () -> 8 * seam.number(PITCH));
        double plate = seam.number(RivetedSeamNames.THICKNESS);
        double diameter = seam.number(RIVET_DIAMETER);
        model.add(
                inside > 0 ? "strap" : "lap",
                Solid.box(new Vector(0, -half, 0), new Vector(length, half, outside))
                        .repeated(inside > 0 ? 2 : 1, Placement.at(0, 0, -plate - inside)));
        model.add(
                "rivet",
                headed(diameter, -plate - inside, outside, 0.6 * diameter)
                        .turned(Axis.Y, -Math.PI / 2)
                        .repeated(rows.stream()
                                .flatMap(row -> HolePatterns.steps(length / row.pitch())
                                        .mapToObj(
                                                i -> Placement.at((i + row.stagger()) * row.pitch(), row.offset(), 0)))
                                .toList()),
                RIVET_MATERIAL);
        model.scenery(sizes -> Solid.box(new Vector(0, -3 * half, -plate), new Vector(length, 3 * half, 0)));
    }
}
