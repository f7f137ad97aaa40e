package org.staybolt.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.concurrent.Callable;
import org.eclipse.emf.ecore.EClass;
import org.junit.jupiter.api.Test;
import org.staybolt.acceptance.Checkout;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.file.MachineFile;

class ExamplePartsTest {
    @Test
    void onlyTheTypesWithNoSketchLackAKeyForTheirForm() {
        ExampleParts examples = new ExampleParts(
                TestMachines.CHECKER,
                Checkout.machines().stream()
                        .filter(file -> !file.equals(Checkout.OTHER_PARTS))
                        .<Callable<MachineFile>>map(file -> () -> TestMachines.read(file))
                        .toList());
        assertEquals(
                List.of("Assembly", "Boiler", "Mass"),
                TestMachines.CHECKER.types().all().stream()
                        .filter(ModelPackage.Literals.PART::isSuperTypeOf)
                        .filter(type -> examples.of(List.of(type)).isEmpty())
                        .map(EClass::getName)
                        .sorted()
                        .toList());
    }
}
