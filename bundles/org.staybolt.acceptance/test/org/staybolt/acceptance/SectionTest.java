package org.staybolt.acceptance;

import static org.staybolt.acceptance.Bench.assertClose;
import static org.staybolt.acceptance.Bench.part;
import static org.staybolt.acceptance.Bench.si;
import static org.staybolt.acceptance.Bench.value;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SectionTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "Rectangle' width='100 mm' height='50 mm | inertia | 1041666.7 mm4",
                        "Rectangle' width='100 mm' height='50 mm | torsionConstant | 2858521 mm4",
                "Rectangle' width='4 cm' height='4 cm | torsionModulus | 0.208 * 64 cm3",
                        "Circle' diameter='2 cm | torsionModulus | pi / 2 * 1 cm3",
                "Tube' diameter='274 mm' bore='137 mm | modulusTop | 1890000 mm3",
                        "Ellipse' width='4 cm' height='8 cm | torsionModulus | pi * 4 * 2^2 / 2 * 1 cm3",
                "Ellipse' width='4 cm' height='8 cm | inertiaMin | pi * 4 * 2^3 / 4 * 1 cm4"
            })
    void meetsTheClosedForm(String section, String name, String expected) {
        assertClose(
                si(expected), value(part("members:Profile", "", "<section type='sb:" + section + "'/>"), name), 2e-3);
    }
}
