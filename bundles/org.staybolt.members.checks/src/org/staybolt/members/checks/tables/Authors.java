package org.staybolt.members.checks.tables;

import org.staybolt.checks.Basis;

/** Those whom Burg quotes. */
public final class Authors {
    public static final Basis BUCHANAN = new Basis("buchanan", "Buchanan");
    public static final Basis GERSTNER = new Basis("gerstner", "Gerstner");
    public static final Basis MORIN = new Basis("morin", "Morin");
    public static final Basis TREDGOLD = new Basis("tredgold", "Tredgold");

    private Authors() {}
}
