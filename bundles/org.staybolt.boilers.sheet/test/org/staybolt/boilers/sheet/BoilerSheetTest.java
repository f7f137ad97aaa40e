package org.staybolt.boilers.sheet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.acceptance.Expect.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.staybolt.acceptance.Checkout;
import org.staybolt.acceptance.Cli;
import org.staybolt.acceptance.TestMachines;
import org.staybolt.checks.Basis;
import org.staybolt.checks.Purpose;
import org.staybolt.checks.RuleSet;
import org.staybolt.evaluation.providers.RuleSetProvider;
import org.staybolt.units.Measure;

class BoilerSheetTest {
    private static final String BALDWIN =
            Checkout.EXAMPLE.resolveSibling("baldwin.machine").toString();

    /** The day of the surveys, on which no loss since is taken off. */
    private static final String SURVEYED = "2024-05-17";

    @TempDir
    Path folder;

    private String sheet(int status, String... more) {
        Path out = folder.resolve("sheet.html");
        Cli.Run run = Cli.run(Stream.concat(
                        Stream.of(
                                "report",
                                "--date",
                                SURVEYED,
                                BALDWIN,
                                "--summary",
                                "--part",
                                "boiler",
                                "-o",
                                out.toString()),
                        Stream.of(more))
                .toArray(String[]::new));
        assertEquals(status, run.status(), run.err());
        return Checkout.text(out).replace("&#39;", "'");
    }

    /** The crown's least reading is 0.338 in, so P = 0.338² × 13 750 × 2.1 / 4² = 206.18 psi, and 175 psi needs 0.3114 in. */
    @Test
    void itGivesTheRatingRoundedDownAndTheNeedRoundedUp() {
        assertContains(
                sheet(0),
                "Passes at 175 psi. Its strength allows 206.1 psi.",
                "set by boiler.firebox.crown",
                "0.312 in",
                "no official form",
                "218.8 psi",
                "thinnest at C2",
                "Signature");
    }

    @Test
    void aBoilerWithAnErrorHasNoRating() {
        String sheet = sheet(2, "--set", "boiler.crownSurvey.file=lost.csv");
        assertContains(sheet, "It has no rating.", "there is no such file");
        assertFalse(sheet.contains("allows"));
    }

    @Test
    void anIncompleteBoilerHasNoRatingAndNothingInItIsSaidToPass() {
        String sheet = sheet(1, "--set", "boiler.domeCap.knuckleRadius=1.5 in");
        assertContains(sheet, "Incomplete", "It has no rating while a gap is open.", "shape");
        assertFalse(sheet.matches("(?is).*(\\bpass|allows \\d|206\\.1).*"));
    }

    @Test
    void aShellOutsideTheBoilerThatTakesItsSteamIsOnTheSheet() throws IOException {
        String sheet = sheetWith(
                "<part xsi:type='boilers:Pipe' name='steamMain' steamFrom='boiler' material='plate' diameter='8 in' thickness='0.04 in'/>");
        assertContains(sheet, "Fails at 175 psi. Its strength allows 137.5 psi.", "The worst failure is in steamMain");
    }

    @Test
    void aFailureIsNamedAndTheOwnerStaysText() {
        assertContains(
                sheet(1, "--set", "steam=210 psi", "--set", "boiler.owner=<b>"),
                "Fails at 210 psi",
                "The worst failure is in firebox.crown",
                "&#60;b&#62;");
    }

    @Test
    void itFitsOnFourPages() throws IOException {
        Path out = folder.resolve("sheet.pdf");
        assertEquals(
                0,
                Cli.run("report", "--date", SURVEYED, BALDWIN, "--summary", "--part", "boiler", "-o", out.toString())
                        .status());
        try (PDDocument pdf = Loader.loadPDF(out.toFile())) {
            assertTrue(pdf.getNumberOfPages() >= 2 && pdf.getNumberOfPages() <= 4);
        }
    }

    @Test
    void aMachineWithNoBoilerGetsTheUsualSummary() {
        Path out = folder.resolve("x.html");
        Cli.run(
                "report",
                "--date",
                SURVEYED,
                Checkout.EXAMPLE.resolveSibling("water-mill.machine").toString(),
                "--summary",
                "-o",
                out.toString());
        assertContains(Checkout.text(out), "Summary of the strength calculation");
        assertFalse(Checkout.text(out).contains("no official form"));
    }

