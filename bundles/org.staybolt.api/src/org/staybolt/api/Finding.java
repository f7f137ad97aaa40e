package org.staybolt.api;

import java.util.Map;
import java.util.Optional;

/**
 * An error or a warning. A check that fails is neither: see {@link Check#fails}.
 *
 * <p>Clients do not implement this interface.
 */
public interface Finding {
    boolean isError();

    /** Returns its code, which stays the same in later releases, as the names of its values do. The message may change. */
    String code();

    /** Each is a {@link String}, a {@link Number} or an {@link Amount}. */
    Map<String, Object> values();

    String message();

    /** Returns the path of the element, or an empty text for the machine or the file. */
    String path();

    /** Returns the input at fault, or an empty text. */
    String input();

    /** Returns the line in the file, counted from 1, or zero if there is none. */
    int line();

    /** Returns the name of the gap, if it is one. An open gap makes its part {@link Status#INCOMPLETE}. */
    Optional<String> gap();

    /** Returns the name of the first load case in which it arises, or nothing if the machine has it as typed. */
    Optional<String> loadCase();
}
