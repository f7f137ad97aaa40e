package org.staybolt.evaluation.results;

/**
 * A gap that the user has accepted.
 *
 * @param message the warning that it would be otherwise
 */
public record Acceptance(String gap, String message, String reason) {
    public String words() {
        return "The gap '" + gap + "' is accepted: " + reason + (reason.matches("(?s).*[.!?]") ? "" : ".")
                + " (Otherwise " + message + ".)";
    }
}
