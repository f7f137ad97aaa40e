package org.staybolt.evaluation.internal.figures;

import java.time.LocalDate;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.staybolt.checks.Duty;
import org.staybolt.checks.Role;
import org.staybolt.checks.Subject;
import org.staybolt.evaluation.internal.cache.Memory;
import org.staybolt.evaluation.internal.cache.SlowWork;
import org.staybolt.evaluation.internal.sheets.FigureSlot;
import org.staybolt.evaluation.internal.sheets.InputSlot;
import org.staybolt.evaluation.internal.sheets.LimitSlot;
import org.staybolt.evaluation.internal.sheets.MassSlot;
import org.staybolt.evaluation.internal.sheets.RuleSheet;
import org.staybolt.evaluation.internal.sheets.Rulebooks;
import org.staybolt.evaluation.internal.sheets.Slot;
import org.staybolt.evaluation.internal.sheets.ValueDefinition;
import org.staybolt.evaluation.internal.tree.Cell;
import org.staybolt.evaluation.internal.tree.Dependencies;
import org.staybolt.evaluation.internal.tree.Node;
import org.staybolt.evaluation.internal.tree.NodeIndex;
import org.staybolt.evaluation.internal.tree.Outcome;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.materials.library.Library;
import org.staybolt.materials.limits.LimitProvider;
import org.staybolt.model.file.MachineFile;
import org.staybolt.units.messages.Message;
import org.staybolt.units.quantity.UnitSystem;

/** One check of one machine: the tree of nodes, and the means to work out their figures. */
public final class Evaluation {
    /** A machine with more elements than this would hold too many solids. The bound is Staybolt's own. */
    private static final int MOST_ELEMENTS_WITH_SOLIDS = 500;

    /** This is set where the solids that are made to be weighed are worth keeping, since they will probably be drawn too. */
    public final boolean keepsSolids;

    public final Node root;
    public final Inputs inputs = new Inputs(this);
    public final Materials materials = new Materials(this);
    final References references = new References(this);
    public final Doubts doubts = new Doubts();
    final LocalDate today;
    public final Dependencies readers;
    public final Attachments attachments;
    public final Rulebooks rulebooks;
    final Library library;
    public final MachineFile file;
    public final ActiveCase loadCase;
    public final Memory memory;
    public final SlowWork slowWork;
    public final NodeIndex nodes;
    final Weigher weigher;
    final HeadroomFinder headroom;

    private final Optional<LimitProvider> limits;

    public Evaluation(
            MachineFile file,
            CheckerSetup setup,
            boolean editable,
            LocalDate today,
            Weigher weigher,
            HeadroomFinder headroom) {
        this.file = file;
        this.today = today;
        keepsSolids = editable && isSmall(file);
        this.weigher = weigher;
        this.headroom = headroom;
        readers = new Dependencies(editable || !file.machine().getCases().isEmpty());
        rulebooks = setup.rulebooks();
        library = rulebooks.library();
        limits = setup.limits();
        memory = new Memory(readers, this::compute);
        slowWork = new SlowWork(setup.solutions(), readers);
        attachments = new Attachments(file.folder());
        nodes = new NodeIndex(new Node.Context(file, setup.rulebooks(), readers, editable));
        root = nodes.root;
        loadCase = new ActiveCase(this, root);
    }

    /** Gives what a slot holds in a node, and works it out if it is not remembered. */
    public <T> Outcome<T> outcome(Node node, Slot<T> slot) {
        return memory.outcome(node, slot);
    }

    @SuppressWarnings("unchecked")
    private <T> Outcome<T> compute(Node node, Slot<T> slot) {
        return slot instanceof Work<T> work
                ? Outcome.of(work.compute(this, node))
                : (Outcome<T>) figure(node, (FigureSlot) slot);
    }

    private Outcome<Figure> figure(Node node, FigureSlot slot) {
        if (slot instanceof ValueDefinition value) {
            return Values.of(this, node, value);
        }
        if (slot instanceof InputSlot input) {
            return inputs.quantity(node, input);
        }
        return slot instanceof LimitSlot limit
                ? LimitFigures.of(this, node, limit.request)
                : weigher.figure(this, node, (MassSlot) slot);
    }

    /** Gives the provider of limits. Without one, nothing that needs a limit can be checked. */
    public LimitProvider limits() {
        return limits.orElseThrow(
                () -> new IllegalStateException("no bundle sets the limits on stresses; install org.staybolt.limits"));
    }

    boolean plays(Node node, Role role) {
        for (RuleSheet.DeclaredRole declared : node.rules.roles) {
            if (declared.role().id().equals(role.id())
                    && declared.condition().test(new NodeSubject(this, node, declared.sheet(), null))) {
                return true;
            }
        }
        return false;
    }

    Duty duty(Node node) {
        Map.Entry<RuleSheet, Function<Subject, Duty>> named = node.rules.duty;
        return named == null ? Duty.STEADY : named.getValue().apply(new NodeSubject(this, node, named.getKey(), null));
    }

    /** Gives a part's temperature, or null if it is taken as cold. */
    @Nullable
    public Figure temperature(Node node) {
        InputSlot slot = node.part.rules.temperature;
        return slot == null || loadCase.isProof()
                ? null
                : outcome(node.part, slot).unlessLacking();
    }

    /** Gives the safety factor of the nearest assembly, or null if none is given. */
    @Nullable
    Figure safetyFactor(Node node) {
        for (Node around = node; around != null; around = around.parent) {
            InputSlot slot = around.rules.safetyFactor;
            if (slot != null) {
                return outcome(around, slot).unlessLacking();
            }
        }
        return null;
    }

    public UnitSystem units() {
        return UnitSystem.named(root.typed("units")).orElse(UnitSystem.SI);
    }

    /** Makes a figure into a value of a message, in the machine's units. */
    public Message.Amount amount(Figure figure) {
        return new Message.Amount(figure.value(), figure.siUnit(), figure.format(units()));
    }

    /** Gives the quantity input or reported value of this name, or null if the type has none. */
    @Nullable
    public Figure named(Node node, String name) {
        FigureSlot slot = node.rules.names.forUsers(name);
        return slot == null ? null : outcome(node, slot).require();
    }

    /** Tells whether a figure has read this input since it last changed. */
    public boolean isRead(Node node, InputSlot slot) {
        return node.cell(slot).isReadBy(Cell.class);
    }

    private static boolean isSmall(MachineFile file) {
        Iterator<EObject> elements = file.machine().eAllContents();
        for (int count = 0; count < MOST_ELEMENTS_WITH_SOLIDS && elements.hasNext(); count++) {
            elements.next();
        }
        return !elements.hasNext();
    }
}
