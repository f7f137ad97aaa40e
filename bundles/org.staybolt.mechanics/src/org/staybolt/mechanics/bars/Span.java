package org.staybolt.mechanics.bars;

/**
 * Describes a piece of a beam with one section and no support or point load inside. Its deflection is the power series that solves E·I·w⁗ −
 * N·w″ = q. Without an axial force that ends at the fifth power.  *
 *
 * @param load is per length, at its start
 * @param rise is that of the load, per length
 */
record Span(double from, double length, int stretch, double rigidity, double axialForce, double load, double rise) {
    /** This many terms reach round-off, since no span is longer than √(E·I/|N|). */
    private static final int TERMS = 22;

    /** Returns the deflection over t = 0…1, from the deflection, slope, moment and vertical shear at the start. */
    Polynomial deflection(double[] start, boolean loaded) {
        double[] terms = new double[axialForce == 0 ? 6 : TERMS];
        double square = length * length;
        terms[0] = start[0];
        terms[1] = start[1] * length;
        terms[2] = -start[2] * square / (2 * rigidity);
        terms[3] = -(start[3] - axialForce * start[1]) * square * length / (6 * rigidity);
        if (loaded) {
            terms[4] = load * square * square / (24 * rigidity);
            terms[5] = rise * square * square * length / (120 * rigidity);
        }
        for (int n = 4; n < terms.length; n++) {
            terms[n] += axialForce * square / rigidity * terms[n - 2] / (n * (n - 1));
        }
        return new Polynomial(terms);
    }

    /** Sagging is positive. */
    Polynomial moment(Polynomial deflection) {
        return deflection.slope(1 / length).slope(-rigidity / length);
    }

    /** Returns the same four figures at the end. */
    double[] end(double[] start, boolean loaded) {
        Polynomial deflection = deflection(start, loaded);
        return new double[] {
            deflection.at(1),
            deflection.slope(1 / length).at(1),
            moment(deflection).at(1),
            start[3] - (loaded ? length * (load + rise * length / 2) : 0)
        };
    }
}
