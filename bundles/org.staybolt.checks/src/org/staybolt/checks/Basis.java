package org.staybolt.checks;

/**
 * Says what a check rests on: theory, an author or a code.
 *
 * @param id the word that {@code rules} uses for it
 * @param name as it is cited
 */
public record Basis(String id, String name) {
    public static final Basis THEORY = new Basis("theory", "Theory");

    /** Cites a place in this author's text or, for theory, the name of the method. */
    public Source at(String place) {
        return new Source(this, place);
    }

    public boolean isTheory() {
        return id.equals(THEORY.id);
    }
}
