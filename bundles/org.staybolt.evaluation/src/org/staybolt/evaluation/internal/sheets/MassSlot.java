package org.staybolt.evaluation.internal.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.solids.Axis;
import org.staybolt.units.Measure;

/** One of the values that every part has from its solid. They are worked out only when something names them. */
public final class MassSlot extends FigureSlot {
    public static final String OWN = "ownMass";
    public static final String TOTAL = "totalMass";

    public final Figure.Title title;
    /** This is the axis of a centre's coordinate, and null for a mass. */
    public final @Nullable Axis axis;

    private MassSlot(int number, Figure.Title title, @Nullable Axis axis) {
        super(number);
        this.title = title;
        this.axis = axis;
    }

    static Map<String, MassSlot> of(Rulebook book) {
        List<MassSlot> all = new ArrayList<>(List.of(
                new MassSlot(book.size++, new Figure.Title(OWN, "m", "Own mass", Measure.MASS), null),
                new MassSlot(
                        book.size++, new Figure.Title(TOTAL, "M", "Mass with all that is in it", Measure.MASS), null)));
        for (Axis each : Axis.values()) {
            String letter = each.name().toLowerCase(Locale.ROOT);
            all.add(new MassSlot(
                    book.size++,
                    new Figure.Title(
                            "massCentre" + each, letter + "_M", "Centre of that mass, " + letter, Measure.LENGTH),
                    each));
        }
        return all.stream()
                .filter(value -> !book.inputs.containsKey(value.name()))
                .collect(Collectors.toMap(MassSlot::name, value -> value));
    }

    @Override
    public String name() {
        return title.name();
    }
}
