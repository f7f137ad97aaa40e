package org.staybolt.members.checks.tables;

import static org.staybolt.members.checks.internal.names.BeamNames.LENGTH;
import static org.staybolt.members.checks.internal.names.BeamNames.SECTION_AREA;
import static org.staybolt.members.checks.internal.names.FrameLoadRoleNames.BEARS_ON;
import static org.staybolt.members.checks.internal.names.FrameLoadRoleNames.FRAME_POSITION;
import static org.staybolt.members.checks.internal.names.FrameLoadRoleNames.FRAME_REACH;
import static org.staybolt.members.checks.internal.names.FrameRoleNames.FRONT;
import static org.staybolt.members.checks.internal.names.LineLoadNames.FROM;
import static org.staybolt.members.checks.internal.names.LineLoadNames.TO;
import static org.staybolt.members.checks.internal.names.PartNames.PAIRED_FALSE;
import static org.staybolt.members.checks.internal.names.PointLoadNames.AT;
import static org.staybolt.members.checks.internal.names.PointLoadNames.FORCE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Role;
import org.staybolt.checks.Subject;
import org.staybolt.mechanics.bars.Girder;
import org.staybolt.members.MembersPackage;
import org.staybolt.members.checks.internal.names.FrameLoadRoleNames;

/**
 * Works out the loads that a vehicle's springs and bogies put on its frames. A frame takes whatever of them the file does not list as point
 * loads, so none is left out and none is counted twice.
 */
public final class FrameLoads {
    /**
     * Describes an upward force that the file does not list.
     *
     * @param source the path of the wheelset or bogie
     * @param at the distance from the frame's left end; it may lie off the frame
     */
    public record Load(String source, double at, double force) {}

    /** Describes a point load of the file, with its position along the vehicle. Its force counts downward. */
    private record Listed(double position, double force) {}

    private record Pairing(int listed, int bearer, double distance) {}

    /** Forces that differ by less than this share are the same one, rounded. */
    private static final double ROUNDING = 0.005;

    private static final double SAME = 1e-6;

    /** Weights next to a spring may take this share of its load off the frame. The allowance is Staybolt's own. */
    private static final double RELIEF = 1.0 / 3;

    private static final Function<Subject, List<Load>> UNLISTED = FrameLoads::findUnlisted;

    private FrameLoads() {}

    private static Optional<Subject> vehicle(Subject part) {
        return part.enclosing(Role.VEHICLE);
    }

    /** Returns the players of a role in the vehicle that a part is in, without those of a vehicle inside that one. */
    private static List<Subject> beside(Subject part, Role role) {
        return vehicle(part)
                .map(vehicle -> vehicle.parts(
                        inner -> inner.plays(role), inner -> inner.plays(role) || inner.plays(Role.VEHICLE)))
                .orElse(List.of());
    }

    private static boolean agree(Subject frame, Subject other, FigureName figure, double scale) {
        return frame.has(figure)
                ? other.has(figure) && Math.abs(frame.number(figure) - other.number(figure)) <= SAME * scale
                : !other.has(figure);
    }

    /** Tells whether two frames are the left and the right one, which take the same loads. A frame is its own twin. */
    private static boolean areTwins(Subject frame, Subject other) {
        double length = frame.number(LENGTH);
        return agree(frame, other, LENGTH, length)
                && agree(frame, other, FRONT, length)
                && (frame.is(PAIRED_FALSE) && other.is(PAIRED_FALSE)
                        || agree(frame, other, SECTION_AREA, frame.number(SECTION_AREA)));
    }

    /** Returns one frame for each pair of twins. Of twins, the one that comes first is kept. */
    private static List<Subject> oneSide(Stream<Subject> frames) {
        List<Subject> kept = new ArrayList<>();
        frames.forEach(frame -> {
            if (kept.stream().noneMatch(other -> other.equals(frame) || areTwins(frame, other))) {
                kept.add(frame);
            }
        });
        return kept;
    }

