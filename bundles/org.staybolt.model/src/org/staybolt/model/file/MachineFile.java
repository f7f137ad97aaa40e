package org.staybolt.model.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.staybolt.model.Machine;
import org.staybolt.model.UnknownPart;
import org.staybolt.model.schema.Types;

/** A machine together with the way it stood in its file. */
public final class MachineFile {
    private static final int LARGEST_MEGABYTES = 64;

    private final Machine machine;
    private final Map<EObject, ElementLayout> layouts;
    private final String trailer;
    private final Encoding encoding;
    private final String newline;
    private Path folder = Path.of("");

    MachineFile(
            Machine machine, Map<EObject, ElementLayout> layouts, String trailer, Encoding encoding, String newline) {
        this.machine = machine;
        this.layouts = layouts;
        this.trailer = trailer;
        this.encoding = encoding;
        this.newline = newline;
    }

    /** Gives the file that a machine is {@linkplain #attached attached} to, or else a new one. */
    public static MachineFile of(Machine machine) {
        return EcoreUtil.getExistingAdapter(machine, MachineFile.class) instanceof Link link
                ? link.file
                : new MachineFile(machine, new IdentityHashMap<>(), "\n", Encoding.UTF_8, "\n");
    }

    /** Gives the machine, which from now on knows this file. Use it for a model that is handed out alone, so that its flaws stay known. */
    public Machine attached() {
        machine.eAdapters().add(new Link(this));
        layouts.forEach((element, layout) -> {
            if (element != machine && !layout.flaws.isEmpty()) {
                element.eAdapters().add(new Link(this));
            }
        });
        return machine;
    }

    /** Tells whether an element has been moved here from another file, where some of it could not be read. Saving would lose that. */
    public boolean wouldLose(EObject element) {
        return !layouts.containsKey(element)
                && (element instanceof UnknownPart || !flaws(element).isEmpty());
    }

    private static final class Link extends AdapterImpl {
        private final MachineFile file;

        Link(MachineFile file) {
            this.file = file;
        }

        @Override
        @NonNullByDefault({})
        public boolean isAdapterForType(Object type) {
            return type == MachineFile.class;
        }
    }

    public static MachineFile read(Path file, Types types) throws UnreadableFile {
        return read(bytesOf(file), types).locatedAt(file);
    }

    /** Tells whether there is a file of a newer format here, which must never be written over. */
    public static boolean isNewer(Path file, Types types) {
        try {
            if (Files.isRegularFile(file)) {
                read(file, types);
            }
            return false;
        } catch (UnreadableFile e) {
            return e.isNewer();
        }
    }

    /** Lists the content of a file that is not too large to be a machine. */
    public static byte[] bytesOf(Path file) throws UnreadableFile {
        return bytesOf(file, LARGEST_MEGABYTES);
    }

    public static byte[] bytesOf(Path file, int megabytes) throws UnreadableFile {
        if (Files.isDirectory(file)) {
            throw new UnreadableFile(FileMessage.FILE_IS_FOLDER.with());
        }
        try (InputStream in = Files.newInputStream(file)) {
            return bytesOf(in, megabytes);
        } catch (NoSuchFileException e) {
            throw new UnreadableFile(FileMessage.FILE_NOT_FOUND.with());
        } catch (AccessDeniedException e) {
            throw new UnreadableFile(FileMessage.FILE_NOT_PERMITTED.with());
        } catch (IOException e) {
            throw new UnreadableFile(FileMessage.FILE_UNREADABLE.with(String.valueOf(e.getMessage())));
        }
    }

    public static byte[] bytesOf(InputStream in) throws IOException, UnreadableFile {
        return bytesOf(in, LARGEST_MEGABYTES);
    }

    private static byte[] bytesOf(InputStream in, int megabytes) throws IOException, UnreadableFile {
        int largest = megabytes << 20;
        byte[] bytes = in.readNBytes(largest + 1);
        if (bytes.length > largest) {
            throw new UnreadableFile(FileMessage.FILE_TOO_LARGE.with(megabytes));
        }
        return bytes;
    }

    public static MachineFile read(byte[] bytes, Types types) throws UnreadableFile {
        Encoding encoding = Encoding.of(bytes);
        return new MachineReader(encoding.decode(bytes), types).read(encoding);
    }

    /** Tells it where it lies, or is to lie, since it names other files from there. */
    public MachineFile locatedAt(Path file) {
        folder = file.toAbsolutePath().resolveSibling("");
        return this;
    }

    /** Gives the current folder, unless it has been given a place. */
    public Path folder() {
        return folder;
    }

    public Machine machine() {
        return machine;
    }

    public List<Flaw> flaws(EObject element) {
        ElementLayout layout = layouts.get(element);
        if (layout != null) {
            return layout.flaws;
        }
        return EcoreUtil.getExistingAdapter(element, MachineFile.class) instanceof Link link && link.file != this
                ? link.file.flaws(element)
                : List.of();
    }

    /** Gives the line of the input, or else of its element, as the file was read. Zero for an element added since. */
    public int line(EObject element, String input) {
        ElementLayout layout = layouts.get(element);
        return layout == null ? 0 : layout.lineOf(input);
    }

    /** Gives an element's type with its prefix, also where that type is not installed. */
    public String typeName(EObject element) {
        ElementLayout layout = layouts.get(element);
        return element instanceof UnknownPart && layout != null ? layout.typeName : Types.id(element.eClass());
    }

    /** Lists the file's content for the machine as it is now, in the encoding that it was read in. */
    public byte[] toBytes() {
        return encoding.encode(toText());
    }

    public String toText() {
        return new MachineWriter(machine, layouts, newline).write() + trailer;
    }
}
