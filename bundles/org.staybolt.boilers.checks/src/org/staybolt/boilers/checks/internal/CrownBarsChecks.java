package org.staybolt.boilers.checks.internal;

import static org.staybolt.boilers.checks.internal.names.BracesNames.HOLDS;
import static org.staybolt.boilers.checks.internal.names.CrownBarsNames.BAR_HEIGHT;
import static org.staybolt.boilers.checks.internal.names.CrownBarsNames.BAR_HEIGHT_REDTENBACHER;
import static org.staybolt.boilers.checks.internal.names.CrownBarsNames.BAR_WIDTH;
import static org.staybolt.boilers.checks.internal.names.CrownBarsNames.SHEET_MATERIAL;
import static org.staybolt.boilers.checks.internal.names.CrownBarsNames.WIDTH;
import static org.staybolt.boilers.checks.internal.names.PartNames.MATERIAL;
import static org.staybolt.boilers.checks.internal.names.StayedWallNames.WALL_CROWN;
import static org.staybolt.books.Authors.REDTENBACHER;
import static org.staybolt.checks.Basis.THEORY;
import static org.staybolt.checks.MaterialKind.CAST_IRON;
import static org.staybolt.units.Measure.AREA;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.MOMENT;
import static org.staybolt.units.Measure.NUMBER;
import static org.staybolt.units.Measure.SECOND_MOMENT;
import static org.staybolt.units.Measure.STRESS;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.boilers.BoilersPackage;
import org.staybolt.boilers.checks.internal.names.BracesNames;
import org.staybolt.boilers.checks.internal.names.CrownBarsNames;
import org.staybolt.boilers.checks.internal.names.StayedWallNames;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Fill;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.model.ModelPackage;

/** Bars and crown sheet bent alike between the tube plate and the back: Redtenbacher, "Stärke der Deckbarren". */
@Component
public final class CrownBarsChecks implements CheckProvider {
    private static final FigureName AREA_TO_STAY = FigureName.of("A");
    private static final FigureName COUNT = FigureName.of("i");
    private static final FigureName SLUNG_SHARE = FigureName.of("k");

    @Override
    public EClass type() {
        return BoilersPackage.Literals.CROWN_BARS;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.uses(CrownBarsNames.class);
        sheet.sketch(FireboxSketches::crownBars);
        sheet.place(FireboxSolids::placeInside);
        sheet.solid(FireboxSolids::crownBars);
        PressurePart.define(sheet, MATERIAL, SHEET_MATERIAL);
        PressurePart.thicknessNeeded(sheet);
        sheet.letters("L = span, B = width, δ = thickness, i = count, b = barWidth, h = barHeight, p = pressure,"
                + " E = material.elasticModulus, σ_a = material.allowableStress");
        slings(sheet);
        theory(sheet);
        bounds(sheet);
        redtenbacher(sheet);
        crown(sheet);
        sheet.notChecked("crushing under the feet of crown bars", "crown bars that tip over");
    }

    private static List<Subject> sheets(Subject bars) {
        return FireboxSolids.around(bars).stream()
                .flatMap(box -> Boilers.partsOf(box, BoilersPackage.Literals.STAYED_WALL).stream())
                .filter(wall -> wall.is(WALL_CROWN))
                .toList();
    }

    /** The crown wall is the same sheet, and its stays are the bolts in these bars. */
    private static void crown(Sheet sheet) {
        sheet.gap(
                "bolts",
                bars -> sheets(bars).isEmpty(),
                "the bolts that hang the sheet from the bars, and the sheet between those bolts, are not checked; add a StayedWall with wall=\"crown\" to its Firebox");
        sheet.fill(
                "bolts",
                bars -> FireboxChecks.addWall(
                        bars.enclosing(ModelPackage.Literals.GROUP).orElseThrow(), WALL_CROWN));
        Function<Subject, Optional<Subject>> thinner = bars -> sheets(bars).stream()
                .max(Comparator.comparingDouble(wall -> wall.number(StayedWallNames.THICKNESS)))
                .filter(wall -> 1.05 * wall.number(StayedWallNames.THICKNESS) < bars.number(CrownBarsNames.THICKNESS));
        sheet.gapOf(
                "sheet",
                bars -> thinner.apply(bars)
                        .map(wall -> "its sheet is checked as thicker than " + wall.name()
                                + ", which is the same sheet; give it thickness=\"" + wall.name() + ".thickness\""));
        sheet.fill(
                "sheet",
                bars -> new Fill.Retype(
                        bars,
                        CrownBarsNames.THICKNESS,
                        thinner.apply(bars).orElseThrow().path() + ".thickness"));
        ThicknessGaps.define(sheet);
    }

    /**
     * The slings carry the share of the load that they are checked for, and the feet the rest. That is in equilibrium, and so is safe for
     * ductile metal, however the two share it at first. A bar on two slings, each a seventh to a third of its span from an end, bends by at most
     * an eighteenth of its load times its span.
     */
    private static void slings(Sheet sheet) {
        sheet.value("areaToStay", "Area of the crown under the bars", AREA)
                .onDemand()
                .is("A = L * B");
        sheet.step("Share of the load that slings carry", NUMBER)
                .sharedAs("slungShare")
                .solved(
                        "k",
                        "the area that they are checked for over that of the crown, if each bar has two or more",
                        bars -> {
                            List<Subject> slings = slingsOf(bars);
                            return BraceChecks.points(slings) < 2 * bars.number(COUNT)
                                            || bars.hasKind(MATERIAL) && bars.is(MATERIAL, CAST_IRON)
                                    ? 0
                                    : Math.min(
                                            1,
                                            slings.stream()
                                                            .mapToDouble(each -> each.number(BracesNames.AREA))
                                                            .sum()
                                                    / bars.number(AREA_TO_STAY));
                        });
        sheet.note(
                bars -> bars.number(SLUNG_SHARE) > 0,
                "Its slings are taken as spread along each bar, the outer ones a seventh to a third of the span from its ends. The sag is that without slings.");
    }

