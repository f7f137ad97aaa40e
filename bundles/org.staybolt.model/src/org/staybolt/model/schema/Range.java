package org.staybolt.model.schema;

/** The values that an input accepts. */
public enum Range {
    POSITIVE("greater than zero"),
    NOT_NEGATIVE("zero or more"),
    ONE_OR_MORE("1 or more"),
    COUNT("a whole number, 1 or more"),
    ANY("of either sign");

    private final String words;

    Range(String words) {
        this.words = words;
    }

    /** Completes "it must be ...". */
    public String words() {
        return words;
    }

    public boolean accepts(double value) {
        return switch (this) {
            case POSITIVE -> value > 0;
            case NOT_NEGATIVE -> value >= 0;
            case ONE_OR_MORE -> value >= 1;
            case COUNT -> value >= 1 && Math.abs(value - Math.rint(value)) < 1e-9;
            case ANY -> true;
        };
    }
}
