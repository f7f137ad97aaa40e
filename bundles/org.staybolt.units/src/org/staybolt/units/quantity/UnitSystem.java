package org.staybolt.units.quantity;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.units.Measure;

/** The units in which results are shown. Input may use any unit, whatever the system. */
public enum UnitSystem {
    SI("mm", "m", "N", "MPa", "bar", "kg", "N*m", "J", "m/s", "kg/m3", "kW"),
    TECHNICAL("cm", "m", "kgf", "kgf/cm2", "at", "kg", "kgf*cm", "kgf*m", "m/s", "kg/m3", "PS"),
    IMPERIAL("in", "ft", "lbf", "psi", "psi", "lb", "lbf*in", "ft*lbf", "mph", "lb/ft3", "hp"),
    VIENNESE(
            "Zoll_W",
            "Fuss_W",
            "Pfund_W",
            "Pfund_W/Zoll_W2",
            "atm_W",
            "kg",
            "Pfund_W*Zoll_W",
            "Fuss_W*Pfund_W",
            "Fuss_W/s",
            "kg/m3",
            "PS_W"),
    PRUSSIAN(
            "Zoll_P",
            "Fuss_P",
            "Pfund_P",
            "Pfund_P/Zoll_P2",
            "Pfund_P/Zoll_P2",
            "kg",
            "Pfund_P*Zoll_P",
            "Fuss_P*Pfund_P",
            "Fuss_P/s",
            "kg/m3",
            "Fuss_P*Pfund_P/s");

    private final List<String> customary;
    private final Map<Measure, Unit> units = new ConcurrentHashMap<>();

    /** Takes the symbols in the order of {@link #symbol}'s first cases. */
    UnitSystem(String... customary) {
        this.customary = List.of(customary);
    }

    public static Optional<UnitSystem> named(@Nullable String id) {
        String word = id == null ? "" : id.strip();
        return Arrays.stream(values())
                .filter(system -> system.id().equalsIgnoreCase(word))
                .findFirst();
    }

    /** Gives its name in files and on the command line. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Gives its name in a menu, with its main units. */
    public String title() {
        String name = this == SI ? name() : name().charAt(0) + id().substring(1);
        return name + " (" + (symbol(Measure.LENGTH) + ", " + symbol(Measure.FORCE)).replaceAll("_\\w", "") + ")";
    }

    public Unit unit(Measure measure) {
        return units.computeIfAbsent(measure, key -> Units.parse(symbol(key)));
    }

    /** Gives the unit for a quantity of which only the dimension is known. */
    public Unit unit(Dimension dimension) {
        return dimension.measure().map(this::unit).orElseGet(() -> new Unit(dimension.baseUnits(), 1, dimension));
    }

    /** Gives the unit for a number put into a formula, chosen so that lengths, forces and stresses need no conversion. */
    public Unit workingUnit(Measure measure) {
        return switch (measure) {
            case PRESSURE -> unit(Measure.STRESS);
            case MOMENT -> Units.parse(symbol(Measure.FORCE) + "*" + symbol(Measure.LENGTH));
            case ANGLE, TEMPERATURE -> Units.si(measure);
            default -> unit(measure);
        };
    }

    private String symbol(Measure measure) {
        return switch (measure) {
            case LENGTH -> customary.get(0);
            case DISTANCE -> customary.get(1);
            case FORCE -> customary.get(2);
            case STRESS -> customary.get(3);
            case PRESSURE -> customary.get(4);
            case MASS -> customary.get(5);
            case MOMENT -> customary.get(6);
            case ENERGY -> customary.get(7);
            case SPEED -> customary.get(8);
            case DENSITY -> customary.get(9);
            case POWER -> customary.get(10);
            case AREA -> symbol(Measure.LENGTH) + "2";
            case VOLUME, SECTION_MODULUS -> symbol(Measure.LENGTH) + "3";
            case SECOND_MOMENT -> symbol(Measure.LENGTH) + "4";
            case LINE_FORCE -> symbol(Measure.FORCE) + "/" + symbol(Measure.LENGTH);
            case COMPLIANCE -> symbol(Measure.LENGTH) + "/" + symbol(Measure.FORCE);
            case RIGIDITY -> symbol(Measure.FORCE) + "*" + symbol(Measure.AREA);
            case ACCELERATION -> symbol(Measure.DISTANCE) + "/s2";
            case MASS_MOMENT -> symbol(Measure.MASS) + "*" + (this == IMPERIAL ? "ft2" : "m2");
            case MASS_FLOW -> symbol(Measure.MASS) + "/h";
            case AGE -> "year";
            case LOSS_RATE -> symbol(Measure.LENGTH) + "/year";
            case ANGLE -> "deg";
            case TURNING_SPEED -> "rpm";
            case TEMPERATURE -> this == IMPERIAL ? "°F" : "°C";
            case NUMBER, TIME -> measure.siUnit();
        };
    }
}
