package org.staybolt.workspace;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.staybolt.evaluation.results.Attachment;
import org.staybolt.evaluation.results.MachineResult;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.file.UnreadableFile;

/** Checks each changed machine file and marks what it finds. */
public final class MachineBuilder extends IncrementalProjectBuilder {
    static final String ID = "org.staybolt.workspace.builder";

    @Override
    @NonNullByDefault({})
    protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor) throws CoreException {
        List<IFile> files = new ArrayList<>();
        IResourceDelta delta = kind == FULL_BUILD ? null : getDelta(getProject());
        if (delta == null) {
            getProject().accept(resource -> collect(resource, files));
        } else {
            delta.accept(change -> {
                if (change.getKind() == IResourceDelta.REMOVED) {
                    FileWatcher.shared().forget(change.getResource());
                    return true;
                }
                return collect(change.getResource(), files);
            });
        }
        SubMonitor progress = SubMonitor.convert(monitor, "Checking machines", files.size());
        for (IFile file : files) {
            progress.subTask(file.getName());
            try {
                Attachment own = FileWatcher.stateOf(Machines.location(file));
                MachineResult result = check(file, progress.split(1));
                ProblemMarkers.mark(file, result);
                FileWatcher.shared()
                        .watch(
                                file,
                                Stream.concat(Stream.of(own), result.attachments().stream())
                                        .toList(),
                                () -> checkAgain(file));
            } catch (CancellationException | OperationCanceledException cancelled) {
                // Markers of the old content must not stand for the new, nor their absence for a pass.
                for (IFile left : files.subList(files.indexOf(file), files.size())) {
                    ProblemMarkers.markUnchecked(left);
                }
                forgetLastBuiltState();
                throw new OperationCanceledException();
            }
        }
        return new IProject[0];
    }

    /** The job holds the project's rule, so that the file cannot be deleted between the look and the touch. */
    private static void checkAgain(IFile file) {
        ICoreRunnable touch = monitor -> {
            // After a save in the editor, the machine has been checked by now and is watched again.
            if (file.exists() && !FileWatcher.shared().isWatchingFor(file)) {
                // A file that has gone stays in its project, where its unsaved work is found after a crash.
                if (Files.isRegularFile(Machines.location(file))) {
                    file.refreshLocal(IResource.DEPTH_ZERO, null);
                }
                if (file.exists()) {
                    file.touch(null);
                }
            }
        };
        Job job = Job.createSystem("Refreshing " + file.getName(), touch);
        job.setRule(file.getProject());
        job.schedule();
    }

    private static boolean collect(IResource resource, List<IFile> files) {
        // After a crash, the workspace may still list a link that has been renamed.
        if (Machines.isMachine(resource) && resource.getLocation() != null) {
            files.add((IFile) resource);
        }
        return true;
    }

    private static MachineResult check(IFile file, IProgressMonitor monitor) {
        try {
            return Machines.checker()
                    .check(
                            MachineFile.read(
                                    Machines.location(file), Machines.checker().types()),
                            monitor::isCanceled);
        } catch (UnreadableFile fault) {
            return MachineResult.of(fault);
        }
    }
}
