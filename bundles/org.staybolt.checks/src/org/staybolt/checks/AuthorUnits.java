package org.staybolt.checks;

/** The units of length and force in which an author wrote his rules. Time is in seconds. */
public record AuthorUnits(String length, String force) {
    public static final AuthorUnits TECHNICAL = new AuthorUnits("cm", "kgf");
    public static final AuthorUnits VIENNESE = new AuthorUnits("Zoll_W", "Pfund_W");
    public static final AuthorUnits PRUSSIAN = new AuthorUnits("Zoll_P", "Pfund_P");
}
