package org.staybolt.testkit;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.staybolt.evaluation.Checker;
import org.staybolt.evaluation.EvaluatedMachine;
import org.staybolt.evaluation.extensions.Extensions;
import org.staybolt.model.Machine;
import org.staybolt.model.Part;
import org.staybolt.model.assignment.Assignment;
import org.staybolt.model.assignment.EditRefused;
import org.staybolt.model.assignment.SinglePartMachine;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.file.UnreadableFile;
import org.staybolt.model.schema.Tree;
import org.staybolt.model.schema.Types;
import org.staybolt.units.messages.Message;

/** Checks parts with the providers on the class path. Whatever does not hold throws an {@link AssertionError}. */
public final class TestKit {
    private TestKit() {}

    static Checker checker() {
        Extensions extensions = Extensions.installed();
        if (!extensions.problems().isEmpty()) {
            throw new AssertionError(String.join("\n", extensions.problems()));
        }
        return extensions.checker();
    }

    /** Fails unless a family's model is one that files can hold, each of its part types has a provider, and every name on their sheets is declared. */
    public static void verify(EPackage family) {
        try {
            Types.verify(family);
        } catch (IllegalArgumentException e) {
            throw new AssertionError(e.getMessage(), e);
        }
        Types.in(family).forEach(TestKit::verify);
    }

    /** Verifies the sheets of one type, such as a built-in one that a rule set serves. */
    public static void verify(EClass type) {
        List<Message> mistakes = checker().mistakes(type);
        if (!mistakes.isEmpty()) {
            throw new AssertionError(mistakes.stream().map(Message::toString).collect(Collectors.joining("\n")));
        }
    }

    /**
     * Checks one part, with arguments as {@code staybolt calc} takes them: {@code "load=1 t"}, {@code "material=oak"},
     * {@code "section=Circle"}, {@code "limits=practice"}. With no {@code limits} it is held to {@code books}, which is the strictest.
     */
    public static TestedPart part(EClass type, String... inputs) {
        verify(type);
        Machine machine;
        try {
            machine = new SinglePartMachine(checker().types(), type)
                    .with(Stream.of(inputs).map(Assignment::parse).toList());
        } catch (EditRefused e) {
            throw new AssertionError(e.getMessage(), e);
        }
        machine.setLimits(Objects.requireNonNullElse(machine.getLimits(), "books"));
        return new TestedPart(
                new EvaluatedMachine(checker(), MachineFile.of(machine), () -> false),
                machine.getParts().get(0));
    }

    /** Checks a whole machine file, and gives the part at a path. */
    public static TestedPart part(Path file, String path) {
        try {
            EvaluatedMachine machine = new EvaluatedMachine(
                    checker(), MachineFile.read(file, checker().types()), () -> false);
            return new TestedPart(
                    machine,
                    Tree.find(machine.file().machine(), path)
                            .filter(Part.class::isInstance)
                            .orElseThrow(() -> new AssertionError(file + " has no part " + path)));
        } catch (UnreadableFile e) {
            throw new AssertionError(file + ": " + e.getMessage(), e);
        }
    }
}
