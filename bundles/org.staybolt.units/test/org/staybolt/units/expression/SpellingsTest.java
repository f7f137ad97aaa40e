package org.staybolt.units.expression;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.staybolt.units.quantity.Dimension;
import org.staybolt.units.quantity.Quantity;
import org.staybolt.units.quantity.QuantityException;
import org.staybolt.units.quantity.Unit;
import org.staybolt.units.quantity.UnitSystem;
import org.staybolt.units.quantity.Units;

/** Each spelling against a clean one, or against the words that its refusal must hold. */
class SpellingsTest {
    private static Quantity read(String text, UnitSystem system) {
        return Expression.parse(text, system)
                .evaluate(name -> name.text().matches("H|h|d") ? Quantity.of(3) : fail(name.text()));
    }

    private static void assertSame(Quantity clean, Quantity read) {
        assertEquals(clean.dimension(), read.dimension());
        assertEquals(clean.value(), read.value(), Math.abs(clean.value()) * 1e-11);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            `  1,2e1\u202fmm ` | 12 mm
            –3 mm | -3 mm
            2 000 000 kgf/cm2 | 2e6 kgf/cm2
            2,000,000 Pa | 2 MPa
            1,500.5 mm | 1500.5 mm
            1.500,5 mm | 1500.5 mm
            2,1·10^6 kp/cm² | 2.1e6 at
            2.1 × 10⁵ MPa | 210 GPa
            7 1/2 | 7.5
            1-½" | 1.5 in
            1 3⁄8 ” | 1.375 in
            1 125/128 in | 1.9765625 in
            6'-6 1/2" | 78.5 in
            6’ 6'' | 78 in
            3 ft. 6 in. | 42 in
            6 ft - 6 in | 66 in
            2 m 50 cm | 2.5 m
            80 % | 0.8
            3 Inches | 3 in
            2 tonnes | 2000 kg
            12 Millimetres | 12 mm
            100 PSI | 100 psi
            5 Mpa | 5 MPa
            3 KN/M | 3000 N/m
            300 KG/CM2 | 300 kg/cm2
            300 kg / cm² | 300 kg/cm2
            300 kg/qcm | 300 kg/cm2
            5 atü | 5 at
            6 ata | 5 at
            6 kg/cm2 abs | 5 at
            2 atm abs. | 1 atm
            100 psia | 100 psi - 101325 Pa
            7 bar(a) | 598675 Pa
            7 bar (g) | 7 bar
            80 psig | 80 psi
            80 p.s.i. | 80 psi
            80 lb/sq in | 80 lb/in2
            80 lbs. per sq. in. | 80 lb/in2
            80 pounds per square inch | 80 lb/in2
            5 tons/sq in | 11200 lb/in2
            2 cu ft | 3456 in3
            120 U/min | 120 rpm
            120 1/min | 120 rpm
            120/min | 120 rpm
            120 min^-1 | 120 rpm
            10 N·mm⁻² | 10 MPa
            3 kNm | 3000 N*m
            3 kN m | 3000 N*m
            3 ft-lb | 3 ft*lbf
            3 mkg | 3 m*kgf
            2 cm*H | 6 cm
            18 kN / h^2 | 2 kN
            2 mm*min(d, 4) | 6 mm
            6/min(d, 4) | 2
            """)
    void anOrdinarySpellingIsReadAsTheCleanOne(String typed, String clean) {
        assertSame(read(clean, null), read(typed, null));
    }

    @ParameterizedTest
    @CsvSource({
        "VIENNESE, 3 Fuß 2 Zoll 6 Linien, 38.5 Zoll_W", "VIENNESE, 5 Pfund/Zoll², 5 Pfund_W/Zoll_W2",
                "VIENNESE, 2 Centner, 200 Pfund_W",
        "PRUSSIAN, 4 zoll, 4 Zoll_P", "PRUSSIAN, 4 Pfund, 4 Pfund_P", "IMPERIAL, 8 tons 5 cwt, 18480 lb"
    })
    void theMachinesSystemSettlesItsOwnWords(UnitSystem system, String typed, String clean) {
        assertSame(read(clean, null), read(typed, system));
        assertRefused("ambiguous", () -> read(typed, UnitSystem.TECHNICAL));
    }

    private static void assertRefused(String cause, Executable reading) {
        String message = assertThrows(QuantityException.class, reading).getMessage();
        assertTrue(message.contains(cause), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1,500 mm | 1500 or 1.500
            5 mPa | MPa (megapascal)
            5 N/Mm2 | mm (millimetre)
            5 T | long_ton
            2 kg/Zoll2 | Zoll_W (Vienna) or Zoll_P
            7-1/2 | 7 1/2 for a mixed number
            1 11/8 in | less than 1
            6' - 6" | hyphen after feet
            6 ft-6 in | hyphen after feet
            6 in 2 ft | smaller unit
            10-12 mm | cannot subtract
            2 cm ^ 2 | (2 cm)^2
            5 s^-1 | rev/s or rad/s
            5 Hz | rev/s or rad/s
            1.5 * 6 ata | absolute pressure is ambiguous
            6 ata - 1 at | absolute pressure is ambiguous
            6 mm abs | only a pressure
            d / 2·10^3 mm | power of ten
            3 inchs | did you mean 'inch'
            """)
    void anAmbiguousOneIsRefusedWithItsReadings(String typed, String cause) {
        assertRefused(cause, () -> read(typed, null));
    }

