package org.staybolt.evaluation.internal.shapes;

import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;
import org.staybolt.solids.Axis;
import org.staybolt.solids.Placement;

/**
 * Says where one set of coordinates lies in another, and how sure that is.
 *
 * @param guessed for each axis along which that rests on a guess, the cause in words
 */
record GuessedPlacement(Placement placement, Map<Axis, String> guessed) {
    static final GuessedPlacement NONE = new GuessedPlacement(Placement.NONE, Map.of());
    private static final double ROUND_OFF = 1e-9;

    GuessedPlacement then(GuessedPlacement next) {
        Map<Axis, String> all = turned(next.placement);
        next.guessed.forEach(all::putIfAbsent);
        return new GuessedPlacement(placement.then(next.placement), all);
    }

    GuessedPlacement inverse() {
        Placement back = placement.inverse();
        return new GuessedPlacement(back, turned(back));
    }

    private Map<Axis, String> turned(Placement turn) {
        Map<Axis, String> turned = new EnumMap<>(Axis.class);
        guessed.forEach((axis, cause) -> Stream.of(Axis.values())
                .filter(other -> Math.abs(turn.direction(axis.direction()).dot(other.direction())) > ROUND_OFF)
                .forEach(other -> turned.putIfAbsent(other, cause)));
        return turned;
    }
}
