package org.staybolt.emf;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.staybolt.emf.internal.MachineResource;
import org.staybolt.emf.internal.MachineValidator;
import org.staybolt.model.ModelPackage;

/**
 * Lets EMF open and save {@code .machine} files with no options, and lets {@code Diagnostician} give Staybolt's findings. In Eclipse it
 * is registered for that ending. Elsewhere, call {@link #register} once.
 */
public final class MachineResourceFactory implements Resource.Factory {
    /** The diagnostics have this source. Their data are the element, the input's feature if one is at fault, and a {@code Finding} or a failing {@code Check}. */
    public static final String DIAGNOSTIC_SOURCE = MachineValidator.SOURCE;

    /** It registers the validator. EMF hands the types of every family to that of the core model. */
    public MachineResourceFactory() {
        EValidator.Registry.INSTANCE.put(ModelPackage.eINSTANCE, new MachineValidator());
    }

    /** Puts a factory and the validator into EMF's global registries. */
    public static void register() {
        Resource.Factory.Registry.INSTANCE.getExtensionToFactoryMap().put("machine", new MachineResourceFactory());
    }

    @Override
    @NonNullByDefault({})
    public Resource createResource(URI uri) {
        return new MachineResource(uri);
    }
}