    /** With 0.326 in, P = 0.326² × 13 750 × 2.1 / 4² = 191.8 psi; and 0.0146 in to spare, at 0.049 in in 29.9 years, lasts 8.9 years. */
    @Test
    void theSecondTutorialMeetsWhatItSays() throws IOException {
        String tutorial = Checkout.text(Checkout.ROOT.resolve("docs/tutorial-survey.md"));
        String grid = tutorial.split("```(csv\n)?")[1];
        Path machine = Files.writeString(
                folder.resolve("b.machine"),
                Checkout.text(Path.of(BALDWIN))
                        .replace("file=\"baldwin", "file=\"" + Checkout.EXAMPLE.getParent() + "/baldwin")
                        .replace("wall=\"side\" thickness=\"3/8 in\"", "wall='side' thickness='sideSurvey.thickness'")
                        .replace(
                                "<part xsi:type=\"boilers:Flue\"",
                                "<part xsi:type='boilers:Survey' name='sideSurvey' file='sides.csv' unit='in'"
                                        + " date='2024-05-17' earlierThickness='3/8 in' earlierDate='1994'/><part"
                                        + " xsi:type='boilers:Flue'"));
        Files.writeString(folder.resolve("sides.csv"), grid);
        assertContains(Cli.run("check", "--date", SURVEYED, machine.toString()).err(), "D5", "0.3z1");
        Files.writeString(folder.resolve("sides.csv"), grid.replace("0.3z1", "0.331"));
        assertEquals(
                0,
                Cli.run(
                                "report",
                                "--date",
                                SURVEYED,
                                machine.toString(),
                                "--summary",
                                "--part",
                                "boiler",
                                "--strict",
                                "-o",
                                folder.resolve("s.html").toString())
                        .status());
        for (String text : List.of(tutorial, Checkout.text(folder.resolve("s.html")))) {
            assertContains(text, "191.7 psi", "11 readings", "0.312 in", "B3", "8.9");
        }
        assertEquals(
                1,
                Cli.run("check", "--date", SURVEYED, machine.toString(), "--set", "boiler.sideSurvey.ahead=10 year")
                        .status());
    }

    @Test
    void noExportReplacesASurvey() throws IOException {
        Path survey = Files.writeString(folder.resolve("crown.csv"), "0.34,0.35");
        assertContains(
                Cli.run("export", BALDWIN, "--set", "boiler.crownSurvey.file=" + survey, "-o", survey.toString())
                        .err(),
                "is not replaced");
        assertEquals("0.34,0.35", Checkout.text(survey));
    }

    @Test
    void aLoadCaseThatCannotBeReadLeavesNoPassAndNoRating() throws IOException {
        Path machine = Files.writeString(
                folder.resolve("m.machine"),
                Checkout.text(Checkout.EXAMPLE)
                        .replace(
                                "</sb:Machine>",
                                "<case name='worn'><set path='engine.boiler.barel.thickness' value='3 mm'/></case></sb:Machine>"));
        Path out = folder.resolve("sheet.html");
        assertEquals(
                2,
                Cli.run(
                                "report",
                                "--date",
                                SURVEYED,
                                machine.toString(),
                                "--summary",
                                "--part",
                                "engine.boiler",
                                "-o",
                                out.toString())
                        .status());
        assertContains(Checkout.text(out), "It has no rating.");
        assertFalse(Checkout.text(out).contains("Passes at"));
    }

    @Test
    void longNotesAreCut() {
        assertContains(sheet(0, "--set", "boiler.notes=" + "word ".repeat(2000)), "(see the full report)");
    }

    @Test
    void aSheetOfOneCaseDoesNotClaimTheWorst() {
        String sheet = sheet(0, "--case", "hydraulic test");
        assertContains(sheet, "only in the case 'hydraulic test'", "Passes in the proof test at 218.7 psi");
        assertFalse(sheet.matches("(?s).*(worst load case|passes as typed|Temperature of its steam).*"));
    }

    @Test
    void aPartAtTooLowAPressureLeavesNoRating() {
        String sheet = sheet(1, "--set", "boiler.barrel.pressure=50 psi");
        assertContains(sheet, "It has no rating while a gap is open.", "less than its boiler's pressure");
        assertFalse(sheet.matches("(?s).*(Passes at|may carry|206\\.1 psi).*"));
    }

    /** The crown has lost 0.037 in in ten years and has 0.0266 in to spare, which lasts 7.2 years from May 2014. */
    @Test
    void aPlateWhoseTimeHasRunOutSinceItsSurveyIsNamed() {
        assertContains(
                sheet(
                        1,
                        "--set",
                        "boiler.crownSurvey.date=2014-05-17",
                        "--set",
                        "boiler.crownSurvey.earlierDate=2004-05-17"),
                "Fails at 175 psi",
                "ending in 2021",
                "its plate became too thin in 2021");
        assertFalse(sheet(
                        0,
                        "--set",
                        "boiler.crownSurvey.earlierDate=1750",
                        "--set",
                        "boiler.barrelSurvey.earlierDate=1750")
                .contains("Measure it again"));
    }

    private String sheetWith(String loadCase, String... more) throws IOException {
        return sheetOf(text -> text.replace("</sb:Machine>", loadCase + "</sb:Machine>"), more);
    }

    private String sheetOf(UnaryOperator<String> change, String... more) throws IOException {
        Path machine = Files.writeString(
                folder.resolve("b.machine"),
                change.apply(Checkout.text(Path.of(BALDWIN)))
                        .replace("file=\"baldwin", "file=\"" + Checkout.EXAMPLE.getParent() + "/baldwin"));
        Path out = folder.resolve("sheet.html");
        Cli.run(Stream.concat(
                        Stream.of(
                                "report",
                                "--date",
                                SURVEYED,
                                machine.toString(),
                                "--summary",
                                "--part",
                                "boiler",
                                "-o",
                                out.toString()),
                        Stream.of(more))
                .toArray(String[]::new));
        return Checkout.text(out).replace("&#39;", "'");
    }

