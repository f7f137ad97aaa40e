package org.staybolt.documents.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.acceptance.Expect.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.staybolt.acceptance.Checkout;
import org.staybolt.acceptance.Cli;
import org.staybolt.acceptance.TestMachines;

class ReportOptionsTest {
    @TempDir
    Path folder;

    private record Pdf(int pages, float width, float height, String text) {}

    private Pdf pdf(Path machine, String... options) throws IOException {
        Path out = folder.resolve("out.pdf");
        Files.deleteIfExists(out);
        Cli.Run run =
                Cli.run(Stream.concat(Stream.of("report", machine.toString(), "-o", out.toString()), Stream.of(options))
                        .toArray(String[]::new));
        assertTrue(Files.exists(out), run.err());
        try (PDDocument pdf = Loader.loadPDF(out.toFile())) {
            return new Pdf(
                    pdf.getNumberOfPages(),
                    pdf.getPage(0).getMediaBox().getWidth(),
                    pdf.getPage(0).getMediaBox().getHeight(),
                    new PDFTextStripper().getText(pdf).replaceAll("\\s+", " "));
        }
    }

    /** A sound barrel, and some that fail. */
    private Path barrels(int failing) throws IOException {
        return Files.writeString(
                folder.resolve("m.machine"),
                TestMachines.machine(
                        "project='Shed 9' revision='B'",
                        IntStream.rangeClosed(0, failing)
                                .mapToObj(i -> "<part type='boilers:Barrel' name='b" + i
                                        + "' material='iron' pressure='5 at' diameter='1 m' thickness='"
                                        + (i == 0 ? 20 : 5) + " mm'/>")
                                .collect(Collectors.joining())));
    }

    @Test
    void aSummaryHasAtMostSixPagesAndSaysWhatItLeavesOut() throws IOException {
        assertTrue(pdf(Checkout.EXAMPLE.resolveSibling("gotthard.machine"), "--summary", "--paper", "letter")
                        .pages()
                <= 6);
        Pdf many = pdf(barrels(300), "--summary");
        assertTrue(many.pages() <= 6);
        assertContains(many.text(), "Fails", "The full report lists", "Left out", "not a certification");
    }

    @Test
    void aPartThatPassesDoesNotHideThatTheMachineFails() throws IOException {
        String text = pdf(barrels(1), "--part", "b0").text();
        assertContains(text, "this part alone", "The whole machine: ✕ Fails");
        assertFalse(text.contains("b1"));
    }

    @Test
    void noChoiceOfChaptersLeavesOutAFailureOrAGap() throws IOException {
        String text = pdf(barrels(1), "--include", "masses").text();
        assertContains(text, "Parts that need attention", "b1", "Open gaps");
        assertFalse(text.contains("The parts"));

        assertContains(
                Cli.run(
                                "report",
                                barrels(1).toString(),
                                "-o",
                                folder.resolve("x.pdf").toString(),
                                "--include",
                                "gaps")
                        .err(),
                "must be one of");
    }

    @Test
    void theTitleBlockContentsAndPaperAreAsAsked() throws IOException {
        Pdf pdf = pdf(barrels(0), "--paper", "letter", "--revision", "C2", "--author", "The works");
        assertEquals(8.5 * 72, pdf.width(), 0.01);
        assertEquals(11 * 72, pdf.height(), 0.01);
        assertContains(pdf.text(), "Project Shed 9", "Author The works", "Revision C2", "Signature", "Contents");
    }

    /** Eighty rows take more than one page. */
    @Test
    void aTableRepeatsItsHeadingsOnEachPage() throws IOException {
        String text = pdf(barrels(80), "--include", "ranking").text();
        assertTrue(text.split("No\\. Part Check Demand / limit", -1).length > 2);
    }

    @Test
    void errorsDoNotPushAFailureOutOfASummary() throws IOException {
        Path machine = barrels(200);
        Files.writeString(
                machine, Files.readString(machine).replaceAll("(name=.b(?!200)\\d+. material=.)iron", "$1irn"));
        assertContains(pdf(machine, "--summary").text(), "201 b200 Hoop stress", "not checked)");
    }

    private Path withCase(String path) throws IOException {
        return Files.writeString(
                folder.resolve("m.machine"),
                Files.readString(barrels(0))
                        .replace(
                                "</sb:Machine>",
                                "<case name='test'><set path='" + path
                                        + "' value='50 at'/></case><case name='idle'><set path='b0.pressure' value='1 at'/></case></sb:Machine>"));
    }

    @Test
    void aPartDoesNotPassInALoadCaseThatCouldNotBeApplied() throws IOException {
        String text = pdf(withCase("b0.presure"), "--part", "b0", "--include", "cases")
                .text();
        assertContains(text, "Not checked: a load case or the machine itself has an error");
        assertTrue(text.matches(".* b0 \\d+ % not checked \\d+ % .*"), text);
    }

    @Test
    void aReportOfOneCaseNamesThoseThatAreWorse() throws IOException {
        assertContains(
                pdf(withCase("b0.pressure"), "--case", "idle", "--summary").text(), "Does not pass in: test");
    }
}
