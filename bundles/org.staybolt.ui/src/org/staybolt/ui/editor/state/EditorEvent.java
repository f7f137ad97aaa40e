package org.staybolt.ui.editor.state;

/** Says what has changed in an editor. */
public enum EditorEvent {
    /** The tree, a name or the whole source has changed. */
    STRUCTURE,
    /** The text of an input has changed. */
    TEXT,
    /** New results have come, or they are to be shown in other units. */
    RESULTS,
    /** Another element has been selected. */
    SELECTION,
    /** The caret has entered a field. */
    FOCUS
}
