package org.staybolt.workspace;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.staybolt.evaluation.Glossary;
import org.staybolt.evaluation.results.CheckMessage;
import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Problem;

/** Makes and finds Staybolt's problem markers. Besides a line, each has the path of its element and the input at fault, if any. */
public final class ProblemMarkers {
    public static final String MARKER = "org.staybolt.workspace.problem";
    public static final String PATH = "path";
    public static final String INPUT = "input";
    public static final String CODE = "code";

    private ProblemMarkers() {}

    public static List<IMarker> of(IResource resource) {
        try {
            return List.of(resource.findMarkers(MARKER, false, IResource.DEPTH_INFINITE));
        } catch (CoreException gone) {
            return List.of();
        }
    }

    static void mark(IFile file, MachineResult result) throws CoreException {
        file.deleteMarkers(MARKER, false, IResource.DEPTH_ZERO);
        Map<Problem, String> types = new IdentityHashMap<>();
        result.root()
                .withInnerParts()
                .forEach(part -> part.problems().forEach(problem -> types.put(problem, part.type())));
        Map<String, Glossary> glossaries = new HashMap<>();
        for (Problem problem : result.problems()) {
            if (problem.kind() != Problem.Kind.CONSEQUENCE) {
                add(
                        file,
                        problem,
                        glossaries
                                .computeIfAbsent(
                                        types.getOrDefault(problem, ""), type -> new Glossary(Machines.checker(), type))
                                .words(problem));
            }
        }
        for (PartResult part : result.parts()) {
            for (CheckResult check : part.checks()) {
                if (check.binding() && check.fails()) {
                    add(
                            file,
                            new Problem(Problem.Kind.ERROR, part.path(), "", part.line(), check.failure(result.units()))
                                    .inCase(check.loadCase()));
                }
            }
        }
    }

    static void markUnchecked(IFile file) throws CoreException {
        file.deleteMarkers(MARKER, false, IResource.DEPTH_ZERO);
        add(file, new Problem(Problem.Kind.WARNING, "", "", 1, CheckMessage.CHECK_CANCELLED.with()));
    }

    private static void add(IFile file, Problem problem) throws CoreException {
        add(file, problem, problem.words());
    }

    private static void add(IFile file, Problem problem, String words) throws CoreException {
        file.createMarker(
                MARKER,
                Map.of(
                        IMarker.SEVERITY,
                        problem.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
                        IMarker.MESSAGE,
                        words,
                        IMarker.LINE_NUMBER,
                        Math.max(1, problem.line()),
                        PATH,
                        problem.path(),
                        INPUT,
                        problem.input(),
                        CODE,
                        problem.cause().code()));
    }
}
