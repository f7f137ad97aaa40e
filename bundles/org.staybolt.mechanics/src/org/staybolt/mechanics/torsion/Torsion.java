package org.staybolt.mechanics.torsion;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.staybolt.mechanics.ImpossibleInput;
import org.staybolt.mechanics.geometry.Point;
import org.staybolt.mechanics.geometry.Region;

/**
 * Solves saint-Venant's free torsion of any section, holes included. Prandtl's problem is solved on the true boundary alone, which is refined
 * until the constant and the peak stress are good to 0.1 %. Bodies that are not joined twist alike, each by itself. It may be shared between
 * threads.
 */
public final class Torsion {
    private static final int REMEMBERED = 64;
    private static final Map<Region, Torsion> RECENT = new LinkedHashMap<>(16, 0.75f, true);

    private final Region region;
    private final List<BodyTorsion> bodies;
    private final double constant;
    private final Map<Point, Double> stresses = new HashMap<>();
    private double peak;

    /** @param strictness is 1 for an accuracy of 0.1 %, and less for a finer one */
    Torsion(Region region, double strictness) {
        this.region = region;
        bodies = region.bodies().stream()
                .map(body -> new BodyTorsion(body, strictness))
                .toList();
        constant = bodies.stream().mapToDouble(BodyTorsion::constant).sum();
    }

    /**
     * A section that was solved lately is not solved again.
     *
     * @throws ImpossibleInput if the outline is too intricate or too thin
     */
    public static Torsion of(Region region) {
        synchronized (RECENT) {
            Torsion known = RECENT.get(region);
            if (known != null) {
                return known;
            }
        }
        Torsion solved = new Torsion(region, 1);
        synchronized (RECENT) {
            RECENT.put(region, solved);
            if (RECENT.size() > REMEMBERED) {
                RECENT.remove(RECENT.keySet().iterator().next());
            }
        }
        return solved;
    }

    /** Returns the J in T = G·J·θ. */
    public double constant() {
        return constant;
    }

    /**
     * Returns the torque over the peak shear stress.      *
     *
     * @throws ImpossibleInput if there is a sharp inner corner, or the outline is too intricate
     */
    public synchronized double modulus() {
        if (region.hasSharpInnerCorner()) {
            throw new ImpossibleInput("the shear stress has no finite peak in a sharp inner corner");
        }
        if (peak == 0) {
            peak = bodies.stream().mapToDouble(BodyTorsion::peak).max().orElseThrow();
        }
        return constant / peak;
    }

    /** Returns the shear stress for a torque of 1, at a point of one of the bodies. It is good enough to draw. */
    public synchronized double stressAt(int body, Point point) {
        return stresses.computeIfAbsent(point, bodies.get(body)::stressAt) / constant;
    }
}
