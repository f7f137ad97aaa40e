package org.staybolt.evaluation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.staybolt.acceptance.Expect.assertContains;
import static org.staybolt.units.Measure.LENGTH;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.staybolt.acceptance.Stranger;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.checks.OfferName;
import org.staybolt.checks.Offers;
import org.staybolt.checks.Role;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;
import org.staybolt.evaluation.sketches.OrthographicView;
import org.staybolt.model.file.MachineFile;

/** A part finds another and reads its figures by name, and the types and roles say which names there are. */
class RolesTest {
    private static final String ENGINE =
            "<part type='locomotive:Locomotive' name='e' material='iron' gauge='750 mm' sprungWeight='10 kN' centreOfGravity='1 m'>"
                    + "<part type='locomotive:Wheelset' name='front' position='0.3 m' wheelDiameter='0.8 m' unsprungWeight='1 kN' springStiffness='100 kN/m'>"
                    + "<part type='members:Tie' name='tie' force='1 kN'><section type='sb:Circle' diameter='2 cm'/></part></part>"
                    + "<part type='locomotive:Wheelset' name='rear' position='2 m' wheelDiameter='0.8 m' unsprungWeight='1 kN' springStiffness='100 kN/m'/></part>";

    private static EClass type(String name) {
        return TestMachines.CHECKER.types().named(name).get(0);
    }

    private static String mistakes(String type, Consumer<Sheet> rules) {
        return new Stranger(type, rules).installed().mistakes(type(type)).toString();
    }

    private static Arguments mistake(String type, String words, Consumer<Sheet> rules) {
        return Arguments.of(type, words, rules);
    }

