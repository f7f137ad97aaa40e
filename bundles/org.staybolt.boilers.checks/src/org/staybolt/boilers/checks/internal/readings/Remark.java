package org.staybolt.boilers.checks.internal.readings;

import org.staybolt.readers.spreadsheet.Grids.Cell;

/** A remark is something on a sheet that is not read as a reading, and may matter. */
public record Remark(Cell cell, Kind kind) {
    /** Why it may matter. */
    public enum Kind {
        /** The cell holds a number that is less than every reading. */
        THINNER,
        /** The cell holds words that name another unit than the survey's. */
        UNIT,
        /** The cell holds words that are not known to be harmless. */
        WORDS,
        /** A comment is attached to the cell. */
        COMMENT
    }

    /** Returns what the cell says, with its place. An acceptance is tied to this. */
    public String subject() {
        return cell.address() + " " + (kind == Kind.COMMENT ? comment() : cell.text());
    }

    private String comment() {
        return cell.comment().replaceAll("[\\h\\s]++", " ").strip();
    }

    /** Why it may matter, as the rest of a sentence that has quoted the cell. */
    String reason() {
        return switch (kind) {
            case THINNER -> "which is less than every reading, but stands outside them";
            case UNIT -> "which names another unit than the survey's";
            case WORDS, COMMENT -> "which is not read, and may speak of damage, of loss or of a thinner place";
        };
    }

    private String advice() {
        return switch (kind) {
            case THINNER -> "if it is a thickness of this plate, make it one of the readings";
            case UNIT -> "make sure that the survey's unit is that of the readings";
            case WORDS, COMMENT ->
                "have any damage repaired, and make sure that the least thickness is among the readings";
        };
    }

    /** Returns the remark in words for the user. */
    public String words() {
        return (kind == Kind.COMMENT
                        ? "the cell " + cell.address() + " has the comment " + SheetFault.quoted(comment())
                        : SheetFault.holds(cell, ""))
                + ", " + reason() + "; " + advice();
    }
}
