package org.staybolt.evaluation.internal.tree;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.staybolt.evaluation.internal.sheets.InputGap;
import org.staybolt.evaluation.results.Remedy;
import org.staybolt.model.AcceptedGap;
import org.staybolt.units.messages.Message;

/**
 * A gap, as it is found.
 *
 * @param about the element that it lies in, whose part lists it and may accept it
 * @param subject the thing or the typed text that an acceptance can be tied to; may be empty
 */
public record Gap(Node about, String id, String subject, Message message, Optional<Remedy> remedy) {
    public Gap(Node about, String id, Message message) {
        this(about, id, "", message, Optional.empty());
    }

    public static Gap in(Node about, InputGap kind, String input, Message message, Remedy remedy) {
        return new Gap(about, kind.id(about.listed(input)), text(about, input), message, Optional.of(remedy));
    }

    /** Gives what tells it from the other gaps of its part. */
    public List<String> key() {
        return List.of(id, subject);
    }

    /**
     * Gives the reason that its part gives for accepting it, or nothing if it is open.
     *
     * @param alone whether the part has no other gap of this name, so that an acceptance need not say what it is about
     */
    public Optional<String> reason(boolean alone) {
        return about.part.children().stream()
                .filter(child -> child.element instanceof AcceptedGap && id.equals(text(child, "gap")))
                .filter(child -> text(child, "about").isEmpty()
                        ? alone
                        : text(child, "about").equals(subject))
                .map(child -> text(child, "reason"))
                .filter(reason -> !reason.isEmpty())
                .findFirst();
    }

    public static String text(Node element, String input) {
        return Objects.toString(element.typed(input), "").strip();
    }

    /** Names it as in "the gap 'seam' of boiler.barrel". */
    public String words() {
        return "the gap '" + id + "' of " + (about.part.path.isEmpty() ? "the machine" : about.part.path);
    }
}
