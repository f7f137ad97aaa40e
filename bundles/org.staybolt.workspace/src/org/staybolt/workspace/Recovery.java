package org.staybolt.workspace;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.FrameworkUtil;
import org.staybolt.model.file.AtomicFile;

/** Keeps copies of unsaved work in the workspace, until it is saved or given up. */
public final class Recovery {
    private Recovery() {}

    private static Path copyOf(IFile file) {
        String name =
                UUID.nameUUIDFromBytes(file.getFullPath().toString().getBytes(StandardCharsets.UTF_8)) + ".unsaved";
        return Platform.getStateLocation(FrameworkUtil.getBundle(Recovery.class))
                .toPath()
                .resolve(name);
    }

    public static void keep(IFile file, byte[] bytes) throws IOException {
        AtomicFile.write(copyOf(file), bytes);
    }

    public static void drop(IFile file) throws IOException {
        Files.deleteIfExists(copyOf(file));
    }

    public static boolean exists(IFile file) {
        return Files.exists(copyOf(file));
    }

    public static Optional<byte[]> find(IFile file) throws IOException {
        return exists(file) ? Optional.of(Files.readAllBytes(copyOf(file))) : Optional.empty();
    }

    /** Returns the files that had unsaved work when the workbench last stopped. */
    public static List<IFile> files() throws CoreException {
        List<IFile> files = new ArrayList<>();
        Machines.root().accept(resource -> {
            if (resource instanceof IFile file && exists(file)) {
                files.add(file);
            }
            return true;
        });
        return files;
    }
}
