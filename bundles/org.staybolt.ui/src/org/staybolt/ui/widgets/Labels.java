package org.staybolt.ui.widgets;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Image;
import org.staybolt.documents.layout.Surface;

/** Gives a column its text and icon by functions of the row. */
@NonNullByDefault({})
public final class Labels<T> extends ColumnLabelProvider {
    private final Class<T> type;
    private final Function<T, String> text;
    private Function<T, Optional<Image>> image = row -> Optional.empty();
    private Function<T, String> tip = row -> "";

    private Function<T, Font> font = row -> null;

    public Labels(Class<T> type, Function<T, String> text) {
        this.type = type;
        this.text = text;
    }

    public Labels<T> withImage(Function<T, Optional<Image>> newImage) {
        image = newImage;
        return this;
    }

    public Labels<T> withTip(Function<T, String> newTip) {
        tip = newTip;
        return this;
    }

    public Labels<T> withFace(Function<T, Surface.Face> face) {
        font = face.andThen(Theme::font);
        return this;
    }

    @Override
    public Font getFont(Object row) {
        return font.apply(type.cast(row));
    }

    @Override
    public String getText(Object row) {
        return text.apply(type.cast(row));
    }

    @Override
    public Image getImage(Object row) {
        return image.apply(type.cast(row)).orElse(null);
    }

    @Override
    public String getToolTipText(Object row) {
        String words = tip.apply(type.cast(row));
        return words.isEmpty() ? null : words;
    }
}
