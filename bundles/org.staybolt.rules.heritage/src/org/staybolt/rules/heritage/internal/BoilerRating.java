package org.staybolt.rules.heritage.internal;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;
import org.staybolt.model.ModelPackage;

/** A boiler is rated by its weakest part, and not at all while the rules do not cover one of them. */
@Component
public final class BoilerRating implements CheckProvider {
    @Override
    public EClass type() {
        return BoilersPackage.Literals.BOILER;
    }

    @Override
    public boolean supplements() {
        return true;
    }

    @Override
    public void define(Sheet sheet) {
        Heritage.rating(sheet)
                .absentWhen(
                        boiler -> !parts(boiler).stream().allMatch(Heritage::isRated),
                        "the heritage rules do not rate all its parts, and one of those may be the weakest")
                .smallest("P = " + Heritage.RATING, BoilerRating::parts);
    }

    private static List<Subject> parts(Subject boiler) {
        return boiler.inside(ModelPackage.Literals.PART).stream()
                .filter(Heritage::needsRating)
                .toList();
    }
}