    private static List<Subject> sideOf(Subject frame) {
        return oneSide(Stream.concat(Stream.of(frame), beside(frame, Role.FRAME).stream()));
    }

    /** Tells whether a place, measured from the frame's left end, lies on it. */
    public static boolean isOn(Subject frame, double at) {
        double length = frame.number(LENGTH);
        return at >= -SAME * length && at <= (1 + SAME) * length;
    }

    private static boolean reaches(Subject frame, Subject bearer) {
        return frame.has(FRONT) && isOn(frame, bearer.number(FRAME_POSITION) - frame.number(FRONT));
    }

    /** Returns the frames that a wheelset or a bogie could bear on. There is nothing to choose if the file lists its whole load. */
    public static List<Subject> framesOver(Subject bearer) {
        List<Subject> frames = oneSide(beside(bearer, Role.FRAME).stream().filter(frame -> reaches(frame, bearer)));
        if (frames.size() < 2 || !bearer.canWorkOut(FrameLoadRoleNames.FRAME_LOAD)) {
            return frames;
        }
        List<Subject> bearers = beside(bearer, Role.FRAME_LOAD);
        return remaining(frames.get(0), bearers)[bearers.indexOf(bearer)] > 0 ? frames : List.of();
    }

    /** Returns the loads that a frame takes by itself. A beam that is no frame, or whose front is not known, takes nothing. */
    public static List<Load> unlisted(Subject beam) {
        return beam.plays(Role.FRAME) && beam.has(FRONT) ? beam.shared(UNLISTED) : List.of();
    }

    private static List<Load> findUnlisted(Subject frame) {
        List<Subject> bearers = beside(frame, Role.FRAME_LOAD);
        double[] remaining = remaining(frame, bearers);
        List<Load> loads = new ArrayList<>();
        for (int i = 0; i < remaining.length; i++) {
            Subject bearer = bearers.get(i);
            if (remaining[i] > 0 && bearsOn(bearer, frame)) {
                loads.add(new Load(bearer.path(), bearer.number(FRAME_POSITION) - frame.number(FRONT), remaining[i]));
            }
        }
        return loads;
    }

    /** Where no frame is named or found, each one over it takes the whole load. */
    private static boolean bearsOn(Subject bearer, Subject frame) {
        Optional<Subject> named = bearer.part(BEARS_ON);
        if (named.isPresent() && !vehicle(named.get()).equals(vehicle(bearer))) {
            throw bearer.refusal(BEARS_ON, named.get().path() + " is a frame of another engine or bogie");
        }
        return named.map(own -> areTwins(own, frame))
                .orElseGet(() -> reaches(frame, bearer) || framesOver(bearer).isEmpty());
    }

    private static Stream<Listed> listed(Subject frame) {
        return frame.children(MembersPackage.Literals.BEAM__LOADS).stream()
                .filter(load -> load.isA(MembersPackage.Literals.POINT_LOAD))
                .map(load -> new Listed(frame.number(FRONT) + load.number(AT), load.number(FORCE)));
    }

    /** Returns the load of each bearer, less what the frames of one side list for it. A listed load counts for the nearest bearer first. */
    private static double[] remaining(Subject frame, List<Subject> bearers) {
        List<Listed> listed = sideOf(frame).stream()
                .filter(each -> each.has(FRONT))
                .flatMap(FrameLoads::listed)
                .toList();
        double[] whole = bearers.stream()
                .mapToDouble(bearer -> bearer.number(FrameLoadRoleNames.FRAME_LOAD))
                .toArray();
        double[] remaining = whole.clone();
        double[] unused =
                listed.stream().mapToDouble(load -> Math.abs(load.force())).toArray();
        for (Pairing pairing : pairings(listed, bearers, whole)) {
            double taken = Math.min(unused[pairing.listed()], remaining[pairing.bearer()]);
            unused[pairing.listed()] -= taken;
            remaining[pairing.bearer()] -= taken;
        }
        Arrays.setAll(remaining, i -> remaining[i] > ROUNDING * whole[i] ? remaining[i] : 0);
        return remaining;
    }

