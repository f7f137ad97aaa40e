package org.staybolt.documents.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.staybolt.acceptance.Cli.run;
import static org.staybolt.acceptance.Expect.assertContains;
import static org.staybolt.acceptance.TestMachines.machine;
import static org.staybolt.acceptance.TestMachines.read;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.staybolt.acceptance.Checkout;
import org.staybolt.acceptance.Cli;
import org.staybolt.acceptance.TestMachines;

class ReportTest {
    private static final String NAME = "<script>alert(1)</script> & \"Dampf\" 蒸気 %%d";

    @TempDir
    Path folder;

    private Path source() throws IOException {
        String name = NAME.replace("&", "&amp;").replace("<", "&lt;");
        return Files.writeString(
                folder.resolve("m.machine"),
                machine(
                        "units='technical'",
                        "<part type='boilers:Barrel' name='" + name + "' notes='" + name
                                + "' material='iron' pressure='5 at' diameter='100 cm' thickness='0.5 cm'/>"));
    }

    private Path write(String command, Path machine, String ending, int status) {
        Path out = folder.resolve("out." + ending);
        Cli.Run run = run(command, machine.toString(), "-o", out.toString());
        assertEquals(status, run.status(), run.err());
        return out;
    }

    @Test
    void thePdfHasItsVerdictWorkingHashAndFonts() throws Exception {
        String hash =
                HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(source())));
        try (PDDocument pdf = Loader.loadPDF(write("report", source(), "pdf", 1).toFile())) {
            // Lamé: 5 × (50.5² + 50²) / (50.5² − 50²) = 502.5.
            assertContains(
                    new PDFTextStripper().getText(pdf),
                    "Fails",
                    hash,
                    "Staybolt 1.2.3",
                    "502.5 kgf/cm²",
                    "Lamé",
                    "<script>",
                    "not a certification");
            for (COSName font : pdf.getPage(0).getResources().getFontNames()) {
                assertTrue(pdf.getPage(0).getResources().getFont(font).isEmbedded());
            }
        }
    }

    @Test
    void nothingOnAnyPageOfTheExampleLiesOutsideTheMargins() throws IOException {
        List<String> outside = new ArrayList<>();
        try (PDDocument pdf =
                Loader.loadPDF(write("report", Checkout.EXAMPLE, "pdf", 0).toFile())) {
            String text = new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition letter) {
                    if (letter.getX() < 45 || letter.getEndX() > 550 || letter.getY() < 50 || letter.getY() > 810) {
                        outside.add(getCurrentPageNo() + letter.getUnicode());
                    }
                    super.processTextPosition(letter);
                }
            }.getText(pdf);
            TestMachines.CHECKER
                    .check(read(Checkout.text(Checkout.EXAMPLE)))
                    .parts()
                    .forEach(part -> assertContains(text, part.path()));
            assertFalse(text.contains("□"));
        }
        assertEquals(List.of(), outside);
    }

    @Test
    void usersTextStaysTextInHtmlSvgAndDxf() throws Exception {
        String html = Checkout.text(write("report", source(), "html", 1));
        assertContains(html, "<mfrac>", "<svg", "502.5 kgf/cm²", "蒸気");
        assertFalse(html.contains("<script")
                || html.replace("src=\"data:image/png;", "").contains("src=")
                || html.contains("href=\"h"));
        String svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(write("export", source(), "svg", 1).toFile())
                .getDocumentElement()
                .getTextContent();
        assertContains(svg, NAME, "diameter 100 cm");
        assertContains(
                Files.readString(write("export", source(), "dxf", 1), StandardCharsets.ISO_8859_1),
                "\\U+84B8",
                "%\\U+0025d",
                "40\r\n505\r\n");
    }

    @Test
    void anInvalidMachineIsReportedAsSuchAndABadTargetIsRefused() throws IOException {
        Path broken = Files.writeString(
                folder.resolve("broken.machine"), Checkout.text(source()).replace("0.5 cm", "1 furlong"));
        assertContains(Checkout.text(write("report", broken, "html", 2)), "Not checked", "furlong");
        assertContains(run("report", source().toString(), "-o", "out.doc").err(), "html");
        assertContains(
                run(
                                "report",
                                source().toString(),
                                "-o",
                                folder.resolve("no/out.pdf").toString())
                        .err(),
                "folder does not exist");
    }

    @Test
    void hebrewAndArabicRunFromRightToLeft(@TempDir Path shed) throws IOException {
        Path file = Files.writeString(
                shed.resolve("rtl.machine"),
                TestMachines.machine(
                        "",
                        "<part type='sb:Assembly' name='a' notes='Boiler \u05d3\u05d5\u05d3 \u05e7\u05d9\u05d8\u05d5\u05e8 and \u0628\u062e\u0627\u0631'/>"));
        StringBuilder drawn = new StringBuilder();
        try (PDDocument pdf = Loader.loadPDF(write("report", file, "pdf", 0).toFile())) {
            new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition letter) {
                    drawn.append(letter.getUnicode());
                }
            }.getText(pdf);
        }
        // From the left: the second Hebrew word, the first, and the Arabic letters in their joined forms.
        assertContains(
                drawn.toString(),
                "Boiler \u05e8\u05d5\u05d8\u05d9\u05e7 \u05d3\u05d5\u05d3 and \ufead\ufe8e\ufea8\ufe91");
    }
}
