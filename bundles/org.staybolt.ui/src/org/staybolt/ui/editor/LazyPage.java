package org.staybolt.ui.editor;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.staybolt.ui.widgets.Theme;

/** Makes a page of the editor when it is first seen, so that a machine opens no slower for it. */
final class LazyPage<T> {
    final Composite frame;

    private final Function<Composite, T> maker;
    private Optional<T> made = Optional.empty();

    /** @param maker fills the frame; a control with no layout data takes all of it */
    LazyPage(Composite parent, Function<Composite, T> maker) {
        this.maker = maker;
        frame = Theme.panel(parent, 1, 0);
    }

    T get() {
        if (made.isEmpty()) {
            made = Optional.of(maker.apply(frame));
            Stream.of(frame.getChildren())
                    .filter(child -> child.getLayoutData() == null)
                    .forEach(child ->
                            GridDataFactory.fillDefaults().grab(true, true).applyTo(child));
            frame.layout();
        }
        return made.orElseThrow();
    }
}
