package org.staybolt.members.checks.internal;

import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.checks.MaterialKind.CAST_IRON;
import static org.staybolt.members.checks.internal.names.PartNames.MATERIAL;
import static org.staybolt.members.checks.internal.names.PartNames.MATERIAL_ALLOWABLE_COMPRESSION;
import static org.staybolt.members.checks.internal.names.PlaneSectionNames.SHEAR_AREA;
import static org.staybolt.units.Measure.STRESS;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.staybolt.checks.Duty;
import org.staybolt.checks.Failure;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Fill;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.members.checks.internal.names.GivenSectionNames;
import org.staybolt.members.checks.tables.Metals;
import org.staybolt.model.ModelPackage;

/** Declares the limit in compression, and the checks of a bar whose two sides may have different limits. */
final class StressLimits {
    static final FigureName ALLOWABLE_STRESS = FigureName.of("σ_a");

    static final Source SHEAR = THEORY.at("Jourawski's shear stress");

    /** Cast iron is checked on each side apart, and so is any material that has a limit of its own in compression. */
    private static final Predicate<Subject> TWO_SIDED = part -> part.has(MATERIAL_ALLOWABLE_COMPRESSION)
            || part.has(ALLOWABLE_STRESS) && part.hasKind(MATERIAL) && part.is(MATERIAL, CAST_IRON);

    private StressLimits() {}

    /** Writes down σ_a and σ_ac. */
    static void limits(Sheet sheet) {
        sheet.uses(StressLimits.class);
        sheet.letters("σ_a = material.allowableStress");
        sheet.step("Allowable stress in compression", STRESS)
                .when(part -> part.has(MATERIAL_ALLOWABLE_COMPRESSION), "σ_ac = material.allowableCompression")
                .is("σ_ac = σ_a");
    }

    /** The names are those of the largest stress, tension and compression. */
    static void checks(
            Sheet sheet, Source source, Predicate<Subject> made, String either, String tension, String compression) {
        limits(sheet);
        sheet.check("bending-stress", "Bending", source)
                .when(made)
                .when(TWO_SIDED.negate())
                .holds(either + " <= σ_a");
        sheet.check("tensile-stress", "Bending, the side in tension", source)
                .when(made)
                .when(TWO_SIDED)
                .holds(tension + " <= σ_a");
        compression(sheet, "Bending, the side in compression", source, made.and(TWO_SIDED), compression);
    }

    /** A brittle material that borrows its limit from tension is still crushed, not torn. */
    static void compression(Sheet sheet, String label, Source source, Predicate<Subject> made, String stress) {
        Predicate<Subject> borrowed =
                part -> !part.has(MATERIAL_ALLOWABLE_COMPRESSION) && part.hasKind(MATERIAL) && !Metals.isDuctile(part);
        sheet.check("compressive-stress", label, source)
                .when(made.and(borrowed.negate()))
                .holds(stress + " <= σ_ac");
        sheet.check("compressive-stress", label, source)
                .when(made.and(borrowed))
                .failsAt("material.compressiveStrength", Failure.CRUSHING)
                .holds(stress + " <= σ_ac");
    }

    static void shear(Sheet sheet, Predicate<Subject> made, String stress) {
        Predicate<Subject> known = bar -> WallChecks.sections(bar).stream()
                .noneMatch(section -> section.isA(ModelPackage.Literals.GIVEN_SECTION) && !section.has(SHEAR_AREA));
        Metals.shearLimit(sheet, made);
        sheet.check("transverse-shear", "Shear across the beam", SHEAR)
                .when(made.and(known))
                .holds(stress + " <= τ_a");
        sheet.gap("shear", made.and(known.negate()), "shear across it is not checked; give its section's shearArea");
        sheet.fill(
                "shear",
                bar -> WallChecks.givenSection(bar)
                        .map(section -> new Fill.Ask(section, GivenSectionNames.SHEAR_AREA))
                        .orElseGet(() -> new Fill.Ask(bar, MATERIAL)));
    }

    /** A bar inside a vessel under pressure is held to the vessel's margin. */
    static Function<Subject, Duty> inVessel(Duty duty) {
        return bar -> {
            Optional<Subject> around = bar.enclosing(ModelPackage.Literals.PART);
            while (around.isPresent() && around.get().duty().base() != Duty.PRESSURE) {
                around = around.get().enclosing(ModelPackage.Literals.PART);
            }
            return around.isPresent() ? duty : Duty.STEADY;
        };
    }
}