    /** Each name that is read is one that some other type has. */
    static Stream<Arguments> mistakes() {
        return Stream.of(
                mistake("Tie", "needs the offer frameY; did you mean 'frameYY'", sheet -> {
                    sheet.plays(Role.ENGINE_LAYOUT);
                    Role.ENGINE_LAYOUT
                            .offers()
                            .forEach(name -> sheet.offer(name.replace("frameY", "frameYY"), (tie, sizes) -> 1));
                }),
                mistake("Tie", "the role spring needs an input or value stiffness", sheet -> {
                    sheet.plays(Role.SPRING);
                    sheet.offer("stiffness", (tie, sizes) -> 1);
                }),
                mistake(
                        "Tie",
                        "did you mean 'frameY'",
                        sheet -> sheet.verified(new OfferName("frameYY", Role.ENGINE_LAYOUT))),
                mistake("Tie", "'axleX'", sheet -> sheet.verified(new OfferName("axleX", Role.ENGINE_LAYOUT))),
                mistake("Tie", "'boiler.hoopStress', which is no figure of the role boiler", sheet -> {
                    sheet.link("boiler", tie -> tie.enclosing(Role.BOILER), Role.BOILER);
                    sheet.letters("σ = boiler.hoopStress");
                }),
                mistake("Tie", "'beam.torque'", sheet -> {
                    sheet.link("beam", Subject::next, type("Beam"));
                    sheet.letters("T = beam.torque");
                }),
                mistake(
                        "Tie",
                        "'torque'",
                        sheet -> sheet.step("Sum", LENGTH)
                                .over(type("Shaft"), type("Beam"))
                                .sum("T = torque", tie -> List.of())),
                mistake(
                        "Tie",
                        "'bore'",
                        sheet -> sheet.step("Sum", LENGTH).over(Role.SPRING).largest("D = bore", tie -> List.of())),
                mistake("Leaf", "'parent.bore'", sheet -> sheet.letters("D = parent.bore")),
                mistake("Equaliser", "'front.bore'", sheet -> sheet.letters("D = front.bore")),
                mistake("Locomotive", "'frameY', which is an offer", sheet -> sheet.letters("z_f = frameY")),
                mistake("Locomotive", "the offer gauge", sheet -> sheet.offer(Offers.GAUGE, (engine, sizes) -> 1)));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void aNameThatTheTypeOrRoleLacksIsAMistakeAtLoad(String type, String words, Consumer<Sheet> rules) {
        assertContains(mistakes(type, rules), words);
    }

    @Test
    void aRoleGivesItsOptionalFiguresAndThoseOfEveryPart() {
        assertEquals("[]", mistakes("Tie", sheet -> {
            sheet.link("shell", tie -> tie.enclosing(Role.SHELL), Role.SHELL);
            sheet.letters("D = shell.diameter, t = shell.thickness, θ = shell.temperature, ρ = shell.material.density");
        }));
    }

    private static <T> List<T> constants(Class<?> holder, Class<T> kind) throws IllegalAccessException {
        List<T> found = new ArrayList<>();
        for (java.lang.reflect.Field field : holder.getFields()) {
            found.add(kind.cast(field.get(null)));
        }
        return found;
    }

    @Test
    void theBuiltInRolesListOnlyNamesThatAreThereAndEachOfferHasItsConstant() throws IllegalAccessException {
        List<Role> roles = constants(Role.class, Role.class);
        assertEquals(
                roles.stream()
                        .flatMap(role -> role.offers().stream().map(name -> new OfferName(name, role)))
                        .collect(Collectors.toSet()),
                Set.copyOf(constants(Offers.class, OfferName.class)));
        assertEquals("[]", mistakes("Tie", sheet -> {
            sheet.link("any", Subject::next);
            roles.stream()
                    .flatMap(role -> role.optionalFigures().stream())
                    .distinct()
                    .filter(name -> !Set.of("rod", "walledBy").contains(name))
                    .forEach(name -> sheet.letters("a_" + name + " = any." + name));
        }));
    }

    /** Draws the elevation with a provider on the tie, and returns the problems. */
    private static String drawn(Consumer<Sheet> rules) {
        MachineFile file = TestMachines.read(TestMachines.machine("", ENGINE));
        EvaluatedMachine machine = new EvaluatedMachine(new Stranger("Tie", rules).installed(), file, () -> false);
        machine.elevation(file.machine(), OrthographicView.SIDE);
        return machine.result().problems().toString();
    }

    @Test
    void anOfferIsReadByItsConstantOrItsNameAndIsEmptyWhereNoPartMakesIt() {
        List<Double> read = new ArrayList<>();
        drawn(sheet -> sheet.elevation((tie, pen) -> Stream.of(
                        pen.place(Offers.AXLE_X),
                        pen.place("axleY"),
                        pen.place("gauge"),
                        pen.place("boilerAxis"),
                        pen.place(new OfferName("hook", new Role("crane", List.of()).offering("hook"))))
                .forEach(place -> read.add(place.orElse(-1)))));
        assertEquals(List.of(0.3, 0.4, 0.75, -1.0, -1.0), read);
    }

    @Test
    void aMisspeltOfferInAStringIsReportedWhenItIsRead() {
        assertContains(
                drawn(sheet -> sheet.elevation((tie, pen) -> pen.place("frameYY"))),
                "no installed type offers frameYY; did you mean 'frameY'");
    }

    @Test
    void aSolidReadsAnyFigureOfAnotherPartButAnOfferMayNotContradictOne() {
        List<Double> read = new ArrayList<>();
        String problems = drawn(sheet -> {
            sheet.offer("force", (tie, sizes) -> 2 * tie.number("force"));
            sheet.solid((tie, model) -> {
                read.add(model.offered(tie.enclosing(Role.WHEELSET).orElseThrow(), "wheelDiameter"));
                model.offered(tie, "force");
            });
        });
        assertEquals(Set.of(0.8), Set.copyOf(read));
        assertContains(problems, "the offer force of e.front.tie differs from its figure of that name");
    }

    @Test
    void partsAreFoundAtAnyDepthButNotInAnAssemblyThatIsClosed() {
        List<String> found = new ArrayList<>();
        drawn(sheet -> sheet.elevation((tie, pen) -> {
            Subject engine = tie.enclosing(Role.VEHICLE).orElseThrow();
            Stream.of(false, true)
                    .forEach(closed -> found.add(engine.parts(part -> true, part -> closed).stream()
                            .map(Subject::name)
                            .collect(Collectors.joining(" "))));
            found.add(tie.parts(part -> true, part -> false) + " " + tie.enclosing(Role.BOILER));
        }));
        assertEquals(List.of("front tie rear", "front rear", "[] " + Optional.empty()), found);
    }
}
