package org.staybolt.report;

import org.staybolt.layout.DrawingStyle;
import org.staybolt.layout.Paper;

/** Something to read, which can be written on any paper. */
public interface Printable {
    DrawingStyle style();

    String title();

    void write(Paper paper);
}
