package org.staybolt.evaluation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.staybolt.acceptance.Expect.assertContains;

import java.util.List;
import java.util.Map;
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
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.ChoiceInput;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Fill;
import org.staybolt.checks.MaterialInput;
import org.staybolt.checks.MaterialKind;
import org.staybolt.checks.Name;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.Option;
import org.staybolt.checks.PartInput;
import org.staybolt.checks.Role;
import org.staybolt.checks.RuleSet;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.TextInput;
import org.staybolt.evaluation.providers.RuleSetProvider;

/** The typed names in a provider's code are verified when it loads, whether or not the code runs. */
class ConstantsTest {
    private static final EClass BARREL = type("Barrel");
    private static final EClass OPENING = type("Opening");
    private static final EClass JOINT = type("Joint");

    private static final class Sound {
        static final FigureName LETTER = FigureName.of("D");
        static final FigureName VALUE = FigureName.of("hoopStress");
        static final FigureName OF_ROLE = FigureName.of("stiffness", Role.SPRING);
        static final NumberInput OF_OTHERS = NumberInput.of("diameter", OPENING, BARREL);
        static final NumberInput PROPERTY = NumberInput.of("material.density");
        static final PartInput LINK = PartInput.of("standsOn");
        static final TextInput TEXT = TextInput.of("notes");
        static final MaterialInput MATERIAL = MaterialInput.of("material");
        static final Option OPTION = ChoiceInput.of("direction", JOINT).option("ring");
        static final MaterialKind KIND = MaterialKind.COPPER;
    }

    private static final class Wrong {
        static final Option OPTION = ChoiceInput.of("direction", JOINT).option("rings");
        static final MaterialKind KIND = new MaterialKind("coper");
        static final Name[] ARRAY = {FigureName.of("diamter")};
        static final Map<String, List<Name>> NESTED = Map.of("a", List.of(FigureName.of("presure")));
        static final List<Name> SEVERAL = List.of(FigureName.of("thicknes"));
    }

    private static final class Unreadable {
        static final int NUMBER = Integer.parseInt("none");
    }

    private record WrongProvider(EClass type) implements CheckProvider {
        private static final FigureName STRESS = FigureName.of("hoopStres");

        @Override
        public void define(Sheet sheet) {
            sheet.note(part -> part.has(STRESS), "Never read.");
        }
    }

    private record WrongInstance(EClass type, FigureName stress) implements CheckProvider {
        @Override
        public void define(Sheet sheet) {
            sheet.note(part -> part.has(stress), "Never read.");
        }
    }

    private static final class TwoSheets implements RuleSet {
        static final FigureName ON_BARREL = FigureName.of("D");
        static final FigureName ON_OPENING = FigureName.of("d");

        private final String openingLetter;

        TwoSheets(String openingLetter) {
            this.openingLetter = openingLetter;
        }

        @Override
        public Map<EClass, Consumer<Sheet>> sheets() {
            return Map.of(
                    BARREL,
                    sheet -> sheet.letters("D = diameter"),
                    OPENING,
                    sheet -> sheet.letters(openingLetter + " = diameter"));
        }
    }

    private static EClass type(String name) {
        return TestMachines.CHECKER.types().named(name).get(0);
    }

    private static String mistakes(List<CheckProvider> added) {
        return TestMachines.checker(Stream.concat(TestMachines.PROVIDERS.stream(), added.stream())
                        .toList())
                .mistakes(BARREL)
                .stream()
                .map(Object::toString)
                .collect(Collectors.joining());
    }

    private static String mistakes(Consumer<Sheet> rules) {
        return mistakes(List.of(new Stranger(BARREL, rules)));
    }

    @Test
    void soundNamesOfEveryKindAreAccepted() {
        assertEquals("", mistakes(sheet -> {
            sheet.letters("D = diameter");
            sheet.uses(Sound.class);
        }));
    }

    static Stream<Arguments> wrongNames() {
        return Stream.of(
                Arguments.of(FigureName.of("hoopStres"), "did you mean 'hoopStress'"),
                Arguments.of(FigureName.of("σ"), "a letter of another provider's sheet"),
                Arguments.of(FigureName.of("material"), "which is not declared"),
                Arguments.of(FigureName.of("hoopStress", OPENING), "no figure of the type Opening"),
                Arguments.of(FigureName.of("diameter", Role.ROD), "no figure of the role rod"),
                Arguments.of(PartInput.of("wallBy", Role.CYLINDER), "no figure of the role cylinder"),
                Arguments.of(NumberInput.of("taper", BARREL, OPENING), "no NumberInput of the type Opening"),
                Arguments.of(NumberInput.of("hoopStress"), "no NumberInput of the type Barrel"),
                Arguments.of(NumberInput.of("material.densty"), "no NumberInput"),
                Arguments.of(NumberInput.of("diameter.density"), "no NumberInput"),
                Arguments.of(PartInput.of("standOn"), "did you mean 'standsOn'"),
                Arguments.of(ChoiceInput.of("diameter"), "no ChoiceInput"),
                Arguments.of(MaterialInput.of("stayMaterial"), "no MaterialInput"),
                Arguments.of(TextInput.of("material"), "no TextInput"));
    }

    @ParameterizedTest
    @MethodSource("wrongNames")
    void aWrongNameIsAMistake(Name name, String words) {
        assertContains(mistakes(sheet -> sheet.verified(name)), "'" + name + "'", words);
    }

    @Test
    void everyMistakeInAHolderIsNamedWithItsField() {
        assertContains(
                mistakes(sheet -> sheet.uses(Wrong.class)),
                "Wrong.OPTION",
                "did you mean 'ring'",
                "Wrong.KIND",
                "did you mean 'copper'",
                "Wrong.ARRAY",
                "Wrong.NESTED",
                "Wrong.SEVERAL",
                "did you mean 'thickness'");
    }

    @Test
    void aHolderThatCannotBeReadIsAMistake() {
        assertContains(mistakes(sheet -> sheet.uses(Unreadable.class)), "Unreadable cannot be read");
    }

    @Test
    void aProvidersOwnConstantsAreVerifiedUnasked() {
        assertContains(mistakes(List.of(new WrongProvider(BARREL))), "WrongProvider.STRESS");
        assertContains(
                mistakes(List.of(new WrongInstance(BARREL, FigureName.of("hoopStres")))), "WrongInstance.stress");
    }

    @Test
    void aRuleSetsOwnConstantMustFitOneOfItsSheets() {
        assertEquals("", mistakes(RuleSetProvider.of(new TwoSheets("d"))));
        assertContains(
                mistakes(RuleSetProvider.of(new TwoSheets("e"))), "ConstantsTest$TwoSheets", "TwoSheets.ON_OPENING");
    }

    @Test
    void theNamesOfAFillAndOfAComparedFigureAreVerified() {
        assertContains(
                mistakes(sheet -> {
                    sheet.gap("lining", part -> false, "It has no lining.");
                    sheet.fill("linning", part -> new Fill.Ask(part, "notes"));
                    sheet.gapBelow("pressure", "steamPresure", "the steam's");
                }),
                "did you mean 'lining'",
                "'steamPresure'");
    }
}
