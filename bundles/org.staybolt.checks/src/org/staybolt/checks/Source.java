package org.staybolt.checks;

/** Says where a rule comes from. */
public record Source(Basis basis, String place) {
    /** As it is cited: "Burg, §254". */
    public String citation() {
        return basis.name() + ", " + place;
    }
}
