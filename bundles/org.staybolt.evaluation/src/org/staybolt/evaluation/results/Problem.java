package org.staybolt.evaluation.results;

import java.util.Optional;
import org.staybolt.units.messages.Message;

/**
 * Tells the user something about one place.
 *
 * @param path of the element; empty for the machine or the file
 * @param input the attribute at fault, or empty
 * @param line from 1; zero if there is none
 * @param gap if it warns of something that is not checked, the name by which that can be accepted; else empty
 * @param subject for a gap, the thing or the typed text that an acceptance can be tied to; may be empty
 * @param loadCase the name of the case that it arises in; empty if the machine has it as typed
 * @param remedy for a gap, the edit that closes it
 */
public record Problem(
        Kind kind,
        String path,
        String input,
        int line,
        Message cause,
        String gap,
        String subject,
        String loadCase,
        Optional<Remedy> remedy) {
    public Problem(Kind kind, String path, String input, int line, Message cause) {
        this(kind, path, input, line, cause, "", "", "", Optional.empty());
    }

    public Problem inCase(String name) {
        return new Problem(kind, path, input, line, cause, gap, subject, name, remedy);
    }

    /** Says how much a problem matters. */
    public enum Kind {
        /** The input at this place is bad. */
        ERROR,
        /** A part is not checked because of an error elsewhere. */
        CONSEQUENCE,
        WARNING
    }

    /** Puts its cause into words. */
    public String message() {
        return cause.toString();
    }

    public boolean isError() {
        return kind != Kind.WARNING;
    }

    public boolean isGap() {
        return !gap.isEmpty();
    }

    /** Gives the message with its load case, and for a gap its name. */
    public String words() {
        return (loadCase.isEmpty() ? "" : CaseResult.words(loadCase).strip() + ": ")
                + (isGap() ? "gap '" + gap + "': " : "")
                + message();
    }

    /** Tells whether it only says that slow work is still running, so that there is nothing to fill or accept. */
    public boolean closesByItself() {
        return cause.code().equals(CheckMessage.STILL_CALCULATING.code());
    }
}
