package org.staybolt.emf.internal;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.staybolt.api.Finding;
import org.staybolt.api.internal.CheckView;
import org.staybolt.api.internal.FindingView;
import org.staybolt.evaluation.Session;
import org.staybolt.evaluation.extensions.Extensions;
import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.evaluation.results.Problem;
import org.staybolt.model.Machine;
import org.staybolt.model.Part;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.schema.Tree;
import org.staybolt.model.schema.Types;
import org.staybolt.units.quantity.UnitSystem;

/** Gives each element its errors, warnings and failing binding checks. An open gap counts as an error. The whole machine is checked once for each validation. */
@NonNullByDefault({})
public final class MachineValidator implements EValidator {
    public static final String SOURCE = "org.staybolt";

    /** The key under which a validation's context holds one machine's diagnostics. */
    private record Key(Machine machine) {}

    @Override
    public boolean validate(EObject element, DiagnosticChain chain, Map<Object, Object> context) {
        List<Diagnostic> found = EcoreUtil.getRootContainer(element) instanceof Machine machine
                ? diagnostics(machine, context).byElement().getOrDefault(element, List.of())
                : List.of(new BasicDiagnostic(
                        Diagnostic.ERROR, SOURCE, 0, "not checked: it is not in a Machine", new Object[] {element}));
        if (chain != null) {
            found.forEach(chain::add);
        }
        return found.stream().noneMatch(diagnostic -> diagnostic.getSeverity() == Diagnostic.ERROR);
    }

    @Override
    public boolean validate(EClass type, EObject element, DiagnosticChain chain, Map<Object, Object> context) {
        return validate(element, chain, context);
    }

    /** Inputs are text, and mean nothing apart from their elements. */
    @Override
    public boolean validate(EDataType type, Object value, DiagnosticChain chain, Map<Object, Object> context) {
        return true;
    }

    private static Diagnostics diagnostics(Machine machine, Map<Object, Object> context) {
        return context == null
                ? check(machine)
                : (Diagnostics) context.computeIfAbsent(new Key(machine), key -> check(machine));
    }

    private static Diagnostics check(Machine machine) {
        Session.Results outcome =
                Extensions.installed().checker().open(MachineFile.of(machine)).check(() -> false);
        Diagnostics all = new Diagnostics(new IdentityHashMap<>());
        outcome.parts().forEach((part, result) -> {
            result.problems().forEach(problem -> all.add(part, problem));
            result.checks().stream()
                    .filter(check -> check.binding() && check.fails())
                    .forEach(check -> all.add(
                            part, result.path(), check, outcome.machine().units()));
        });
        return all;
    }

    private record Diagnostics(Map<EObject, List<Diagnostic>> byElement) {
        void add(EObject part, Problem problem) {
            EObject element = Stream.concat(Stream.of(part), inside(part))
                    .filter(each -> Tree.path(each).equals(problem.path()))
                    .findFirst()
                    .orElse(part);
            Finding finding = new FindingView(problem);
            EAttribute input = Types.attribute(element.eClass(), problem.input());
            put(
                    element,
                    problem.isError() || problem.isGap() ? Diagnostic.ERROR : Diagnostic.WARNING,
                    finding.toString(),
                    input == null ? List.of(element, finding) : List.of(element, input, finding));
        }

        void add(EObject part, String path, CheckResult check, UnitSystem units) {
            put(
                    part,
                    Diagnostic.ERROR,
                    path + ": " + check.failure(units) + check.caseWords(),
                    List.of(part, new CheckView(check, units)));
        }

        private void put(EObject element, int severity, String message, List<Object> data) {
            byElement
                    .computeIfAbsent(element, key -> new ArrayList<>())
                    .add(new BasicDiagnostic(severity, SOURCE, 0, message, data.toArray()));
        }

        /** Returns the leaves, parameters and the like whose problems a part lists. */
        private static Stream<EObject> inside(EObject element) {
            return element.eContents().stream()
                    .filter(child -> !(child instanceof Part))
                    .flatMap(child -> Stream.concat(Stream.of(child), inside(child)));
        }
    }
}
