package org.staybolt.rules.internal;

import static org.staybolt.rules.internal.Letters.WEAKEST_RATING;
import static org.staybolt.rules.internal.PartNames.BRACED_AREA;
import static org.staybolt.rules.internal.PartNames.MATERIAL;
import static org.staybolt.rules.internal.PartNames.STEAM_FROM;
import static org.staybolt.units.Measure.NUMBER;
import static org.staybolt.units.Measure.PRESSURE;
import static org.staybolt.units.Measure.STRESS;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.checks.Basis;
import org.staybolt.checks.CheckRule;
import org.staybolt.checks.Duty;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Fill;
import org.staybolt.checks.MaterialInput;
import org.staybolt.checks.MaterialKind;
import org.staybolt.checks.Purpose;
import org.staybolt.checks.RuleSet;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.checks.ValueRule;
import org.staybolt.model.ModelPackage;
import org.staybolt.units.Measure;

/** A set of boiler rules gives each part of a boiler the highest pressure that it may carry. */
public abstract class BoilerRules implements RuleSet {
    private static final Function<Subject, Map<Subject, List<Subject>>> OUTSIDE = machine -> within(machine)
            .filter(part -> (part.isA(BoilersPackage.Literals.SHELL) || part.isA(BoilersPackage.Literals.PLATE))
                    && part.enclosing(BoilersPackage.Literals.BOILER).isEmpty()
                    && part.has(STEAM_FROM))
            .collect(Collectors.groupingBy(part -> part.part(STEAM_FROM).orElseThrow()));

    private static final Function<Subject, List<Subject>> LOOSE_SURVEYS = machine -> within(machine)
            .filter(part -> part.isA(BoilersPackage.Literals.SURVEY)
                    && part.enclosing(BoilersPackage.Literals.BOILER).isEmpty())
            .toList();

    private final Basis basis;
    private final String suffix;
    private final FigureName rating;
    private final String name;

    /**
     * @param suffix ends the names of its values
     * @param rating the value that is the highest pressure of each part
     * @param name as it stands in a sentence, in the plural: {@code the heritage rules}
     */
    protected BoilerRules(Basis basis, String suffix, FigureName rating, String name) {
        this.rating = rating;
        this.basis = basis;
        this.suffix = suffix;
        this.name = name;
    }

    /** Every set rates these types in the same way, and declares a gap for each part that it does not rate. */
    @Override
    public final Map<EClass, Consumer<Sheet>> sheets() {
        Map<EClass, Consumer<Sheet>> sheets = new HashMap<>(ownSheets());
        sheets.put(BoilersPackage.Literals.OPENING, sheet -> ShellRatings.opening(this, sheet));
        sheets.put(BoilersPackage.Literals.FLUE, sheet -> PlateRatings.flue(this, sheet));
        sheets.put(BoilersPackage.Literals.FLAT_END, sheet -> PlateRatings.flatEnd(this, sheet));
        sheets.put(BoilersPackage.Literals.DISHED_END, sheet -> PlateRatings.dishedEnd(this, sheet));
        sheets.put(BoilersPackage.Literals.TUBE_PLATE, sheet -> PlateRatings.tubePlate(this, sheet));
        sheets.put(ModelPackage.Literals.PART, this::unrated);
        return sheets;
    }

    /** Returns the sheets of the types for which this set has rules of its own. */
    protected abstract Map<EClass, Consumer<Sheet>> ownSheets();

    /** Writes down S, the stress that the part's plate may bear, with {@link #plateLimit}. */
    public abstract void plate(Sheet sheet);

    /** Writes down S_b, the stress that a stay of the material that an input names may bear. */
    public abstract void stay(Sheet sheet, MaterialInput material);

    /** Returns the source of its limits for stays. */
    public abstract Source stays();

    /** Returns the source of a part's rating where the set has no formula for it. */
    public abstract Source byTheory();

    /** Returns the sentence that stands beside each rating. */
    protected abstract String caveat();

    /** Tells whether its checks and notes are shown. Its ratings always are. */
    public boolean isShown(Subject part) {
        return binds(part);
    }

