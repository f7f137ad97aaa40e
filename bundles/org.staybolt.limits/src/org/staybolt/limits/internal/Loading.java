package org.staybolt.limits.internal;

import java.util.Map;
import org.staybolt.checks.Duty;

/** The groups of duties that practice treats alike. */
enum Loading {
    STEADY,
    PRESSURE,
    /** The stress reverses at each turn, so the metal tires. */
    REVERSED,
    SPRING;

    private static final Map<Duty, Loading> OF_DUTY = Map.of(
            Duty.PRESSURE, PRESSURE,
            Duty.STAY, PRESSURE,
            Duty.BRACE, PRESSURE,
            Duty.AXLE, REVERSED,
            Duty.CRANK_PIN, REVERSED,
            Duty.OVERHUNG_PIN, REVERSED,
            Duty.LEAVES_ALIKE, SPRING,
            Duty.WORST_LEAF, SPRING,
            Duty.COIL, SPRING);

    static Loading of(Duty duty) {
        return OF_DUTY.getOrDefault(duty.base(), STEADY);
    }
}
