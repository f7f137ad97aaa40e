package org.staybolt.evaluation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.staybolt.acceptance.TestMachines;

class GlossaryTest {
    @Test
    void namesBecomeLabelsAndTheUsersOwnWordsStay() {
        assertEquals(
                "“Rivet diameter” is not 'rivetDiameter', \"rivetDiameter\" or seam.rivetDiameter",
                new Glossary(TestMachines.CHECKER, "boilers:RivetedSeam")
                        .words("rivetDiameter is not 'rivetDiameter', \"rivetDiameter\" or seam.rivetDiameter"));
    }

    @Test
    void choicesAreWords() {
        assertEquals(
                List.of("Yes", "No", "Double lap"),
                Stream.of("true", "false", "doubleLap").map(Glossary::option).toList());
    }

    @Test
    void absentValuesAreNamedOnceAndByTheirLabels() {
        assertEquals(
                "Not worked out: “Tip force”, “Deflection”, since it is not for “Wrought iron”.",
                new Glossary(TestMachines.CHECKER, "springs:LeafSpring")
                        .note("leaf1.tipForce, leaf2.tipForce, deflection are absent: it is not for wroughtIron."));
    }

    @Test
    void typesAndChoicesAreNamedAsTheMenusNameThem() {
        assertEquals(
                "add a “Stayed wall” with “Wall: Outer”, not wall=\"top\"",
                new Glossary(TestMachines.CHECKER, "boilers:Firebox")
                        .words("add a StayedWall with wall=\"outer\", not wall=\"top\""));
    }
}
