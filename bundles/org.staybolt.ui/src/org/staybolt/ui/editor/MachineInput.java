package org.staybolt.ui.editor;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableElement;
import org.staybolt.workspace.Machines;

/** Names the file of an editor. The workbench remembers it from one run to the next. */
@NonNullByDefault({})
public record MachineInput(IFile file) implements IEditorInput, IPersistableElement {
    private static final String PATH = "path";

    /** Makes the input again at the next start. */
    public static final class Factory implements IElementFactory {
        @Override
        public IAdaptable createElement(IMemento memento) {
            return new MachineInput(Machines.root().getFile(IPath.fromPortableString(memento.getString(PATH))));
        }
    }

    @Override
    public boolean exists() {
        return file.exists();
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return null;
    }

    @Override
    public String getName() {
        return file.getName();
    }

    @Override
    public IPersistableElement getPersistable() {
        return file.exists() ? this : null;
    }

    @Override
    public String getToolTipText() {
        return String.valueOf(file.getLocation() == null ? file.getFullPath() : file.getLocation());
    }

    @Override
    public <T> @Nullable T getAdapter(Class<T> adapter) {
        return adapter.isInstance(file) ? adapter.cast(file) : null;
    }

    @Override
    public String getFactoryId() {
        return "org.staybolt.ui.machineInput";
    }

    @Override
    public void saveState(IMemento memento) {
        memento.putString(PATH, file.getFullPath().toPortableString());
    }
}
