package org.staybolt.readers.dxf;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** Says what a layer's name says of it, in English or German. The lists of words are Staybolt's own. */
enum LayerRole {
    /** The layer only says something about the shape. */
    REMARKS(
            "border title titleblock dim dims dimension dimensions text note notes annotation annotations center centre centerline centreline centerlines centrelines axis axes construction defpoints hatch hatching viewport pcd schriftfeld zeichnungsrahmen blattrahmen bemassung bemaßung mittellinie mittellinien hilfslinie hilfslinien schraffur"),
    /** The name may mean the border of the sheet, or the frame of an engine. */
    FRAME("frame rahmen sheet"),
    METAL(
            "part outline contour profile profiles section visible object outer bauteil kontur umriss profil querschnitt"),
    HOLES("hole holes cutout cutouts inner interior bohrung bohrungen loch löcher"),
    UNKNOWN("");

    private static final Set<String> FILLERS =
            Set.of("", "line", "lines", "layer", "block", "mark", "marks", "iso", "ansi", "din");

    private final Set<String> words;

    LayerRole(String words) {
        this.words = Set.of(words.split(" "));
    }

    /** Every word must agree, so that "centre hole" is not taken for a centre line. */
    static LayerRole of(String name) {
        List<String> words = Stream.of(name.toLowerCase(Locale.ROOT).split("\\P{L}+"))
                .filter(word -> !FILLERS.contains(word))
                .toList();
        if (words.stream().anyMatch(HOLES.words::contains)
                && words.stream().allMatch(word -> HOLES.words.contains(word) || word.startsWith("profile"))) {
            return HOLES;
        }
        return Stream.of(REMARKS, FRAME, METAL)
                .filter(role -> !words.isEmpty() && role.words.containsAll(words))
                .findFirst()
                .orElse(UNKNOWN);
    }
}
