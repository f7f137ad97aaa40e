package org.staybolt.evaluation.internal;

import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.checks.Role;

/** Keeps the conventions that providers relied on before roles were declared and letters were private. */
final class OlderProviders {
    /** The names by which a type was taken to play each role. */
    private static final List<Map.Entry<Role, List<String>>> CONVENTIONS = List.of(
            Map.entry(Role.SPRING, List.of("stiffness")),
            Map.entry(Role.AXLE, List.of("wheelOffset")),
            Map.entry(Role.SHAFT, List.of("torque")),
            Map.entry(Role.UNDER_PRESSURE, List.of("pressure")),
            Map.entry(Role.SHELL, List.of("hoopStress", "diameter", "pressure")));

    private OlderProviders() {}

    static void inferRoles(Rulebook book) {
        book.sheets.stream()
                .filter(sheet -> sheet.older)
                .findFirst()
                .ifPresent(sheet -> CONVENTIONS.stream()
                        .filter(convention -> convention.getValue().stream().allMatch(book::defines))
                        .forEach(convention -> sheet.plays(convention.getKey())));
    }

    /** Any sheet's letter. An older provider may read those of others, since that changes nobody else's result. */
    static @Nullable Slot letter(Rulebook book, String name) {
        for (RuleSheet sheet : book.sheets) {
            Slot slot = sheet.lettered.get(name);
            if (slot != null) {
                return slot;
            }
        }
        return null;
    }
}
