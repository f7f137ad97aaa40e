package org.staybolt.emf.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.staybolt.evaluation.extensions.Extensions;
import org.staybolt.model.Machine;
import org.staybolt.model.file.AtomicFile;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.file.UnreadableFile;
import org.staybolt.model.schema.Tree;
import org.staybolt.model.schema.Types;

/** A machine file as an EMF resource. Saving keeps comments, layout and whatever could not be read, as the editor does. */
@NonNullByDefault({})
public final class MachineResource extends ResourceImpl {
    private record Fault(String getMessage, String getLocation, int getLine) implements Resource.Diagnostic {
        @Override
        public int getColumn() {
            return 0;
        }
    }

    public MachineResource(URI uri) {
        super(uri);
    }

    private static Types types() {
        return Extensions.installed().checker().types();
    }

    /** Returns the resource's file, if it lies in the file system. */
    private Optional<Path> path() {
        URI place =
                getURI() == null ? null : CommonPlugin.resolve(getURIConverter().normalize(getURI()));
        return place != null && place.isFile() ? Optional.of(Path.of(place.toFileString())) : Optional.empty();
    }

    /** What does not fit the model is among the errors, but the rest is loaded. */
    @Override
    protected void doLoad(InputStream in, Map<?, ?> options) throws IOException {
        try {
            MachineFile file = MachineFile.read(MachineFile.bytesOf(in), types());
            path().ifPresent(file::locatedAt);
            getContents().add(file.attached());
            getAllContents()
                    .forEachRemaining(element -> file.flaws(element)
                            .forEach(flaw -> getErrors()
                                    .add(new Fault(flaw.message().toString(), String.valueOf(getURI()), flaw.line()))));
        } catch (UnreadableFile e) {
            getErrors().add(new Fault(e.getMessage(), String.valueOf(getURI()), e.line()));
            throw new IOException(getURI() + (e.line() > 0 ? ":" + e.line() : "") + ": " + e.getMessage(), e);
        }
    }

    /** EMF would empty the file first, and so lose it if there is nothing to write. */
    @Override
    public void save(Map<?, ?> options) throws IOException {
        byte[] bytes = bytes();
        Optional<Path> path = path();
        if (path.isPresent() && MachineFile.isNewer(path.get(), types())) {
            throw new IOException("a newer Staybolt wrote " + path.get() + ", so it is not replaced");
        }
        if (path.isEmpty() || getURI().isPlatformResource()) {
            super.save(options);
            return;
        }
        Files.createDirectories(path.get().toAbsolutePath().getParent());
        AtomicFile.write(path.get(), bytes);
        setModified(false);
    }

    @Override
    protected void doSave(OutputStream out, Map<?, ?> options) throws IOException {
        out.write(bytes());
    }

    private byte[] bytes() throws IOException {
        if (getContents().size() != 1 || !(getContents().get(0) instanceof Machine machine)) {
            throw new IOException("a machine file holds one Machine and nothing else");
        }
        MachineFile file = MachineFile.of(machine);
        for (Iterator<EObject> all = machine.eAllContents(); all.hasNext(); ) {
            EObject element = all.next();
            if (file.wouldLose(element)) {
                throw new IOException(Tree.path(element)
                        + " comes from another file, where some of it could not be read, and that would be lost");
            }
        }
        return file.toBytes();
    }
}
