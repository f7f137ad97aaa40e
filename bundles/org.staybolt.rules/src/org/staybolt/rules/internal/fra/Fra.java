package org.staybolt.rules.internal.fra;

import static org.staybolt.checks.MaterialKind.STEEL;
import static org.staybolt.rules.internal.Letters.ALLOWED_SETTING;
import static org.staybolt.rules.internal.Letters.HIGHEST_SETTING;
import static org.staybolt.rules.internal.Letters.VALVE_COUNT;
import static org.staybolt.rules.internal.Letters.WORKING_PRESSURE;
import static org.staybolt.rules.internal.PartNames.MATERIAL;
import static org.staybolt.rules.internal.PartNames.TENSILE_STRENGTH;
import static org.staybolt.units.Measure.NUMBER;
import static org.staybolt.units.Measure.PRESSURE;
import static org.staybolt.units.Measure.STRESS;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.checks.Basis;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.RuleSet;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.rules.internal.AmericanRules;
import org.staybolt.rules.internal.PlateRatings;
import org.staybolt.rules.internal.ShellRatings;

/** 49 CFR Part 230 allows no part of a locomotive's boiler more than a quarter of its tensile strength. */
@Component(service = RuleSet.class)
public final class Fra extends AmericanRules {
    private static final Basis BASIS = new Basis("fra", "FRA");
    private static final FigureName RATING = FigureName.of("maxPressureFra");
    private static final Source QUARTER = BASIS.at("49 CFR 230.24");
    private static final Source VALVES = BASIS.at("49 CFR 230.48 and 230.49");

    public Fra() {
        super(BASIS, "Fra", RATING, "the FRA's rules");
    }

    @Override
    protected Map<EClass, Consumer<Sheet>> ownSheets() {
        return Map.of(
                BoilersPackage.Literals.SHELL,
                this::shell,
                BoilersPackage.Literals.STAYED_WALL,
                this::stayedWall,
                BoilersPackage.Literals.CROWN_BARS,
                sheet -> PlateRatings.crownBars(this, sheet),
                BoilersPackage.Literals.BRACES,
                this::braces,
                BoilersPackage.Literals.RIVETED_SEAM,
                this::seam,
                BoilersPackage.Literals.JOINT,
                this::joint,
                BoilersPackage.Literals.BOILER,
                this::wholeBoiler);
    }

    @Override
    protected String caveat() {
        return "The FRA's rules rest on 49 CFR Part 230, and do not replace the official text or an inspector. That"
                + " text has no crushing strength and no formula for stayed plate: Staybolt takes 95 000 psi and the"
                + " National Board's formula.";
    }

    @Override
    public Source stays() {
        return BASIS.at("49 CFR 230.25");
    }

    @Override
    public Source byTheory() {
        return BASIS.at("49 CFR 230.24, which Staybolt applies to the stress by theory");
    }

    @Override
    public void strength(Sheet sheet) {
        Predicate<Subject> listed = part -> part.has(TENSILE_STRENGTH);
        Predicate<Subject> steel = part -> part.is(MATERIAL, STEEL);
        strengthStep(sheet, BASIS.at("49 CFR 230.26"))
                .when(steel.and(listed), "TS = min(50000 psi, material.tensileStrength)")
                .when(steel, "TS = 50000 psi")
                .when(listed, "TS = min(45000 psi, material.tensileStrength)")
                .is("TS = 45000 psi");
    }

    @Override
    public void plate(Sheet sheet) {
        strength(sheet);
        safetyFactor(sheet, QUARTER, "4");
        plateLimit(sheet).from(QUARTER).is("S = TS / FS");
    }

    private void shell(Sheet sheet) {
        ShellRatings.shell(this, sheet, QUARTER);
    }

    /** A seam is rated with the plate's thickness there, which may be more than at its thinnest. */
    private void seam(Sheet sheet) {
        efficiency(
                sheet,
                BASIS.at("49 CFR 230.27"),
                BASIS.at("no figure of its own; Staybolt takes that of the American boiler codes"));
        safetyFactor(sheet, QUARTER, "4");
        rating(sheet).from(QUARTER).is("P = k * TS_h * δ * E_j / (FS * R)");
        checkSeam(sheet, QUARTER);
    }

    private void joint(Sheet sheet) {
        ShellRatings.seam(this, sheet, QUARTER, "shell.thickness", "joint-stress");
    }

    private void stayedWall(Sheet sheet) {
        wall(
                sheet,
                BASIS.at(
                        "no formula of its own; Staybolt takes that of the National Board, and adds the direct stress"),
                true);
    }

    private void braces(Sheet sheet) {
        safetyFactor(sheet, QUARTER, "4");
        sheet.step("Stress that the code gives them: that of a stay if they may be slings", STRESS)
                .from(stays())
                .when(AmericanRules::mayBeSlings, "S_c = 7500 psi")
                .is("S_c = 9000 psi");
        pulled(sheet, MATERIAL);
        PlateRatings.braces(this, sheet);
    }

    private void wholeBoiler(Sheet sheet) {
        sheet.uses(WORKING_PRESSURE, VALVE_COUNT, HIGHEST_SETTING, ALLOWED_SETTING);
        Function<Subject, List<Subject>> valves = boiler -> boiler.inside(BoilersPackage.Literals.SAFETY_VALVE);
        Predicate<Subject> working = boiler -> binds(boiler) && !boiler.isProofTest() && boiler.has(WORKING_PRESSURE);
        Predicate<Subject> fitted = working.and(boiler -> !valves.apply(boiler).isEmpty());
        boiler(sheet);
        sheet.letters("p = steamPressure");
        testPressure(sheet, "testPressure", "Pressure of the hydrostatic test")
                .from(BASIS.at("49 CFR 230.36"))
                .onlyWhen(working)
                .is("p_t = 1.25 * p");
        sheet.step("Safety valves that it has", NUMBER).sum("n = count", valves);
        sheet.step("Safety valves that it needs", NUMBER).is("n_min = 2");
        sheet.step("Highest setting of a valve", PRESSURE).largest("p_v = setPressure", valves);
        sheet.step("Highest setting that is allowed", PRESSURE).is("p_a = p + 6 psi");
        // These are shown only when they fail: at 100 % they would hide the boiler's weakest part.
        sheet.check("valve-count-fra", "Number of safety valves", VALVES)
                .when(fitted.and(boiler -> boiler.number(VALVE_COUNT) < 2))
                .holds("n_min <= n");
        sheet.check("valve-setting-fra", "Setting of the last safety valve", VALVES)
                .when(fitted.and(
                        boiler -> boiler.number(HIGHEST_SETTING) > boiler.number(ALLOWED_SETTING) * (1 + 1e-9)))
                .holds("p_v <= p_a");
    }
}