    public final boolean binds(Subject part) {
        return part.isBoundBy(basis);
    }

    /** Returns the name of one of its values. */
    public final String named(String stem) {
        return stem + suffix;
    }

    public final FigureName ratingName() {
        return rating;
    }

    /** Begins the value {@code stem}, as in "Efficiency by the heritage rules". */
    public final ValueRule value(Sheet sheet, String stem, String label, Measure measure) {
        return sheet.value(named(stem), label + " by " + name, measure);
    }

    public final ValueRule rating(Sheet sheet) {
        sheet.uses(rating);
        sheet.note(part -> isShown(part) && part.has(ratingName()), caveat());
        return sheet.value(rating.id(), "Maximum working pressure by " + name, PRESSURE)
                .rating(basis, BoilerRules::further);
    }

    /** Begins a value that is the pressure of a hydraulic test. */
    public final ValueRule testPressure(Sheet sheet, String stem, String label) {
        return value(sheet, stem, label, PRESSURE).serves(Purpose.TEST_PRESSURE, basis);
    }

    /** Begins the value that is the efficiency of a riveted seam. */
    public final ValueRule seamEfficiency(Sheet sheet) {
        return value(sheet, "efficiency", "Efficiency", NUMBER).serves(Purpose.SEAM_EFFICIENCY, basis);
    }

    public final ValueRule plateLimit(Sheet sheet) {
        return sheet.step("Stress allowed in the plate", STRESS).sharedAs(named("plateLimit"));
    }

    /** Limits a figure to some kinds of material. That it is absent for others is noted only where the set is shown. */
    public final ValueRule only(ValueRule rule, MaterialInput material, MaterialKind... kinds) {
        return rule.onlyWhen(part -> isShown(part)
                        || part.hasKind(material) && Stream.of(kinds).anyMatch(kind -> part.is(material, kind)))
                .forMaterialsOf(
                        material.id(), Stream.of(kinds).map(MaterialKind::id).toArray(String[]::new));
    }

    public final CheckRule check(Sheet sheet, String stem, String label, Source source, String... covered) {
        return sheet.check(stem + "-" + basis.id(), label, source)
                .when(this::isShown)
                .covers(covered)
                .margin("the code has a margin of its own, which limits=\"rules\" follows where the code binds");
    }

    /** Checks the working pressure p against the rating P. */
    public final void checkPressure(Sheet sheet, Source source, String... covered) {
        check(sheet, "pressure", "Working pressure", source, covered).holds("p <= P");
    }

    /** A boiler is rated by its weakest part, and not at all while the rules do not cover one of them. */
    public final void boiler(Sheet sheet) {
        boiler(sheet, "P = P_w");
    }

    /** The formula gives the rating P of the boiler from that of its weakest part, P_w. */
    public final void boiler(Sheet sheet, String formula) {
        sheet.uses(PartNames.class);
        sheet.uses(WEAKEST_RATING);
        Predicate<Subject> whole = boiler -> parts(boiler).stream().allMatch(this::isRated);
        sheet.step("Rating of its weakest part", PRESSURE).smallest("P_w = " + ratingName(), BoilerRules::parts);
        rating(sheet)
                .onlyWhen(whole.or(this::isShown))
                .absentWhen(whole.negate(), name + " do not rate all its parts, and one of those may be the weakest")
                .is(formula);
        sheet.noteOf(boiler -> boiler.has(ratingName()) ? List.of(weakestInWords(boiler)) : List.of());
        sheet.noteOf(boiler -> binds(boiler) ? List.of(notRated(boiler)) : List.of());
    }

    /** A rating that is not that of its weakest part may be set by another part, through theory or another code. */
    private String weakestInWords(Subject boiler) {
        String weakest = weakest(boiler).path();
        return Math.abs(boiler.number(ratingName()) / boiler.number(WEAKEST_RATING) - 1) < 1e-6
                ? "The rating by " + name + " is set by " + weakest + "."
                : "By " + name + " alone, the weakest part is " + weakest + ".";
    }

