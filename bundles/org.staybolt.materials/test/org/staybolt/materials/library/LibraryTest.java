package org.staybolt.materials.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.schema.Input;
import org.staybolt.units.Measure;
import org.staybolt.units.quantity.Dimension;
import org.staybolt.units.quantity.Units;

class LibraryTest {
    private static double figure(String material, String property, String unit) {
        return Units.parse(unit)
                .count(Library.BUILT_IN
                        .named(material)
                        .orElseThrow()
                        .figure(property)
                        .orElseThrow()
                        .value()
                        .value());
    }

    /** The means that Burg himself takes in §253, §266, §268 and §274, and the other authors' own figures. */
    @ParameterizedTest
    @CsvSource({
        "wrought-iron-burg, elasticModulus, 23500000, Pfund_W/Zoll_W2",
                "cast-iron-burg, elasticModulus, 13700000, Pfund_W/Zoll_W2",
        "oak, elasticModulus, 1390000, Pfund_W/Zoll_W2", "fir, torsionCoefficient, 1400, Pfund_W/Zoll_W2",
        "cast-iron-burg, shearModulus, 4984733, Pfund_W/Zoll_W2", "oak, tensileStrength, 9000, Pfund_W/Zoll_W2",
        "wrought-iron-plate, allowableStress, 361, kgf/cm2", "spring-steel, allowableStress, 4400, kgf/cm2",
        "wrought-iron-wiebe, elasticModulus, 29000000, Pfund_P/Zoll_P2",
                "wrought-iron-holzmueller, shearModulus, 8000, kgf/mm2"
    })
    void givesTheBooksFigures(String material, String property, double printed, String unit) {
        assertEquals(printed, figure(material, property, unit), printed * 1e-6);
    }

    /** The number of rows in each of Burg's tables. */
    @ParameterizedTest
    @CsvSource({
        "tensileStrength, §253, 23",
        "bendingStrength, §260, 13",
        "compressiveStrength, §269, 10",
        "crushingStrength, §271, 4",
        "torsionCoefficient, §272, 11"
    })
    void holdsEveryRowOfBurgsTables(String property, String section, int rows) {
        assertEquals(
                rows,
                Library.BUILT_IN.names().stream()
                        .flatMap(name -> Library.BUILT_IN.named(name).orElseThrow().figures().stream())
                        .filter(figure -> figure.property().equals(property)
                                && figure.source().equals("Burg " + section))
                        .count());
    }

    @Test
    void everyFigureHasASourceAndTheRightDimension() {
        List<String> kinds = Input.of(ModelPackage.Literals.MATERIAL__KIND).choices();
        for (String name : Library.BUILT_IN.names()) {
            LibraryMaterial material = Library.BUILT_IN.named(name).orElseThrow();
            assertTrue(kinds.contains(material.kind()), name);
            for (LibraryFigure figure : material.figures()) {
                Measure measure = figure.property().equals("density") ? Measure.DENSITY : Measure.STRESS;
                assertEquals(Dimension.of(measure), figure.value().dimension(), name + "." + figure.property());
                assertFalse(figure.source().isBlank());
            }
        }
    }

    @Test
    void noAllowableStressComesNearTheStrength() {
        for (String name : Library.BUILT_IN.names()) {
            LibraryMaterial material = Library.BUILT_IN.named(name).orElseThrow();
            if (material.figure("allowableStress").isPresent()
                    && material.figure("tensileStrength").isPresent()) {
                assertTrue(figure(name, "allowableStress", "Pa") < 0.45 * figure(name, "tensileStrength", "Pa"), name);
            }
        }
    }

    @Test
    void everyMetalHasItsStrengths() {
        for (String name : Library.BUILT_IN.names()) {
            String kind = Library.BUILT_IN.named(name).orElseThrow().kind();
            if (kind.equals("castIron")) {
                assertTrue(figure(name, "compressiveStrength", "Pa") > figure(name, "tensileStrength", "Pa"), name);
            } else if (List.of("wroughtIron", "steel", "copper", "bronze", "brass")
                    .contains(kind)) {
                assertTrue(figure(name, "elasticLimit", "Pa") < figure(name, "tensileStrength", "Pa"), name);
            }
        }
    }
}
