package org.staybolt.ui.widgets;

import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** Hands work to the thread of the display. */
public final class DisplayThread {
    private DisplayThread() {}

    /** Returns an action that any thread may run. It queues the work, which is dropped if the control has gone by then. */
    public static Runnable later(Control control, Runnable work) {
        Display display = control.getDisplay();
        return () -> display.asyncExec(() -> {
            if (!control.isDisposed()) {
                work.run();
            }
        });
    }
}
