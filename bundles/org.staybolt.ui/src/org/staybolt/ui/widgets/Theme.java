package org.staybolt.ui.widgets;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.staybolt.documents.layout.DrawingStyle;
import org.staybolt.documents.layout.Palette;
import org.staybolt.documents.layout.Surface;
import org.staybolt.units.quantity.UnitSystem;

/** Gives the colours and fonts of Staybolt's own painting. The theme is fixed for one run of the workbench. */
public final class Theme {
    /** The application sets this system property to true before the workbench starts. */
    private static final String DARK = "staybolt.dark";

    /** An SWT font is measured in 72nds of an inch, and a coordinate in 96ths. */
    private static final double PIXELS_PER_POINT = SWT.getPlatform().equals("cocoa") ? 1 : 96.0 / 72;

    private static final Map<Integer, Font> FONTS = new HashMap<>();

    private Theme() {}

    public static Palette palette() {
        return Boolean.getBoolean(DARK) ? Palette.DARK : Palette.LIGHT;
    }

    /** Returns the ground of a button that is pressed. */
    static int pressed() {
        return Boolean.getBoolean(DARK) ? 0x3D6A99 : 0xC8DDF2;
    }

    static int disabled() {
        return Boolean.getBoolean(DARK) ? 0x666A70 : 0xB4B8BC;
    }

    public static Color colour(int rgb) {
        return new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
    }

    public static Surface.Face face() {
        return new Surface.Face(
                JFaceResources.getDialogFont().getFontData()[0].getHeight() * PIXELS_PER_POINT, false, false);
    }

    public static DrawingStyle style(UnitSystem units) {
        return new DrawingStyle(palette(), face(), units);
    }

    /** Fonts are few, and live as long as the display. */
    public static Font font(Surface.Face face) {
        int points = Math.max(4, (int) Math.round(face.size() / PIXELS_PER_POINT));
        int style = (face.bold() ? SWT.BOLD : 0) | (face.italic() ? SWT.ITALIC : 0);
        return FONTS.computeIfAbsent(4 * points + style, key -> {
            Font font = new Font(
                    Display.getCurrent(),
                    JFaceResources.getDialogFont().getFontData()[0].getName(),
                    points,
                    style);
            Display.getCurrent().disposeExec(font::dispose);
            return font;
        });
    }

    /** Gives a control the colours of a page, and keeps the workbench's style sheet from changing them. */
    public static <T extends Control> T onPaper(T control) {
        control.setData("org.eclipse.e4.ui.css.disabled", Boolean.TRUE);
        control.setBackground(colour(palette().paper()));
        // On Windows, SWT itself paints a check box whose text has a colour, and under Wine the box is then missing.
        if (!(control instanceof Button) || Boolean.getBoolean(DARK)) {
            control.setForeground(colour(palette().ink()));
        }
        return control;
    }

    public static Composite panel(Composite parent, int columns, int margin) {
        Composite panel = onPaper(new Composite(parent, SWT.NONE));
        GridLayoutFactory.fillDefaults()
                .numColumns(columns)
                .margins(margin, margin)
                .spacing(8, 4)
                .applyTo(panel);
        return panel;
    }

    /** Makes panes with a thin line between them. */
    public static SashForm sash(Composite parent, int direction) {
        SashForm sash = onPaper(new SashForm(parent, direction));
        sash.setBackground(colour(palette().rule()));
        sash.setSashWidth(3);
        return sash;
    }

    public static Label label(Composite parent, String text, Surface.Face face, int colour) {
        return dressed(new Label(parent, SWT.WRAP), text, face, colour);
    }

    /** Makes a label that never wraps, which GTK moves much faster. */
    public static Label line(Composite parent, String text, Surface.Face face, int colour) {
        return dressed(new Label(parent, SWT.NONE), text, face, colour);
    }

    private static Label dressed(Label label, String text, Surface.Face face, int colour) {
        onPaper(label);
        setFace(label, face);
        show(label, text, colour);
        return label;
    }

    /** GTK styles and measures a control anew for each font or colour that it is given, even the one that it has. */
    public static void setFace(Control control, Surface.Face face) {
        if (!control.getFont().equals(font(face))) {
            control.setFont(font(face));
        }
    }

    public static void setColour(Control control, int colour) {
        if (!control.getForeground().equals(colour(colour))) {
            control.setForeground(colour(colour));
        }
    }

    /** Makes a label that wraps across the rest of a grid's row. */
    public static Label paragraph(Composite parent, String text, Surface.Face face, int colour, int columns) {
        Label label = label(parent, text, face, colour);
        GridDataFactory.fillDefaults()
                .span(columns, 1)
                .grab(true, false)
                .hint(40, SWT.DEFAULT)
                .applyTo(label);
        return label;
    }

    /** Tells whether the text changed. */
    public static boolean show(Label label, String text, int colour) {
        String literal = text.replace("&", "&&");
        boolean changed = !label.getText().equals(literal);
        if (changed) {
            label.setText(literal);
        }
        setColour(label, colour);
        return changed;
    }

    /** Takes a control out of its grid, or puts it back. */
    public static void setShown(Control control, boolean shown) {
        control.setVisible(shown);
        ((GridData) control.getLayoutData()).exclude = !shown;
    }

    /** The dark style sheet's own ground is too pale for the hint in an empty field. */
    public static Text text(Composite parent, int style) {
        Text text = new Text(parent, style);
        if (Boolean.getBoolean(DARK)) {
            onPaper(text).setBackground(colour(0x33363C));
        }
        return text;
    }

    /** Makes a field for the words to look for. Escape empties it. */
    public static Text search(Composite parent, String hint, Consumer<String> changed) {
        Text search = text(parent, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        search.setMessage(hint);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .align(SWT.FILL, SWT.CENTER)
                .hint(60, SWT.DEFAULT)
                .applyTo(search);
        search.addListener(SWT.Modify, event -> changed.accept(search.getText()));
        search.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE && search.getCharCount() > 0) {
                event.doit = false;
                search.setText("");
            }
        });
        return search;
    }

    public static Button button(Composite parent, String text, Runnable action) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    /** Scrolling a form must not change the value of a list that passes under the pointer. */
    public static Combo combo(Composite parent, int style, Collection<String> items) {
        Combo combo = new Combo(parent, style);
        combo.setItems(items.toArray(String[]::new));
        combo.addListener(SWT.MouseWheel, event -> {
            event.doit = false;
            for (Composite around = parent; around != null; around = around.getParent()) {
                if (around instanceof ScrolledComposite scroller) {
                    scroller.setOrigin(0, scroller.getOrigin().y - 12 * event.count);
                }
            }
        });
        return combo;
    }
}
