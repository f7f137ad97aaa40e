package org.staybolt.checks;

/**
 * What a check rests on: theory, an author or a code.
 *
 * @param id the word that {@code rules} uses for it
 * @param name as it is cited
 */
public record Basis(String id, String name) {
    public static final Basis THEORY = new Basis("theory", "Theory");
    /** @deprecated It is kept for older extensions. Use {@code org.staybolt.books.Authors}. */
    @Deprecated
    public static final Basis REDTENBACHER = new Basis("redtenbacher", "Redtenbacher");
    /** @deprecated It is kept for older extensions. Use {@code org.staybolt.books.Authors}. */
    @Deprecated
    public static final Basis GRASHOF = new Basis("grashof", "Grashof");
    /** @deprecated It is kept for older extensions. Use {@code org.staybolt.books.Authors}. */
    @Deprecated
    public static final Basis HOLZMUELLER = new Basis("holzmueller", "Holzmüller");
    /** @deprecated It is kept for older extensions. Use {@code org.staybolt.books.Authors}. */
    @Deprecated
    public static final Basis BURG = new Basis("burg", "Burg");
    /** @deprecated It is kept for older extensions. Use {@code org.staybolt.books.Authors}. */
    @Deprecated
    public static final Basis WIEBE = new Basis("wiebe", "Wiebe");

    /** A place in this author's text; for theory, the name of the method. */
    public Source at(String place) {
        return new Source(this, place);
    }

    public boolean isTheory() {
        return id.equals(THEORY.id);
    }
}
