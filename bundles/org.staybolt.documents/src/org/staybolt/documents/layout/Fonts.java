package org.staybolt.documents.layout;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Bidi;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** Measures text in DejaVu Sans, which the build puts beside this class. As a surface it only measures, in the same way everywhere. */
public final class Fonts implements Surface {

    /** This stands for a character that the font lacks. */
    private static final int BOX = '□';

    /** Latin, Greek and the signs of mathematics lie below this character. */
    private static final int COMMON = 0x2800;

    /** No character below this one is written from right to left. */
    private static final int FIRST_RIGHT_TO_LEFT = 0x590;

    private static final List<String> FILES =
            List.of("DejaVuSans", "DejaVuSans-Bold", "DejaVuSans-Oblique", "DejaVuSans-BoldOblique");

    public static final Fonts MEASURE = new Fonts();

    private final Map<Integer, TrueTypeFont> fonts = new HashMap<>();

    /** This holds the width in ems of each character below {@link #COMMON} in each face, or zero until that is looked up. */
    private final float[][] commonAdvances = new float[FILES.size()][COMMON];

    static {
        // PDFBox logs through Commons Logging, which would take the Log4j API that comes with Apache POI and complain
        // of it.
        System.getProperties()
                .putIfAbsent("org.apache.commons.logging.LogFactory", "org.apache.commons.logging.impl.LogFactoryImpl");
    }

    private Fonts() {}

    public static int index(Face face) {
        return (face.bold() ? 1 : 0) + (face.italic() ? 2 : 0);
    }

    public static InputStream open(int index) throws IOException {
        InputStream font = Fonts.class.getResourceAsStream("dejavu/" + FILES.get(index) + ".ttf");
        if (font == null) {
            throw new IOException("the font " + FILES.get(index) + " is missing from this installation");
        }
        return font;
    }

    private static TrueTypeFont load(int index) {
        try (InputStream in = open(index)) {
            return new TTFParser().parse(new RandomAccessReadBuffer(in));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Starts to read the plain and the bold face on another core, for a caller that has other work to do first. */
    public static void readAhead() {
        new Background<>(() -> MEASURE.lookUpAdvance(0, ' ') + MEASURE.lookUpAdvance(1, ' '));
    }

    /** Returns a character's width in ems, or a negative number if the face lacks it. Threads that race here store the same number. */
    private float advance(int index, int character) {
        if (character >= COMMON) {
            return lookUpAdvance(index, character);
        }
        float advance = commonAdvances[index][character];
        if (advance == 0) {
            advance = lookUpAdvance(index, character);
            commonAdvances[index][character] = advance;
        }
        return advance;
    }

    private synchronized float lookUpAdvance(int index, int character) {
        TrueTypeFont font = fonts.computeIfAbsent(index, Fonts::load);
        try {
            int glyph = font.getUnicodeCmapLookup().getGlyphId(character);
            return glyph == 0 ? -1 : (float) font.getAdvanceWidth(glyph) / font.getUnitsPerEm();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the text in the order in which it is seen, with a space for each control character, and a box for each that the face lacks. */
    public String settable(String text, Face face) {
        if (isPlain(text, index(face))) {
            return text;
        }
        StringBuilder settable = new StringBuilder();
        (Bidi.requiresBidi(text.toCharArray(), 0, text.length()) ? RightToLeft.asSeen(text) : text)
                .codePoints()
                .map(letter -> Character.isISOControl(letter) ? ' ' : advance(index(face), letter) < 0 ? BOX : letter)
                .forEach(settable::appendCodePoint);
        return settable.toString();
    }

    /** Tells quickly, for most texts, that they can be set as they are. */
    private boolean isPlain(String text, int index) {
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (letter >= FIRST_RIGHT_TO_LEFT || Character.isISOControl(letter) || advance(index, letter) < 0) {
                return false;
            }
        }
        return true;
    }

    @Override
    public double width(String text, Face face) {
        String letters = settable(text, face);
        int index = index(face);
        double ems = 0;
        for (int i = 0; i < letters.length(); ) {
            int letter = letters.codePointAt(i);
            ems += advance(index, letter);
            i += Character.charCount(letter);
        }
        return face.size() * ems;
    }

    @Override
    public void fill(double[] points, int colour) {
        // It only measures.
    }

    @Override
    public void line(Stroke stroke, boolean closed, double... points) {
        // It only measures.
    }

    @Override
    public void text(String text, double x, double baseline, Face face, int colour) {
        // It only measures.
    }

    /** Returns the outlines of a text's letters, from the left end of its baseline with y downward. They need no font of the system. */
    public synchronized Path2D outline(String text, Face face) {
        Path2D outline = new Path2D.Double();
        double x = 0;
        for (int letter : settable(text, face).codePoints().toArray()) {
            TrueTypeFont font = fonts.computeIfAbsent(index(face), Fonts::load);
            try {
                GlyphData glyph =
                        font.getGlyph().getGlyph(font.getUnicodeCmapLookup().getGlyphId(letter));
                double scale = face.size() / font.getUnitsPerEm();
                outline.append(glyph.getPath().getPathIterator(new AffineTransform(scale, 0, 0, -scale, x, 0)), false);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            x += face.size() * advance(index(face), letter);
        }
        return outline;
    }
}