    @Property(seed = "7", tries = 30)
    void printingAndReadingReturnsAQuantityInEveryUnit(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> names = List.copyOf(Units.names());
        for (String name : names) {
            String other = names.get(random.nextInt(names.size()));
            for (String symbol : List.of(name, name + "2", name + "/" + other + "3", name + "*" + other)) {
                Unit unit = Units.parse(symbol);
                Quantity quantity = unit.times(random.nextGaussian() * Math.pow(10, random.nextInt(-9, 10)));
                assertSame(quantity, read(unit.format(quantity.value(), 13), null));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "100 °C, 373.15",
        "212°F, 373.15",
        "-40 degF, 233.15",
        "-40 deg C, 233.15",
        "230 C, 503.15",
        "300 K, 300",
        "20 Celsius, 293.15",
        "2 * 150 K, 300"
    })
    void readsTemperatures(String typed, double kelvin) {
        Quantity read = Expression.parse(typed).evaluate(name -> null);
        assertEquals(kelvin, read.value(), 1e-9);
        assertEquals(Dimension.TEMPERATURE, read.dimension());
    }

    @Test
    void degreesAreRefusedInArithmeticAndALetterAfterAUnitIsStillAName() {
        assertThrows(QuantityException.class, () -> Expression.parse("300 °C - 20 °C"));
        assertEquals(
                0.06,
                Expression.parse("2 cm*F").evaluate(name -> Quantity.of(3)).value(),
                1e-12);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            70 GN/m2 | 70000 MPa
            2.7 Mg/m³ | 2700 kg/m3
            36 kpsi | 36000 psi
            36 KPSI | 36000 psi
            30 Mpsi | 30000 ksi
            0.2 TPa | 200 GPa
            3 MNm | 3000 kN*m
            3 klbf | 3 kip
            2 dam2 | 200 m2
            5 hl | 500 litre
            4 kt | 4000 t
            250 ms | 0.25 s
            7 mrad | 0.007 rad
            8 g per ml | 8000 kg/m3
            2 kbar | 200 MPa
            5 Millinewtons | 0.005 N
            5 megametre | 5000 km
            2 GN*H | 6000 MN
            2 min | 120 s
            2 ft | 24 in
            2 at | 2 kgf/cm2
            2 ps | 2 PS
            2 pa | 2 Pa
            2 qm | 2 m2
            2 Grad | 2 deg
            """)
    void aPrefixIsReadAndTakesNoWordFromAnotherUnit(String typed, String clean) {
        assertSame(read(clean, null), read(typed, null));
    }

    @Test
    void everyPrefixIsAThousandTimesTheLast() {
        String symbols = "qryzafpnµm_kMGTPEZYRQ";
        for (int i = 0; i < symbols.length(); i++) {
            Unit unit = Units.parse((symbols.charAt(i) + "J").replace("_", ""));
            assertEquals(3 * i - 30, Math.log10(unit.size()), 1e-9, unit.symbol());
        }
    }

    @ParameterizedTest
    @CsvSource({"10 kN/Rm, Rm", "2 mm*ds, ds", "2 mm·hm^2, hm", "4 kg/mg, mg", "3 N*mpsi, mpsi"})
    void aPrefixedWordAfterAnOperatorIsAName(String typed, String name) {
        assertEquals(
                List.of(name),
                Expression.parse(typed).names().stream()
                        .map(Expression.Name::text)
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "5 mil, unknown",
        "5 pt, unknown",
        "5 ct, unknown",
        "5 mt, unknown",
        "5 kkg, unknown",
        "5 Mlb, unknown",
        "30 mpsi, Mpsi",
        "5 mNm, MNm",
        "5 mN, millinewton"
    })
    void aWordThatOnlyLooksPrefixedIsRefused(String typed, String cause) {
        assertRefused(cause, () -> read(typed, null));
    }
}
