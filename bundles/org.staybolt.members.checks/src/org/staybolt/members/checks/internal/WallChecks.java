package org.staybolt.members.checks.internal;

import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.members.checks.internal.names.CommonNames.LOCAL_BUCKLING_STRESS;
import static org.staybolt.members.checks.internal.names.CommonNames.WEB_BUCKLING_STRESS;
import static org.staybolt.members.checks.internal.names.PlaneSectionNames.WALL_STRAIN;
import static org.staybolt.members.checks.internal.names.PlaneSectionNames.WEB_SHEAR_STRAIN;
import static org.staybolt.units.Measure.NUMBER;
import static org.staybolt.units.Measure.STRESS;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.staybolt.checks.Failure;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.checks.ValueRule;
import org.staybolt.members.MembersPackage;
import org.staybolt.members.checks.tables.Beams;
import org.staybolt.members.checks.tables.BucklingSafety;
import org.staybolt.model.ModelPackage;

/** Checks the buckling of a section's thin walls, in a column, a beam or a curved bar. */
final class WallChecks {
    static final FigureName SAFE_WALL_STRESS = FigureName.of("σ_ka");
    static final FigureName WALL_SHARE = FigureName.of("u_w");

    static final Source PLATES = THEORY.at("elastic buckling of a section's walls");

    /** Another bundle's section need not know its walls. */
    static final Predicate<Subject> THIN = has(WALL_STRAIN);

    static final Predicate<Subject> THIN_WEB = has(WEB_SHEAR_STRAIN);

    private WallChecks() {}

    private static Predicate<Subject> has(FigureName value) {
        return bar -> section(bar).defines(value) && section(bar).has(value);
    }

    static Subject section(Subject bar) {
        return bar.child(Stream.of(
                        MembersPackage.Literals.BEAM__SECTION,
                        MembersPackage.Literals.STEP__SECTION,
                        MembersPackage.Literals.COLUMN__SECTION,
                        MembersPackage.Literals.CURVED_BAR__SECTION,
                        MembersPackage.Literals.TIE__SECTION,
                        MembersPackage.Literals.PROFILE__SECTION)
                .filter(kind -> bar.isA(kind.getEContainingClass()))
                .findFirst()
                .orElseThrow());
    }

    /** Returns a bar's section, and those of a beam's steps. */
    static List<Subject> sections(Subject bar) {
        return (bar.isA(MembersPackage.Literals.BEAM) ? Beams.realStretches(bar) : List.of(bar))
                .stream().map(WallChecks::section).toList();
    }

    /** Returns the first of a bar's sections that is given by figures alone. */
    static Optional<Subject> givenSection(Subject bar) {
        return sections(bar).stream()
                .filter(section -> section.isA(ModelPackage.Literals.GIVEN_SECTION))
                .findFirst();
    }

    /** Writes down u_w, the share of its walls' buckling load that a thrust and the two moments reach together. */
    static void share(Sheet sheet, String thrust, String sagging, String hogging) {
        sheet.uses(WALL_SHARE);
        sheet.letters("ε_w = section.wallStrain, ε_sag = section.wallStrainSagging, ε_hog = section.wallStrainHogging");
        sheet.step("Share of the load that buckles a wall", NUMBER)
                .sharedAs("wallShare")
                .from(PLATES)
                .is("u_w = (%s / (A * ε_w) + max(%s / (W_t * ε_sag), %s / (W_b * ε_hog))) / E"
                        .formatted(thrust, sagging, hogging));
    }

    /** Begins the value σ_k, and sets a compressive stress against it. */
    static ValueRule check(Sheet sheet, String stress) {
        sheet.uses(SAFE_WALL_STRESS);
        BucklingSafety.define(sheet);
        sheet.gap(
                "walls",
                bar -> givenSection(bar).isPresent(),
                "its section is given by figures alone, so the buckling of thin flanges or walls is not checked; give its shape, or accept this for a solid or a rolled section");
        sheet.step("That stress divided by the buckling safety", STRESS).is("σ_ka = σ_k / ν");
        sheet.check("local-buckling", "Buckling of its walls", PLATES)
                .when(bar -> bar.has(LOCAL_BUCKLING_STRESS))
                .failsAt("σ_k", Failure.BUCKLING)
                .holds(stress + " < σ_ka");
        return sheet.value("localBucklingStress", "Compressive stress at which a wall buckles", STRESS)
                .from(PLATES);
    }

    /** Begins the value τ_k, and sets the shear stress τ_V against it. */
    static ValueRule webCheck(Sheet sheet) {
        sheet.step("That stress divided by the buckling safety", STRESS).is("τ_ka = τ_k / ν");
        sheet.check("web-buckling", "Buckling of a web in shear", PLATES)
                .when(bar -> bar.has(WEB_BUCKLING_STRESS))
                .failsAt("τ_k", Failure.BUCKLING)
                .holds("τ_V < τ_ka");
        return sheet.value("webBucklingStress", "Shear stress at which a web buckles", STRESS)
                .from(PLATES);
    }
}
