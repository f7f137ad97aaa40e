package org.staybolt.limits.internal;

import org.osgi.service.component.annotations.Component;
import org.staybolt.materials.limits.Grades;
import org.staybolt.materials.limits.LimitProvider;
import org.staybolt.materials.limits.Limits;
import org.staybolt.materials.limits.MaterialInUse;

/** Staybolt's limits of practice. */
@Component
public final class Practice implements LimitProvider {
    /** This is 150 °F. */
    private static final double WARM = 338.7;

    @Override
    public Limits of(MaterialInUse material) {
        return new MaterialLimits(new Strengths(material));
    }

    @Override
    public Grades grades(String kind) {
        return UsualGrades.of(kind);
    }

    @Override
    public double harmlessTemperature() {
        return WARM;
    }

    @Override
    public int leastSafetyFactor() {
        return PracticeLimits.IRON_SAFETY_FACTOR;
    }
}
