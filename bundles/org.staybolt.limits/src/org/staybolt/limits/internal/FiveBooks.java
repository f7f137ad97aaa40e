package org.staybolt.limits.internal;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.books.Authors;
import org.staybolt.checks.Basis;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Sheet;
import org.staybolt.model.ModelPackage;

/** Lets {@code rules} name any of the five authors, whichever families are installed. */
@Component
public final class FiveBooks implements CheckProvider {
    @Override
    public EClass type() {
        return ModelPackage.Literals.MACHINE;
    }

    @Override
    public boolean supplements() {
        return true;
    }

    @Override
    public List<Basis> bases() {
        return List.of(Authors.REDTENBACHER, Authors.GRASHOF, Authors.HOLZMUELLER, Authors.BURG, Authors.WIEBE);
    }

    @Override
    public void define(Sheet sheet) {
        // Each author's rules stand beside theory, in the provider of the part that they are for.
    }
}