    private String notRated(Subject boiler) {
        String parts = parts(boiler).stream()
                .filter(part -> !isRated(part))
                .map(part -> part.path() + "; ")
                .collect(Collectors.joining());
        return "Not rated by " + name + ": " + parts
                + "the capacity of the safety valves; and all that is no part of the boiler.";
    }

    /** Where the rules bind, a part under pressure that they do not rate has a gap. */
    private void unrated(Sheet sheet) {
        sheet.gap(
                "unrated",
                part -> binds(part)
                        && (part.duty().base() == Duty.PRESSURE
                                || part.enclosing(BoilersPackage.Literals.BOILER)
                                        .isPresent())
                        && needsRating(part)
                        && !isRated(part),
                name
                        + " bind here, but do not rate this part; give it a material that they rate, or accept that only theory checks it");
        sheet.fill("unrated", part -> new Fill.Ask(part, MATERIAL));
    }

    /** A seam is named before the shell that it limits. */
    private Subject weakest(Subject boiler) {
        Predicate<Subject> least = part -> part.number(ratingName()) == boiler.number(WEAKEST_RATING);
        List<Subject> weakest = parts(boiler).stream().filter(least).toList();
        Subject first = weakest.get(0);
        return weakest.stream()
                .filter(part -> ShellRatings.isSeam(part)
                        && part.enclosing(BoilersPackage.Literals.SHELL).equals(Optional.of(first)))
                .findFirst()
                .orElse(first);
    }

    /** Returns the shells and plates that take a boiler's steam from elsewhere in the tree, and none for any other part. */
    private static List<Subject> outside(Subject boiler) {
        return boiler.enclosing(ModelPackage.Literals.MACHINE)
                .filter(machine -> boiler.isA(BoilersPackage.Literals.BOILER))
                .map(machine -> machine.shared(OUTSIDE).getOrDefault(boiler, List.of()))
                .orElse(List.of());
    }

    /** A survey that is in no boiler may be of any. */
    private static List<Subject> further(Subject part) {
        return part.enclosing(ModelPackage.Literals.MACHINE)
                .filter(machine -> part.isA(BoilersPackage.Literals.BOILER))
                .map(machine -> Stream.concat(outside(part).stream(), machine.shared(LOOSE_SURVEYS).stream())
                        .toList())
                .orElse(List.of());
    }

    /** Returns the parts in a boiler and those that take its steam, at any depth. */
    public static List<Subject> allParts(Subject boiler) {
        return Stream.concat(
                        within(boiler),
                        outside(boiler).stream().flatMap(part -> Stream.concat(Stream.of(part), within(part))))
                .distinct()
                .toList();
    }

    private static Stream<Subject> within(Subject part) {
        return part.isA(ModelPackage.Literals.GROUP)
                ? part.children(ModelPackage.Literals.GROUP__PARTS).stream()
                        .flatMap(inner -> Stream.concat(Stream.of(inner), within(inner)))
                : Stream.empty();
    }

    private static List<Subject> parts(Subject boiler) {
        return allParts(boiler).stream().filter(BoilerRules::needsRating).toList();
    }

    /** Every part needs a rating but surveys, valves, masses, braces with no load, and an assembly that only holds other parts. */
    private static boolean needsRating(Subject part) {
        if (!part.isA(ModelPackage.Literals.ASSEMBLY)) {
            return Stream.of(
                                    BoilersPackage.Literals.SURVEY,
                                    BoilersPackage.Literals.SAFETY_VALVE,
                                    ModelPackage.Literals.MASS)
                            .noneMatch(part::isA)
                    && !(part.isA(BoilersPackage.Literals.BRACES) && part.number(BRACED_AREA) == 0);
        }
        return part.isA(BoilersPackage.Literals.SHELL)
                || part.isA(BoilersPackage.Literals.PLATE)
                || part.isA(BoilersPackage.Literals.FIREBOX)
                        && part.inside(BoilersPackage.Literals.STAYED_WALL).isEmpty();
    }

    /** Bad input in a part throws, and so leaves the boiler with no rating and not with that of the others. */
    private boolean isRated(Subject part) {
        return part.defines(ratingName()) && part.has(ratingName());
    }
}
