package org.staybolt.ui.widgets;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.osgi.framework.FrameworkUtil;
import org.staybolt.documents.layout.Palette;
import org.staybolt.evaluation.results.Verdict;
import org.staybolt.model.schema.Types;

/** Draws line icons in the theme's colours. They are drawn from SVG, so they are sharp at any zoom. */
public enum Icons {
    PASS("M2.5 8.5l3.5 4 7.5-9"),
    FAIL("M3.5 3.5l9 9M12.5 3.5l-9 9"),
    UNKNOWN("M4.8 5.3a3.2 3.2 0 1 1 4.7 2.8q-1.5.8-1.5 2.4M8 13.3v.4"),
    INCOMPLETE("M8 2a6 6 0 1 0 6 6M11.2 2.9l.2.15M13.2 5l.1.2M8 5v3.5M8 11v.2"),
    WARNING("M8 2l6.5 12h-13zM8 6.5v3.5M8 12v.2"),
    ADD("M8 2.5v11M2.5 8h11"),
    DELETE("M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.7 9.5h6.6l.7-9.5M6.7 7v4.5M9.3 7v4.5"),
    DUPLICATE("M5.5 5.5h8v8h-8zM10.5 5.5v-3h-8v8h3"),
    PASTE("M5.5 3h-2.5v11h10V3h-2.5M5.5 1.8h5v2.7h-5zM5.5 8h5M5.5 11h5"),
    REPORT("M3.5 1.5h6l3 3v10h-9zM9.5 1.5v3h3M5.5 8h5M5.5 11h5"),
    UP("M8 13.5v-11M3.5 7L8 2.5 12.5 7"),
    DOWN("M8 2.5v11M3.5 9L8 13.5 12.5 9"),
    UNDO("M5.5 2.5L2 6l3.5 3.5M2 6h8a3.75 3.75 0 0 1 0 7.5H6"),
    REDO("M10.5 2.5L14 6l-3.5 3.5M14 6H6a3.75 3.75 0 0 0 0 7.5h4"),
    SAVE("M2.5 2.5h9l2 2v9h-11zM5 2.5V6h5V2.5M5 13.5v-4h6v4"),
    FILTER("M2 3h12L9.5 8.5V13l-3 1V8.5z"),
    ZOOM_IN("M2 7a5 5 0 1 0 10 0A5 5 0 1 0 2 7M10.7 10.7l4 4M7 4.5v5M4.5 7h5"),
    ZOOM_OUT("M2 7a5 5 0 1 0 10 0A5 5 0 1 0 2 7M10.7 10.7l4 4M4.5 7h5"),
    FIT("M2 6V2h4M10 2h4v4M14 10v4h-4M6 14H2v-4"),
    HIDE("M1.5 8q6.5-8 13 0-6.5 8-13 0M3 14L13 2"),
    ISOLATE("M1.5 5V1.5H5M11 1.5h3.5V5M14.5 11v3.5H11M5 14.5H1.5V11M5.5 5.5h5v5h-5z"),
    SHOW("M1.5 8q6.5-8 13 0-6.5 8-13 0M6.3 8a1.7 1.7 0 1 0 3.4 0a1.7 1.7 0 1 0-3.4 0"),
    SIZE("M2 3v10M14 3v10M2.5 8h11M5 5.5L2.5 8 5 10.5M11 5.5L13.5 8 11 10.5"),
    SWEEP("M2 2v12h12M4 11.5q5 0 9-8M4 6h2M8 6h1.5"),
    FOLDER("M1.5 3.5h4.5l1.5 2h7v7.5h-13z"),
    PART("M8 1.5l5.6 3.25v6.5L8 14.5l-5.6-3.25v-6.5zM2.4 4.75L8 8l5.6-3.25M8 8v6.5");

    private final String outline;

    Icons(String outline) {
        this.outline = outline;
    }

    public Image image() {
        Palette palette = Theme.palette();
        return switch (this) {
            case PASS -> image(outline, palette.good(), 2, true);
            case FAIL -> image(outline, palette.bad(), 2, true);
            case UNKNOWN -> image(outline, palette.unknown(), 2, true);
            case INCOMPLETE -> image(outline, palette.caution(), 1.7, true);
            case WARNING -> image(outline, palette.caution(), 1.4, true);
            default -> image(outline, palette.accent(), 1.4, this == FOLDER || this == PART);
        };
    }

    /** SWT's own grey is nearly white, which stands out in the dark theme. */
    public Image disabledImage() {
        return image(outline, Theme.disabled(), 1.4, false);
    }

    public static Image of(EClass type) {
        String outline = Types.icon(type);
        return outline.isEmpty() ? PART.image() : image(outline, Theme.palette().accent(), 1.1, true);
    }

    public static Icons signOf(Verdict verdict) {
        return switch (verdict) {
            case PASS -> PASS;
            case INCOMPLETE -> INCOMPLETE;
            case FAIL -> FAIL;
            case INVALID -> UNKNOWN;
        };
    }

    private static Image image(String outline, int colour, double width, boolean inRow) {
        String key = "org.staybolt.icon:" + colour + outline;
        // The backing keeps an icon legible on a selected row.
        String backing = !inRow
                ? ""
                : "<rect width='16' height='16' rx='3' fill='#%06x'/>"
                        .formatted(Theme.palette().paper());
        ImageRegistry registry = JFaceResources.getImageRegistry();
        if (registry.getDescriptor(key) == null) {
            registry.put(
                    key,
                    svg(
                            key,
                            "<svg xmlns='http://www.w3.org/2000/svg' width='16' height='16' viewBox='0 0 16 16'>"
                                    + backing + "<path fill='none' stroke='#" + "%06x".formatted(colour)
                                    + "' stroke-width='" + width
                                    + "' stroke-linecap='round' stroke-linejoin='round' d='" + outline + "'/></svg>"));
        }
        return registry.get(key);
    }

    /** JFace renders an SVG afresh for each zoom only if it can read it from an address. */
    private static ImageDescriptor svg(String key, String svg) {
        try {
            Path file = FrameworkUtil.getBundle(Icons.class)
                    .getDataFile(UUID.nameUUIDFromBytes(key.getBytes(StandardCharsets.UTF_8)) + ".svg")
                    .toPath();
            if (!Files.exists(file) || !Files.readString(file).equals(svg)) {
                Files.writeString(file, svg);
            }
            return ImageDescriptor.createFromURL(file.toUri().toURL());
        } catch (IOException e) {
            return ImageDescriptor.getMissingImageDescriptor();
        }
    }
}
