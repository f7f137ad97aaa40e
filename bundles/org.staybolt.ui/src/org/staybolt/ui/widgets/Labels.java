package org.staybolt.ui.widgets;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.swt.graphics.Image;

/** A column's text and icon, given as functions of the row. */
@NonNullByDefault({})
public final class Labels<T> extends ColumnLabelProvider {
    private final Class<T> type;
    private final Function<T, String> text;
    private Function<T, Optional<Image>> image = row -> Optional.empty();
    private Function<T, String> tip = row -> "";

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
