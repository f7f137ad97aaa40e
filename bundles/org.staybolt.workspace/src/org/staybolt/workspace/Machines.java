package org.staybolt.workspace;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.staybolt.evaluation.Checker;
import org.staybolt.evaluation.extensions.Extensions;
import org.staybolt.evaluation.providers.FailureLog;
import org.staybolt.model.file.AtomicFile;

/** Finds, makes and saves machine files. */
public final class Machines {
    public static final String EXTENSION = "machine";

    /** Files from elsewhere are linked into this project, so that they too are built, marked and kept in history. */
    public static final String OTHER_FILES = "Other files";

    static {
        FailureLog.sendTo(Platform.getLog(Machines.class)::error);
    }

    private Machines() {}

    public static Checker checker() {
        return Extensions.installed().checker();
    }

    public static IWorkspaceRoot root() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }

    public static boolean isMachine(IResource resource) {
        return resource instanceof IFile
                && (EXTENSION.equalsIgnoreCase(resource.getFileExtension()) || resource.isLinked());
    }

    public static Path location(IFile file) {
        return file.getLocation().toPath();
    }

    /** Returns the project of this name, made with Staybolt's builder if there is none. */
    public static IProject project(String name) throws CoreException {
        IProject project = root().getProject(name);
        if (!project.exists()) {
            IProjectDescription description = project.getWorkspace().newProjectDescription(name);
            ICommand builder = description.newCommand();
            builder.setBuilderName(MachineBuilder.ID);
            description.setBuildSpec(new ICommand[] {builder});
            project.create(description, null);
        }
        project.open(null);
        return project;
    }

    public static IFile create(String projectName, String fileName, byte[] bytes) throws CoreException {
        IFile file = project(projectName).getFile(fileName);
        file.create(bytes, IResource.NONE, null);
        return file;
    }

    /** Returns the workspace's file for a place on disk. */
    public static IFile at(Path place) throws CoreException {
        Path absolute = place.toAbsolutePath().normalize();
        // Only File writes the address of a Windows network share as the workspace does.
        for (IFile known : root().findFilesForLocationURI(absolute.toFile().toURI())) {
            if (known.getProject().isOpen()) {
                known.getProject().refreshLocal(IResource.DEPTH_INFINITE, null);
                if (isMachine(known)) {
                    return known;
                }
            }
        }
        Path folder = absolute.getParent().getFileName();
        String name = folder == null ? "top" : folder.toString();
        IProject others = project(OTHER_FILES);
        IFile link = others.getFolder(name).getFile(absolute.getFileName().toString());
        for (int number = 2; link.exists(); number++) {
            link = others.getFolder(name + " " + number).getFile(link.getName());
        }
        if (!link.getParent().exists()) {
            ((IFolder) link.getParent()).create(IResource.VIRTUAL, true, null);
        }
        link.createLink(IPath.fromPath(absolute), IResource.ALLOW_MISSING_LOCAL, null);
        return link;
    }

    /** Renames a file in its folder on disk. Its earlier versions go with it. */
    public static IFile rename(IFile file, String name) throws CoreException {
        IFile renamed = file.getParent().getFile(IPath.fromPortableString(name));
        if (!file.isLinked()) {
            file.move(renamed.getFullPath(), IResource.FORCE | IResource.KEEP_HISTORY, null);
            return renamed;
        }
        Path place = location(file).resolveSibling(name);
        file.getWorkspace()
                .run(
                        monitor -> {
                            try {
                                Files.move(location(file), place);
                            } catch (IOException e) {
                                throw new CoreException(Status.error(AtomicFile.cause(e), e));
                            }
                            file.move(
                                    renamed.getFullPath(),
                                    IResource.FORCE | IResource.SHALLOW | IResource.KEEP_HISTORY,
                                    null);
                            renamed.createLink(IPath.fromPath(place), IResource.REPLACE, null);
                        },
                        null);
        return renamed;
    }

    /** Keeps the old content in local history, then replaces the file in one move. */
    public static void save(IFile file, byte[] bytes) throws CoreException {
        file.getWorkspace()
                .run(
                        monitor -> {
                            file.refreshLocal(IResource.DEPTH_ZERO, null);
                            try {
                                keepHistory(file);
                                AtomicFile.write(location(file), bytes);
                            } catch (IOException e) {
                                throw new CoreException(Status.error(AtomicFile.cause(e), e));
                            }
                            file.refreshLocal(IResource.DEPTH_ZERO, null);
                            // Two saves within one tick of the file system's clock must both be checked.
                            file.touch(null);
                        },
                        file.getProject(),
                        IWorkspace.AVOID_UPDATE,
                        null);
        // The automatic build would wait for up to a second first.
        ICoreRunnable build = monitor -> {
            if (file.getProject().isOpen()) {
                file.getProject().build(IncrementalProjectBuilder.INCREMENTAL_BUILD, monitor);
            }
        };
        Job job = Job.create("Checking " + file.getName(), build);
        job.setRule(root());
        job.schedule();
    }

    /** Writing through the workspace would not be atomic. Appending nothing makes it take its copy. */
    private static void keepHistory(IFile file) throws CoreException, IOException {
        if (file.exists() && Files.isRegularFile(location(file)) && Files.isWritable(location(file))) {
            AtomicFile.requireNotHeld(location(file));
            file.appendContents(InputStream.nullInputStream(), IResource.FORCE | IResource.KEEP_HISTORY, null);
        }
    }

    /** Returns why a bundle was left out, for each that was. */
    public static List<String> loadProblems() {
        return Extensions.installed().problems();
    }
}