    private static List<Pairing> pairings(List<Listed> listed, List<Subject> bearers, double[] whole) {
        List<Pairing> pairings = new ArrayList<>();
        for (int i = 0; i < listed.size(); i++) {
            for (int j = 0; j < whole.length; j++) {
                double distance =
                        Math.abs(listed.get(i).position() - bearers.get(j).number(FRAME_POSITION));
                if (mayStandFor(listed.get(i).force(), whole[j])
                        && distance <= bearers.get(j).number(FRAME_REACH)) {
                    pairings.add(new Pairing(i, j, distance));
                }
            }
        }
        pairings.sort(Comparator.comparingDouble(Pairing::distance));
        return pairings;
    }

    /** A downward force of a spring's load, or of a hanger's, is that load with the sign reversed. It must not cancel the true one. */
    private static boolean mayStandFor(double force, double load) {
        return force < 0 || DoubleStream.of(load, load / 2).anyMatch(size -> Math.abs(force - size) <= ROUNDING * size);
    }

    /** Returns by how much the listed loads of one side fall short of the springs' loads, for a frame whose front is not known. */
    public static double shortfall(Subject frame) {
        double due = beside(frame, Role.FRAME_LOAD).stream()
                .mapToDouble(bearer -> bearer.number(FrameLoadRoleNames.FRAME_LOAD))
                .sum();
        double listed = listedOneWay(sideOf(frame).stream());
        return listed < (1 - ROUNDING) * due ? due - listed : 0;
    }

    /** Returns the larger of the downward and the upward loads that these beams list, in all. */
    public static double listedOneWay(Stream<Subject> beams) {
        double[] forces = beams.flatMap(each -> Beams.listedLoads(each).stream())
                .mapToDouble(Girder.Action::resultant)
                .toArray();
        return Math.max(
                DoubleStream.of(forces).filter(force -> force > 0).sum(),
                -DoubleStream.of(forces).filter(force -> force < 0).sum());
    }

    /**
     * Returns the downward loads of a frame that cancel much of a spring's push, by the path of the wheelset or bogie. There are none if
     * nothing pushes the frame up, since loads that are all reversed bend it just as much.
     */
    public static Map<String, List<Subject>> opposing(Subject frame) {
        List<Subject> loads = frame.children(MembersPackage.Literals.BEAM__LOADS);
        List<Girder.Action> actions = Beams.listedLoads(frame);
        Map<String, List<Subject>> opposing = new LinkedHashMap<>();
        if (loads.isEmpty()
                || !frame.has(FRONT)
                || unlisted(frame).isEmpty() && actions.stream().allMatch(action -> action.resultant() >= 0)) {
            return opposing;
        }
        List<Subject> bearers = beside(frame, Role.FRAME_LOAD);
        double mean = bearers.stream()
                .mapToDouble(bearer -> bearer.number(FrameLoadRoleNames.FRAME_LOAD))
                .average()
                .orElse(0);
        for (Subject bearer : bearers) {
            List<Integer> near = IntStream.range(0, loads.size())
                    .filter(i -> actions.get(i).resultant() > 0 && isNear(loads.get(i), frame, bearer))
                    .boxed()
                    .toList();
            if (near.stream().mapToDouble(i -> actions.get(i).resultant()).sum()
                    > RELIEF * Math.max(mean, bearer.number(FrameLoadRoleNames.FRAME_LOAD))) {
                opposing.put(bearer.path(), near.stream().map(loads::get).toList());
            }
        }
        return opposing;
    }

    private static boolean isNear(Subject load, Subject frame, Subject bearer) {
        return (load.defines(AT) ? Stream.of(AT) : Stream.of(FROM, TO))
                .allMatch(place -> Math.abs(frame.number(FRONT) + load.number(place) - bearer.number(FRAME_POSITION))
                        <= bearer.number(FRAME_REACH));
    }
}
