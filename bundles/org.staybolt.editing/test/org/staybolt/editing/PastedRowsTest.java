package org.staybolt.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.acceptance.Expect.assertContains;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.model.Circle;
import org.staybolt.model.Composite;
import org.staybolt.model.ModelFactory;
import org.staybolt.model.Rectangle;
import org.staybolt.model.assignment.EditRefused;
import org.staybolt.model.schema.Types;
import org.staybolt.units.quantity.UnitSystem;

class PastedRowsTest {
    private static final List<String> SHOWN = List.of("name", "length", "thickness");
    private final PastedRows rows = rowsOf("LeafSpring", "leaves");
    private final PastedRows steps = rowsOf("Beam", "steps");

    private static PastedRows rowsOf(String owner, String kind) {
        Types types = TestMachines.CHECKER.types();
        return new PastedRows(
                types, (EReference) types.named(owner).get(0).getEStructuralFeature(kind), UnitSystem.TECHNICAL);
    }

    private static List<String> texts(List<EObject> leaves) {
        return leaves.stream()
                .map(leaf -> SHOWN.stream()
                        .map(name -> String.valueOf(leaf.eGet(Types.attribute(leaf.eClass(), name))))
                        .collect(Collectors.joining("|")))
                .toList();
    }

    @Test
    void bareCellsFillTheColumnsInTheMachinesUnitsAndAnEmptyOneStaysEmpty() {
        assertEquals(
                List.of("null|90 cm|1/2 in", "null|80 cm|null"), texts(rows.read("90\t1/2 in\r\n80\t\r\n", SHOWN)));
    }

    @Test
    void headingsChooseTheColumnsAndTheirUnits() {
        assertEquals(List.of("null|36 in|12 mm"), texts(rows.read("Thickness (mm)\tlength [in]\n12\t36", SHOWN)));
    }

    @Test
    void whatIsCopiedIsReadBackAndIsNoFormula() {
        List<EObject> leaves = rows.read("=top\tspan / 2\t1 cm", SHOWN);
        assertFalse(rows.write(leaves).contains("\n="));
        assertEquals(List.of("=top|span / 2|1 cm"), texts(rows.read(rows.write(leaves), SHOWN)));
    }

    @Test
    void aStepKeepsItsSection() {
        List<EObject> read = steps.read(
                "From\tSection\tsection.width (mm)\tsection.height\tsection.diameter\n1\tRectangle\t20\t5\n2\tCircle\t\t\t3",
                List.of());
        Rectangle rectangle = (Rectangle) read.get(0).eContents().get(0);
        assertEquals(List.of("20 mm", "5 cm"), List.of(rectangle.getWidth(), rectangle.getHeight()));
        assertEquals("3 cm", ((Circle) read.get(1).eContents().get(0)).getDiameter());
        assertTrue(EcoreUtil.equals(read, steps.read(steps.write(read), List.of())));
    }

    @Test
    void aSectionIsNeitherGuessedNorCopiedInPart() {
        for (String text : List.of("from\tsection.width\n1\t2", "from\tsection\tsection.width\n1\tCircle\t2")) {
            assertContains(
                    assertThrows(EditRefused.class, () -> steps.read(text, List.of()))
                            .getMessage(),
                    "Row 2");
        }
        List<EObject> built = steps.read("name\tsection\nthick\tComposite", List.of());
        ((Composite) built.get(0).eContents().get(0)).getPieces().add(ModelFactory.eINSTANCE.createPiece());
        assertContains(assertThrows(EditRefused.class, () -> steps.write(built)).getMessage(), "'thick'");
    }

    @Test
    void noCellIsDroppedInSilence() {
        assertContains(
                assertThrows(EditRefused.class, () -> rows.read("90\t1\n80\t1\t7", SHOWN))
                        .getMessage(),
                "Row 2");
        assertContains(
                assertThrows(EditRefused.class, () -> rows.read("length\tcolour\n1\t2", SHOWN))
                        .getMessage(),
                "colour");
        assertContains(
                assertThrows(EditRefused.class, () -> rows.read("length\tLength\n1\t2", SHOWN))
                        .getMessage(),
                "same input");
    }
}