    private static List<Subject> slingsOf(Subject bars) {
        return Boilers.beside(bars, BoilersPackage.Literals.BRACES).stream()
                .filter(braces -> braces.isTyped(HOLDS) && braces.part(HOLDS).equals(Optional.of(bars)))
                .toList();
    }

    /** Both are Staybolt's own. With a crownHeight, bars that touch the roof are an error. */
    private static void bounds(Sheet sheet) {
        Doubt.atMost(
                sheet,
                BAR_HEIGHT,
                LENGTH,
                bars -> FireboxSolids.around(bars)
                        .filter(box -> Boilers.around(box).isPresent())
                        .map(BoxSizes::overCrown)
                        .orElse(Double.POSITIVE_INFINITY),
                "which is all the room between the crown and the roof");
        Doubt.atMost(
                sheet,
                BAR_WIDTH,
                LENGTH,
                bars -> Boilers.around(bars).isPresent()
                        ? 0.85 * bars.number(WIDTH) / bars.number(COUNT)
                        : Double.POSITIVE_INFINITY,
                "and so many bars of that width would keep the water from the crown");
    }

    private static void theory(Sheet sheet) {
        Source beam = THEORY.at("a beam on two supports under even load");
        sheet.step("Second moment of the sheet and all bars", SECOND_MOMENT)
                .refuseWhen(
                        crown -> crown.number(COUNT) * crown.number(BAR_WIDTH) > crown.number(WIDTH) * (1 + 1e-12),
                        "barWidth",
                        "the bars together are wider than the crown")
                .refuseWhen(
                        crown -> crown.number(BAR_HEIGHT) < crown.number(CrownBarsNames.THICKNESS),
                        "barHeight",
                        "a bar must be at least as high as the sheet is thick")
                .is("I = (B * δ^3 + i * b * h^3) / 12");
        sheet.step("Moment at mid-span", MOMENT)
                .from(beam)
                .when(bars -> bars.number(SLUNG_SHARE) > 0, "M = p * B * L^2 * ((1 - k) / 8 + k / 18)")
                .is("M = p * B * L^2 / 8");
        sheet.value("barStress", "Bending stress in the bars", STRESS)
                .from(beam)
                .is("σ = M * h / (2 * I)");
        sheet.value("deflection", "Sag at mid-span", LENGTH).from(beam).is("f = 5 * p * B * L^4 / (384 * E * I)");
        sheet.check("bar-stress", "Bending of the bars", beam).holds("σ <= σ_a");
        sheet.step("Allowable shear", STRESS).is("τ_a = σ_a / sqrt(3)");
        sheet.value("barShearStress", "Shear in the bars at their feet", STRESS)
                .from(beam)
                .is("τ = 1.5 * (p * B * L / 2) / (i * b * h)");
        sheet.check("bar-shear", "Shear of the bars", beam).holds("τ <= τ_a");

        Source strip = THEORY.at("a strip of the sheet, built in at the middle of each bar");
        sheet.letters("σ_as = sheetMaterial.allowableStress");
        sheet.value("sheetStress", "Bending stress in the sheet between the bars", STRESS)
                .from(strip)
                .is("σ_s = p * (B / i)^2 / (2 * δ^2)");
        sheet.check("sheet-stress", "Bending of the sheet between the bars", strip)
                .holds("σ_s <= σ_as");
    }

    private static void redtenbacher(Sheet sheet) {
        Source rule = REDTENBACHER.at("crown bars");
        Source general = REDTENBACHER.at("crown bars, eq. (7)");
        sheet.step("Absolute atmospheres", NUMBER).is("n = 1 + p / 1.03 at");
        sheet.value("barWidthRedtenbacher", "Bar width by Redtenbacher's rule", LENGTH)
                .from(rule)
                .forMaterials("wroughtIron")
                .is("b_R = 0.063 * (n - 1) * B / i");
        sheet.value("barWidthGeneralRedtenbacher", "Bar width for these proportions, at 600 kgf/cm²", LENGTH)
                .from(general)
                .forMaterials("wroughtIron")
                .is("b_7 = max(0, 0.77 * (n - 1) / 600 * (L / h)^2 - (δ / h)^3) * B / i");
        sheet.value("barHeightRedtenbacher", "Bar height that Redtenbacher's rule assumes", LENGTH)
                .from(rule)
                .forMaterials("wroughtIron")
                .is("h_R = L / 7");
        sheet.value("thicknessRedtenbacher", "Sheet thickness that Redtenbacher's rule assumes", LENGTH)
                .from(rule)
                .is("δ_R = h_R / 12");

        sheet.check("bar-width-redtenbacher", "Bar width", rule)
                .beside("bar-stress")
                .unsafe(
                        crown -> crown.number(BAR_HEIGHT) < 0.999 * crown.number(BAR_HEIGHT_REDTENBACHER),
                        "the rule assumes bars a seventh as high as they are long, and these are lower")
                .margin("he allows crown bars 600 kgf/cm2, twice his stress for other iron")
                .holds("b_R <= b");
        sheet.check("bar-stress-redtenbacher", "Bar width for these proportions", general)
                .holds("b_7 <= b");
    }
}
