package org.staybolt.rules.heritage.internal;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Subject;
import org.staybolt.model.ModelPackage;

/** A boiler is rated by the weakest of the parts that the rules cover. The others are named. */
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
                .smallest(
                        "P = P_k",
                        boiler -> pressed(boiler)
                                .filter(part -> part.defines(Heritage.RATING) && part.has("P_k"))
                                .toList());
        Heritage.leastKnown(sheet).is("P_k = P");
        sheet.warnOf(boiler -> Heritage.BINDS.test(boiler) ? unrated(boiler) : List.of());
        sheet.note(
                boiler -> boiler.has("P") && !unrated(boiler).isEmpty(),
                "The heritage rating covers only barrels, their seams and stayed walls of iron or steel. Other parts may be weaker.");
    }

    private static Stream<Subject> pressed(Subject boiler) {
        return boiler.inside(ModelPackage.Literals.PART).stream()
                .filter(part -> part.defines("pressure") && !part.isA(BoilersPackage.Literals.FIREBOX));
    }

    /** Bad input in a part throws, and so leaves the boiler with no rating and not with that of the others. */
    private static boolean isRated(Subject part) {
        return part.defines(Heritage.RATING) && part.has(Heritage.RATING);
    }

    private static List<String> unrated(Subject boiler) {
        String names = pressed(boiler)
                .filter(part -> !isRated(part))
                .map(Subject::name)
                .collect(Collectors.joining(", "));
        return names.isEmpty()
                ? List.of()
                : List.of("the heritage rules do not rate these parts, which may be weaker: " + names);
    }
}
