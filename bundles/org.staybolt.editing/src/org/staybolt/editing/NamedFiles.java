package org.staybolt.editing;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.staybolt.model.ModelPackage;
import org.staybolt.model.schema.Input;
import org.staybolt.model.schema.Types;

/** A survey or a drawing is named from its machine's folder. In another folder, that name may lead to another boiler's readings. */
public final class NamedFiles {
    private NamedFiles() {}

    /** A path from the machine's folder still holds when the two are moved together. */
    public static Path from(Path folder, Path file) {
        return file.isAbsolute() && Objects.equals(file.getRoot(), folder.getRoot()) ? folder.relativize(file) : file;
    }

    public static String text(Path file) {
        return file.toString().replace(File.separatorChar, '/');
    }

    /** Gives each file that is named in an element, or in what it holds, another path. */
    static void rewrite(EObject top, UnaryOperator<Path> change, Typist typist) {
        EcoreUtil.<EObject>getAllContents(List.of(top)).forEachRemaining(element -> {
            for (Input input : Types.inputs(element.eClass())) {
                String name = Objects.toString(input.textOf(element), "").strip();
                if (!name.isEmpty()
                        && (input.form().equals("file") || input.attribute() == ModelPackage.Literals.OUTLINE__FILE)) {
                    typist.retype(element, input.attribute(), changed(name, change));
                }
            }
        });
    }

    /** A name that is no path stays, and the check says so. */
    private static String changed(String name, UnaryOperator<Path> change) {
        try {
            return text(change.apply(Path.of(name.replace('\\', '/'))));
        } catch (InvalidPathException invalid) {
            return name;
        }
    }
}
