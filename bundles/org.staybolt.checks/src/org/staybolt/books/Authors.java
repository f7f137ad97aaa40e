package org.staybolt.books;

import org.staybolt.checks.Basis;

/** The authors of the five books, and then those whom Burg quotes. */
public final class Authors {
    public static final Basis REDTENBACHER = new Basis("redtenbacher", "Redtenbacher");
    public static final Basis GRASHOF = new Basis("grashof", "Grashof");
    public static final Basis HOLZMUELLER = new Basis("holzmueller", "Holzmüller");
    public static final Basis BURG = new Basis("burg", "Burg");
    public static final Basis WIEBE = new Basis("wiebe", "Wiebe");

    public static final Basis BUCHANAN = new Basis("buchanan", "Buchanan");
    public static final Basis GERSTNER = new Basis("gerstner", "Gerstner");
    public static final Basis MORIN = new Basis("morin", "Morin");
    public static final Basis TREDGOLD = new Basis("tredgold", "Tredgold");

    private Authors() {}
}
