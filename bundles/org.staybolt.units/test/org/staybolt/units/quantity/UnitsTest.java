package org.staybolt.units.quantity;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.staybolt.units.Measure;
import org.staybolt.units.expression.Expression;

class UnitsTest {
    /** By the units' definitions; the last rows by hand from the Viennese and Prussian inch and pound. */
    @ParameterizedTest
    @CsvSource({
        "at, 98066.5",
        "kp/mm2, 9806650",
        "tf, 9806.65",
        "PS, 735.49875",
        "bar, 1e5",
        "atm, 101325",
        "psi, 6894.757293",
        "ksi, 6894757.293",
        "lbf, 4.448221615",
        "hp, 745.6998716",
        "mph, 0.44704",
        "long_ton, 1016.046909",
        "short_ton, 907.18474",
        "rpm, 0.1047197551",
        "deg, 0.01745329252",
        "kN*m, 1000",
        "kg/m3, 1",
        "km/h, 0.2777777778",
        "cm^2, 1e-4",
        "cm², 1e-4",
        "mm4, 1e-12",
        "Fuss_W, 0.316080636",
        "Linie_W, 0.002195004417",
        "Centner_W, 549.2312399",
        "Fuss_P, 0.313854",
        "Pfund_P, 4.586678078"
    })
    void hasItsSizeInSi(String unit, double size) {
        assertEquals(size, Units.parse(unit).size(), size * 1e-9);
    }

    @Test
    void burgsAtmosphereAndHorsePowerFollowFromHisUnits() {
        double pound = 0.56006 * 9.80665;
        double inch = 0.026340053;
        assertEquals(12.75 * pound / (inch * inch), Units.parse("atm_W").size(), 1e-6);
        assertEquals(430 * 12 * inch * pound, Units.parse("PS_W").size(), 1e-9);
    }

    @ParameterizedTest
    @EnumSource(UnitSystem.class)
    void everySystemShowsEveryMeasureInAUnitOfItsDimension(UnitSystem system) {
        for (Measure measure : Measure.values()) {
            assertEquals(Dimension.of(measure), system.unit(measure).dimension(), measure.name());
            assertEquals(Dimension.of(measure), system.workingUnit(measure).dimension(), measure.name());
        }
    }

    @Property(seed = "1", tries = 300)
    void whatIsPrintedReadsBack(
            @ForAll UnitSystem system,
            @ForAll Measure measure,
            @ForAll @DoubleRange(min = -12, max = 12) double power) {
        double value = Math.pow(10, power);
        Quantity read = Expression.parse(system.unit(measure).format(value, 12)).evaluate(name -> null);
        assertEquals(value, read.value(), (value + system.unit(measure).zero()) * 1e-11);
        assertEquals(Dimension.of(measure), read.dimension());
    }

    @ParameterizedTest
    @CsvSource({
        "210.86, 3, 211",
        "0.012003, 3, 0.012",
        "23500000.4, 3, 23500000",
        "2.1e11, 4, 2.1e11",
        "4.65676e-6, 3, 4.66e-6",
        "-0.0, 3, 0",
        "999.96, 4, 1000"
    })
    void roundsToSignificantDigits(double value, int digits, String text) {
        assertEquals(text, Numbers.round(value, digits));
    }
}
