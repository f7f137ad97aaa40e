package org.staybolt.materials.library;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.staybolt.acceptance.Expect.assertClose;
import static org.staybolt.acceptance.Expect.assertContains;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.evaluation.providers.LoadedProvider;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.materials.MaterialProvider;

class ContributedMaterialsTest {
    private static List<LibraryMaterial> define(MaterialProvider provider) {
        return ContributedMaterials.of(provider, Library.BUILT_IN.names());
    }

    /** 10 kN on 1 cm², against a fifth of 400 MPa. */
    @Test
    void aPartIsCheckedInAContributedMaterial() {
        Library library = new Library(define(table -> table.add("mine", "steel", "Mine")
                .figure("tensileStrength", "400 MPa", "a test")
                .figure("allowableStress", "tensileStrength / 5", "a rule")));
        MachineResult result = TestMachines.checker(
                        TestMachines.PROVIDERS.stream().map(LoadedProvider::new).toList(), library)
                .check(
                        TestMachines.read(
                                TestMachines.machine(
                                        "",
                                        "<part type='members:Tie' name='t' material='mine' force='10 kN'><section type='sb:Rectangle' width='1 cm' height='1 cm'/></part>")));
        assertClose(
                1.25,
                TestMachines.check(result.parts().get(0), "tensile-stress").utilisation(),
                1e-12);
    }

    @ParameterizedTest
    @CsvSource({
        "oak, oak, density, 1 t/m3, already",
        "mine, stel, density, 1 t/m3, did you mean 'steel'",
        "mine, steel, allowableStres, 1 MPa, no property",
        "mine, steel, allowableStress, 80, must be a stress",
        "mine, steel, allowableStress, 80 MPx, unknown unit",
        "mine, steel, allowableStress, -80 MPa, greater than zero",
        "mine, steel, allowableStress, elasticLimit, not given before",
        "mine, steel, allowableStress, 401 MPa, above tensileStrength",
        "mine, steel, tensileStrength, 500 MPa, twice"
    })
    void aBadFigureOrATakenNameIsRefused(String name, String kind, String property, String value, String cause) {
        assertContains(
                assertThrows(
                                IllegalArgumentException.class,
                                () -> define(table -> table.add(name, kind, "")
                                        .figure("tensileStrength", "400 MPa", "a test")
                                        .figure(property, value, "a test")))
                        .getMessage(),
                "material '" + name + "'",
                cause);
    }
}
