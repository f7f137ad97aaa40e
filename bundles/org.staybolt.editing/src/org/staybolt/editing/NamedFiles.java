package org.staybolt.editing;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.staybolt.model.Change;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.file.MachineFile;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Types;

/**
 * Finds and rewrites the paths of the surveys and drawings that a machine names. They are relative to the machine's
 * folder, so in another folder the same path may lead to another boiler's readings.
 */
public final class NamedFiles {
    private NamedFiles() {}

    /** Makes a path relative to the machine's folder, so that it still holds when the two are moved together. */
    public static Path from(Path folder, Path file) {
        return file.isAbsolute() && Objects.equals(file.getRoot(), folder.getRoot()) ? folder.relativize(file) : file;
    }

    public static String text(Path file) {
        return file.toString().replace(File.separatorChar, '/');
    }

    /**
     * Refuses an imported machine that would not read the files beside its parts list. A list does not say from which
     * folder its files are named.
     *
     * @param machine the machine as it is to be saved
     * @throws IOException with words for the user
     */
    public static void checkImported(MachineFile machine, Path list) throws IOException {
        for (Path name : in(machine.machine())) {
            Path beside = list.toAbsolutePath().resolveSibling(name);
            Path read = machine.folder().resolve(name);
            if (Files.isRegularFile(beside) && !(Files.isRegularFile(read) && Files.mismatch(beside, read) < 0)) {
                throw new IOException("the machine would not read the " + text(name)
                        + " that is beside the list, since its own folder has "
                        + (Files.exists(read) ? "another" : "none")
                        + "; save it in the list's folder, or give the whole path in the list");
            }
        }
    }

    /** Gives each file that is named in an element, or in what it holds, another path. */
    static void rewrite(EObject top, UnaryOperator<Path> change, InputWriter writer) {
        EcoreUtil.<EObject>getAllContents(List.of(top)).forEachRemaining(element -> {
            for (Input input : Types.inputs(element.eClass())) {
                String name = Objects.toString(input.textOf(element), "").strip();
                if (!name.isEmpty() && holdsFile(element, input)) {
                    writer.retype(element, input.attribute(), changed(name, change));
                }
            }
        });
    }

    /** Returns the paths that an element and its contents name. */
    static List<Path> in(EObject top) {
        List<Path> paths = new ArrayList<>();
        rewrite(
                top,
                path -> {
                    paths.add(path);
                    return path;
                },
                (element, attribute, text) -> {});
        return paths;
    }

    private static boolean namesFile(EObject top) {
        List<EObject> naming = new ArrayList<>();
        rewrite(top, name -> name, (element, attribute, text) -> naming.add(element));
        return !naming.isEmpty();
    }

    /** A load case on the clipboard has no part to set, so the last step of its path must tell. */
    private static boolean holdsFile(EObject element, Input input) {
        if (element instanceof Change change && input.attribute() == ModelPackage.Literals.CHANGE__VALUE) {
            return CaseTargets.of(change)
                    .map(target -> holdsFile(target.element(), Input.of(target.attribute())))
                    .orElseGet(
                            () -> Objects.toString(change.getPath(), "").strip().matches(".+\\.(file|\\w+File)"));
        }
        return input.form().equals("file") || input.attribute() == ModelPackage.Literals.OUTLINE__FILE;
    }

    /** Tells whether making an edit, or undoing it, may bring in the name of a file. Unreadable text may. */
    static boolean namesFile(Edit edit) {
        if (edit instanceof Edit.Replace replace) {
            return Stream.of(replace.before(), replace.after())
                    .anyMatch(content -> !(content instanceof DocumentContent.Model model)
                            || namesFile(model.file().machine()));
        }
        return edit instanceof Edit.Retype retype
                ? holdsFile(retype.element(), Input.of(retype.attribute()))
                : namesFile(((Edit.Splice) edit).child());
    }

    /** Leaves a name that is no valid path as it is, for the check to report. */
    private static String changed(String name, UnaryOperator<Path> change) {
        try {
            return text(change.apply(Path.of(name.replace('\\', '/'))));
        } catch (InvalidPathException invalid) {
            return name;
        }
    }
}
