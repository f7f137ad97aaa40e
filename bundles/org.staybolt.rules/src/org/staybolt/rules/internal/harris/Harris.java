package org.staybolt.rules.internal.harris;

import static org.staybolt.checks.MaterialKind.BRONZE;
import static org.staybolt.checks.MaterialKind.COPPER;
import static org.staybolt.rules.internal.PartNames.MATERIAL;
import static org.staybolt.rules.internal.PartNames.MAX_PRESSURE;
import static org.staybolt.units.Measure.PRESSURE;
import static org.staybolt.units.Measure.STRESS;

import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.checks.Basis;
import org.staybolt.checks.Duty;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.MaterialInput;
import org.staybolt.checks.RuleSet;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.rules.internal.BoilerRules;
import org.staybolt.rules.internal.PlateRatings;
import org.staybolt.rules.internal.ShellRatings;

/** Applies K. N. Harris's rule for the shell of a copper model boiler, with the Australian code's stress for stays. */
@Component(service = RuleSet.class)
public final class Harris extends BoilerRules {
    private static final Basis BASIS = new Basis("harris", "Harris");
    private static final FigureName RATING = FigureName.of("maxPressureHarris");
    private static final Source SHELL = BASIS.at("Model Boilers and Boilermaking, the shell");
    private static final Source CLUBS = BASIS.at("with the practice of British clubs");

    public Harris() {
        super(BASIS, "Harris", RATING, "the model boiler rules");
    }

    @Override
    protected Map<EClass, Consumer<Sheet>> ownSheets() {
        return Map.of(
                BoilersPackage.Literals.SHELL,
                this::shell,
                BoilersPackage.Literals.STAYED_WALL,
                sheet -> PlateRatings.wall(this, sheet),
                BoilersPackage.Literals.CROWN_BARS,
                sheet -> PlateRatings.crownBars(this, sheet),
                BoilersPackage.Literals.BRACES,
                sheet -> PlateRatings.bracesAsStays(this, sheet),
                BoilersPackage.Literals.RIVETED_SEAM,
                this::seam,
                BoilersPackage.Literals.JOINT,
                this::joint,
                BoilersPackage.Literals.BOILER,
                this::wholeBoiler);
    }

    @Override
    protected String caveat() {
        return "The model boiler rules rest on K. N. Harris and the Australian code, and do not replace your club's"
                + " code or its inspector. Where heat leaves copper less than their stresses, Staybolt takes the less.";
    }

    @Override
    public Source stays() {
        return BASIS.at("with the Australian code's stress for stays");
    }

    @Override
    public Source byTheory() {
        return BASIS.at("no rule of his; Staybolt holds the stress by theory to that for stays");
    }

    @Override
    public void plate(Sheet sheet) {
        sheet.limits(Duty.PRESSURE, "S_T = material.allowableStress");
        only(plateLimit(sheet), MATERIAL, COPPER)
                .when(part -> part.isHeldToBooks() && part.isA(BoilersPackage.Literals.SHELL), "S = 3125 psi")
                .when(Subject::isHeldToBooks, "S = 26 MPa")
                .when(part -> part.isA(BoilersPackage.Literals.SHELL), "S = min(3125 psi, S_T)")
                .is("S = min(26 MPa, S_T)");
    }

    @Override
    public void stay(Sheet sheet, MaterialInput material) {
        sheet.limits(Duty.STAY, "S_bT = " + material + ".allowableStress");
        only(sheet.step("Stress allowed in a stay", STRESS).from(stays()), material, COPPER, BRONZE)
                .when(Subject::isHeldToBooks, "S_b = 26 MPa")
                .is("S_b = min(26 MPa, S_bT)");
    }

    private void shell(Sheet sheet) {
        ShellRatings.shell(this, sheet, SHELL);
    }

    private void seam(Sheet sheet) {
        ShellRatings.seam(this, sheet, SHELL, "thickness", "plate-tearing", "rivet-shear", "bearing", "strap-tearing");
    }

    private void joint(Sheet sheet) {
        ShellRatings.seam(this, sheet, SHELL, "shell.thickness", "joint-stress");
    }

    private void wholeBoiler(Sheet sheet) {
        Predicate<Subject> working = boiler -> binds(boiler) && !boiler.isProofTest();
        // A part is rated at the present temperature, which is not that of steam at its rating.
        boiler(sheet, "P = P_T");
        sheet.step("Highest pressure with the heat of its own steam", PRESSURE)
                .when(boiler -> binds(boiler) && boiler.has(MAX_PRESSURE), "P_T = maxPressure")
                .is("P_T = P_w");
        sheet.letters("p = steamPressure");
        testPressure(sheet, "testPressure", "Pressure of the first hydraulic test")
                .from(CLUBS)
                .onlyWhen(working)
                .is("p_t = 2 * p");
        testPressure(sheet, "retestPressure", "Pressure of later hydraulic tests")
                .from(CLUBS)
                .onlyWhen(working)
                .is("p_r = 1.5 * p");
    }
}