    @Test
    void aFailureInAnotherCaseIsNotPutDownToTheWorkingPressure() throws IOException {
        assertContains(
                sheetWith("<case name='raised'><set path='steam' value='220 psi'/></case>"),
                "Fails in the case 'raised'. Its strength allows 206.1 psi.",
                "Fails (raised)");
        assertContains(
                sheetWith("<case name='worn'><set path='boiler.firebox.sides.thickness' value='0.3 in'/></case>"),
                "Highest pressure by the limits in force, as typed",
                "allows 162.4 psi in the case 'worn'");
    }

    @Test
    void aLowerPressureThatIsAcceptedIsNamedAtTheHead() throws IOException {
        assertContains(
                sheetOf(
                        text -> text.replaceFirst(
                                "(<part xsi:type=\"boilers:Barrel\" name=\"barrel\"[^>]*>)",
                                "$1<accept gap='pressure' reason='Shut off.'/>"),
                        "--set",
                        "boiler.barrel.pressure=50 psi"),
                "psi. barrel is checked only at a lower pressure of its own.");
    }

    @Test
    void aSheetOfOneCaseSaysThatAnotherHasAnError() throws IOException {
        assertContains(
                sheetWith(
                        "<case name='worn'><set path='boiler.barel.thickness' value='1 in'/></case>",
                        "--case",
                        "as typed"),
                "worn (it has an error)");
    }

    @Test
    void aPressureThatPassesIsNotRoundedUpPastTheRating() {
        assertContains(sheet(0, "--set", "steam=206.17 psi"), "Passes at 206.1 psi");
    }

    @Test
    void aProofTestThatCouldNotBeAppliedDoesNotPass() throws IOException {
        Path machine = Files.writeString(
                folder.resolve("b.machine"),
                Checkout.text(Path.of(BALDWIN))
                        .replace("file=\"baldwin", "file=\"" + Checkout.EXAMPLE.getParent() + "/baldwin")
                        .replace("<set path=\"", "<set path=\"lost."));
        Path out = folder.resolve("sheet.html");
        Cli.run(
                "report",
                "--date",
                SURVEYED,
                machine.toString(),
                "--summary",
                "--part",
                "boiler",
                "-o",
                out.toString());
        String row =
                Checkout.text(out).split("Proof test &#39;hydraulic test")[1].split("</tr>")[0];
        assertContains(row, "Not checked");
        assertFalse(Checkout.text(out).contains("Passes"));
        // The rating and the test pressure of the boiler as it is typed.
        assertFalse(Checkout.text(out).matches("(?s).*(206\\.1|218\\.8) psi.*"));
    }

    private String sheetBy(String rules) {
        Basis club = new Basis("club", "Club code");
        RuleSet set = () -> Map.of(TestMachines.CHECKER.types().named("Boiler").get(0), sheet -> {
            sheet.value("permitted", "Permitted by the club", Measure.PRESSURE)
                    .rating(club, boiler -> List.of())
                    .is("P = 180 psi");
            sheet.value("hydraulic", "Hydraulic test of the club", Measure.PRESSURE)
                    .serves(Purpose.TEST_PRESSURE, club)
                    .is("P_t = 2 * P");
            sheet.value("maxPressureClub", "No rating at all", Measure.PRESSURE).is("P_0 = 1 psi");
            sheet.value("longest", "Longest run", Measure.LENGTH)
                    .rating(club, boiler -> List.of())
                    .is("l = 1 m");
            sheet.step("Any demand", Measure.NUMBER).is("a = 1");
            sheet.step("Its limit", Measure.NUMBER).is("b = 2");
            sheet.check("club", "The club's check", club.at("rule 1")).holds("a <= b");
        });
        Path out = folder.resolve("sheet.html");
        Cli.Run run = Cli.run(
                TestMachines.checker(Stream.concat(TestMachines.PROVIDERS.stream(), RuleSetProvider.of(set).stream())
                        .toList()),
                "report",
                "--date",
                SURVEYED,
                BALDWIN,
                "--summary",
                "--part",
                "boiler",
                "--set",
                "boiler.rules=" + rules,
                "-o",
                out.toString());
        assertEquals(0, run.status(), run.err());
        return Checkout.text(out);
    }

    @Test
    void aStrangersRatingIsFoundByItsDeclarationAndNotByItsName() {
        String binding = sheetBy("fra club");
        assertContains(
                binding,
                "Its strength allows 180 psi.",
                "Permitted by the club<",
                "Hydraulic test of the club",
                "360 psi");
        assertFalse(binding.contains("No rating at all") || binding.contains("Longest run"));
        assertContains(sheetBy("fra"), "Its strength allows 206.1 psi.", "Permitted by the club (for comparison)");
    }
}
