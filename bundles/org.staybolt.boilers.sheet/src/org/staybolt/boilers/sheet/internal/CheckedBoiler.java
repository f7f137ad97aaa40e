package org.staybolt.boilers.sheet.internal;

import java.io.IOException;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.staybolt.api.Export;
import org.staybolt.boilers.Boiler;
import org.staybolt.checks.Purpose;
import org.staybolt.documents.layout.Paper;
import org.staybolt.evaluation.EvaluatedMachine;
import org.staybolt.evaluation.results.CaseResult;
import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Setting;
import org.staybolt.evaluation.results.Verdict;
import org.staybolt.model.schema.Tree;
import org.staybolt.units.Measure;
import org.staybolt.units.quantity.UnitSystem;

/** One boiler with its results, and the way in which the sheet writes its figures. */
record CheckedBoiler(EvaluatedMachine machine, Boiler model, UnitSystem units) {
    static final String NONE = "–";

    /** Returns the boiler that is chosen, that the chosen part is in, or that is the only one in it. */
    static CheckedBoiler of(Export export, UnitSystem units) throws IOException {
        for (EObject around = export.element(); around != null; around = around.eContainer()) {
            if (around instanceof Boiler boiler) {
                return new CheckedBoiler(export.evaluation(), boiler, units);
            }
        }
        List<EObject> inside = export.evaluation().parts().stream()
                .filter(part -> part instanceof Boiler && EcoreUtil.isAncestor(export.element(), part))
                .toList();
        if (inside.size() != 1) {
            throw new IOException(
                    inside.isEmpty()
                            ? "a boiler sheet needs a Boiler, and "
                                    + (export.element().eContainer() == null
                                            ? "the machine"
                                            : Tree.path(export.element()))
                                    + " holds none"
                            : "a boiler sheet is of one Boiler; choose one of "
                                    + inside.stream().map(Tree::path).collect(Collectors.joining(", ")));
        }
        return new CheckedBoiler(export.evaluation(), (Boiler) inside.get(0), units);
    }

    PartResult result() {
        return machine.resultOf(model);
    }

    /** Tells whether a load case or the machine itself has an error, so that no pass and no pressure can be trusted. */
    boolean isInDoubt() {
        return machine.result().isInDoubt();
    }

    Optional<PartResult> in(CaseResult loadCase) {
        return loadCase.root().withInnerParts().stream()
                .filter(part -> part.path().equals(result().path()))
                .findFirst();
    }

    /** Returns the boiler in each case that is no proof test. */
    Stream<PartResult> working() {
        return Stream.concat(
                Stream.of(result()),
                machine.result().judgedCases().stream()
                        .filter(each -> !each.proof())
                        .flatMap(each -> in(each).stream()));
    }

    /** Returns the boiler, and the shells and plates that take its steam from elsewhere in the tree. */
    private List<EObject> roots() {
        return Stream.concat(
                        Stream.<EObject>of(model),
                        machine.parts().stream()
                                .filter(part -> !EcoreUtil.isAncestor(model, part)
                                        && setting(part, "steamFrom").equals(result().path())))
                .toList();
    }

    List<PartResult> rootResults() {
        return roots().stream().map(machine::resultOf).toList();
    }

    /** Returns the one of those whose verdict is the worst; the boiler itself if none is worse. */
    PartResult worst() {
        return rootResults().stream()
                .reduce((one, other) -> one.verdict().worse(other.verdict()) == one.verdict() ? one : other)
                .orElseThrow();
    }

    boolean isIncomplete() {
        return rootResults().stream().anyMatch(PartResult::isIncomplete);
    }

    /** Returns the words for what does not fail. Nothing in an incomplete boiler is said to pass. */
    Paper.Cell verdict(Verdict verdict, String words) {
        return verdict == Verdict.PASS && isIncomplete()
                ? Paper.Cell.of("Holds")
                : Paper.Cell.of(words, Paper.Tone.of(verdict));
    }

    /** Returns the parts of one kind, in tree order. */
    List<EObject> parts(Predicate<EObject> kind) {
        List<EObject> roots = roots();
        return machine.parts().stream()
                .filter(part -> part != model && EcoreUtil.isAncestor(roots, part))
                .filter(kind)
                .toList();
    }

    /** Returns a part's path from the boiler down. */
    String name(String path) {
        return path.startsWith(result().path() + ".")
                ? path.substring(result().path().length() + 1)
                : path;
    }

    String shown(EObject part, String figure) {
        return machine.resultOf(part)
                .figure(figure)
                .map(found -> found.format(units))
                .orElse(NONE);
    }

    /** A limit is rounded to its safe side, so that it never seems to allow what fails. */
    String rounded(Figure figure, RoundingMode safe) {
        return figure.unit(units).format(figure.value(), figure.measure() == Measure.PRESSURE ? 4 : 3, safe);
    }

    String setting(EObject part, String name) {
        return machine.resultOf(part).settings().stream()
                .filter(each -> each.name().equals(name))
                .map(Setting::text)
                .findFirst()
                .orElse(NONE);
    }

    /** Returns the ids of the bases that have a binding check in the boiler. */
    private Set<String> binding() {
        return result().withInnerParts().stream()
                .flatMap(part -> part.checks().stream())
                .filter(CheckResult::binding)
                .map(check -> check.source().basis().id())
                .collect(Collectors.toSet());
    }

    /** Tells whether a figure serves a purpose by theory, or by a rule set that binds. */
    boolean binds(Figure figure, Purpose purpose) {
        return figure.basisAs(purpose)
                .filter(basis -> basis.isTheory() || binding().contains(basis.id()))
                .isPresent();
    }
}
