package org.staybolt.api;

/** The verdict on a part or a machine. Only {@link #PASS} means that all of it was checked and holds. */
public enum Status {
    PASS,
    /** A binding check fails. */
    FAIL,
    /** It is not checked, or not wholly, because of an error. A check that could be made may fail as well. */
    INVALID,
    /** It has no error, and no binding check. */
    NOTHING_CHECKED,
    /** Nothing fails, but a gap is open. */
    INCOMPLETE
}
