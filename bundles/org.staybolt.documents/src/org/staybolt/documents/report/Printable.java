package org.staybolt.documents.report;

import org.staybolt.documents.layout.DrawingStyle;
import org.staybolt.documents.layout.Paper;

/** A document that can be written on any paper. */
public interface Printable {
    DrawingStyle style();

    String title();

    void write(Paper paper);
}
