package org.staybolt.formats.pdf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageXYZDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.util.Matrix;
import org.staybolt.documents.layout.DrawingStyle;
import org.staybolt.documents.layout.Fonts;
import org.staybolt.documents.layout.PagePaper;
import org.staybolt.documents.layout.PaperSize;
import org.staybolt.documents.layout.Surface;
import org.staybolt.documents.layout.Surface.Face;
import org.staybolt.documents.wording.Working;

/** Cuts a report into sheets, with a running foot and bookmarks. The fonts are embedded. */
final class PdfFile {
    private static final float SCALE = PaperSize.SCALE;
    private static final float MARGIN = PaperSize.MARGIN;

    private final PaperSize size;

    private final PDDocument document;
    private final Map<Integer, PDFont> fonts = new HashMap<>();
    private final DeflatedStreams streams = new DeflatedStreams();
    private final PagePaper paper;
    private final List<Double> breaks;

    private PdfFile(PDDocument document, PagePaper paper, PaperSize size) {
        this.size = size;
        this.document = document;
        this.paper = paper;
        breaks = paper.cut(size);
    }

    /** @param progress told before each sheet */
    static byte[] write(
            PagePaper paper, PaperSize size, DrawingStyle style, String title, String maker, Runnable progress)
            throws IOException {
        try (PDDocument document = new PDDocument()) {
            PdfFile file = new PdfFile(document, paper, size);
            for (int sheet = 0; sheet < file.breaks.size() - 1; sheet++) {
                progress.run();
                file.sheet(sheet, style, title);
            }
            file.bookmarks();
            file.streams.finish();
            document.getDocumentInformation().setTitle(title);
            document.getDocumentInformation().setCreator(maker);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            document.save(out);
            return out.toByteArray();
        }
    }

    private PDFont font(Face face) {
        return fonts.computeIfAbsent(Fonts.index(face), index -> {
            try (InputStream in = Fonts.open(index)) {
                TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in));
                // Ligatures would make the text narrower than it was measured, and harder to search.
                font.setEnableGsub(false);
                return PDType0Font.load(document, font, true);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private void sheet(int index, DrawingStyle style, String title) throws IOException {
        PDPage page = new PDPage(new PDRectangle(size.width, size.height));
        document.addPage(page);
        try (PDPageContentStream content =
                new PDPageContentStream(document, page, PDPageContentStream.AppendMode.OVERWRITE, false)) {
            content.transform(new Matrix(SCALE, 0, 0, -SCALE, MARGIN, size.height - MARGIN));
            content.setLineJoinStyle(1);
            Surface surface = new PdfSurface(document, content, this::font, streams);
            Face small = style.face().scaled(0.85);
            String number = "Page " + (index + 1) + " of " + (breaks.size() - 1);
            double foot = size.roomDown() + 3 * style.em();
            surface.text(
                    (title.length() > 45 ? title.substring(0, 44) + "…" : title) + "  ·  " + Working.DISCLAIMER,
                    0,
                    foot,
                    small,
                    style.palette().faint());
            surface.text(
                    number,
                    size.roomAcross() - surface.width(number, small),
                    foot,
                    small,
                    style.palette().faint());
            content.transform(
                    Matrix.getTranslateInstance(0, (float) -paper.page().topOfSheet(breaks.get(index))));
            paper.page().paintSheet(surface, breaks.get(index), breaks.get(index + 1));
        }
        PDStream operators = page.getContentStreams().next();
        byte[] uncompressed = operators.toByteArray();
        // The uncompressed stream is dropped, so that a long report does not hold all its pages twice.
        operators.getCOSObject().close();
        PDStream compressed = new PDStream(document);
        page.setContents(compressed);
        streams.fill(compressed.getCOSObject(), () -> uncompressed);
    }

    private void bookmarks() {
        PDDocumentOutline outline = new PDDocumentOutline();
        int sheet = 0;
        for (PagePaper.PlacedHeading heading :
                paper.headings().stream().filter(mark -> mark.level() < 4).toList()) {
            while (breaks.get(sheet + 1) <= heading.y()) {
                sheet++;
            }
            PDPageXYZDestination place = new PDPageXYZDestination();
            place.setPage(document.getPage(sheet));
            place.setTop((int)
                    (size.height - MARGIN - SCALE * (heading.y() - paper.page().topOfSheet(breaks.get(sheet)))));
            PDOutlineItem item = new PDOutlineItem();
            item.setTitle(heading.text());
            item.setDestination(place);
            outline.addLast(item);
        }
        document.getDocumentCatalog().setDocumentOutline(outline);
    }
}
