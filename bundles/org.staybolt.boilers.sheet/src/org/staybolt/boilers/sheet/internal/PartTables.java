package org.staybolt.boilers.sheet.internal;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.staybolt.boilers.Braces;
import org.staybolt.boilers.Flue;
import org.staybolt.boilers.Joint;
import org.staybolt.boilers.Opening;
import org.staybolt.boilers.RivetedSeam;
import org.staybolt.boilers.SafetyValve;
import org.staybolt.boilers.Shell;
import org.staybolt.boilers.StayedWall;
import org.staybolt.boilers.Survey;
import org.staybolt.boilers.TubePlate;
import org.staybolt.checks.Purpose;
import org.staybolt.documents.layout.Paper;
import org.staybolt.documents.layout.UtilisationBand;
import org.staybolt.evaluation.results.CaseRow;
import org.staybolt.evaluation.results.CheckResult;
import org.staybolt.evaluation.results.Figure;
import org.staybolt.evaluation.results.PartResult;
import org.staybolt.evaluation.results.Verdict;

/** Writes one table for each kind of part. Every part with a check or an error is in one of them. */
final class PartTables {
    private record Column(String title, double share, Function<EObject, String> text) {}

    private final Paper paper;
    private final CheckedBoiler boiler;
    private final Set<EObject> listed = new HashSet<>();

    PartTables(Paper paper, CheckedBoiler boiler) {
        this.paper = paper;
        this.boiler = boiler;
    }

    void write() {

        table(
                "Plates and tubes",
                part -> part.eClass().getEStructuralFeature("thickness") != null && !(part instanceof RivetedSeam),
                new Column("Material", 0.14, part -> boiler.setting(part, "material")),
                new Column("Across", 0.1, this::size),
                figure("Thickness", 0.12, "thickness"),
                new Column("Survey", 0.125, this::source),
                new Column(
                        "Needed",
                        0.105,
                        part -> boiler.machine()
                                .figure(part, "thicknessNeeded")
                                .map(needed -> boiler.rounded(needed, RoundingMode.CEILING))
                                .orElse(CheckedBoiler.NONE)));
        paper.paragraph(
                "A surveyed thickness is less the loss since its survey. Needed is the least thickness at which the plate, with its seams and openings, holds"
                        + boiler.machine()
                                .result()
                                .shownCase()
                                .map(shown -> ". Used is demand over limit. Both hold only in the case '"
                                        + shown.title() + "'.")
                                .orElse(" as typed. Used is demand over limit, in the worst load case."),
                Paper.Tone.FAINT);
        table(
                "Seams",
                part -> part instanceof RivetedSeam || part instanceof Joint,
                new Column("Form", 0.33, this::form),
                new Column(
                        "Plate",
                        0.11,
                        part -> boiler.shown(
                                part instanceof Joint && part.eContainer() instanceof Shell ? part.eContainer() : part,
                                "thickness")),
                new Column("Efficiency", 0.13, this::efficiency));
        table(
                "Stays and braces",
                part -> part instanceof Braces
                        || result(part).figure("stayStress").isPresent(),
                (part, check) -> part instanceof Braces || check.id().startsWith("stay-"),
                new Column("Material", 0.16, this::stayMaterial),
                new Column("Each holds", 0.235, this::field),
                new Column(
                        "Stress", 0.12, part -> boiler.shown(part, part instanceof Braces ? "stress" : "stayStress")));
        fittings();
    }

    private void fittings() {
        table(
                "Openings",
                Opening.class::isInstance,
                figure("Diameter", 0.12, "diameter"),
                figure("Liner", 0.115, "linerThickness"),
                figure("Area cut out", 0.14, "areaNeeded"),
                figure("Made up", 0.14, "areaProvided"));
        table(
                "Safety valves",
                SafetyValve.class::isInstance,
                new Column(
                        "Valves", 0.13, part -> boiler.shown(part, "count") + " × " + boiler.shown(part, "diameter")),
                figure("Set at", 0.105, "setPressure"),
                figure("Capacity", 0.14, "capacity"),
                new Column("Steam made", 0.14, part -> boiler.shown(boiler.model(), "steamOutput")));
        table(
                "Other parts",
                part -> !listed.contains(part) && UtilisationBand.of(result(part)) != UtilisationBand.NONE,
                new Column("Type", 0.2, part -> result(part).shortType()),
                new Column(
                        "Check",
                        0.315,
                        part -> result(part).governing().map(CheckResult::label).orElse(CheckedBoiler.NONE)));
    }

    private PartResult result(EObject part) {
        return boiler.machine().resultOf(part);
    }

    private Column figure(String title, double share, String name) {
        return new Column(title, share, part -> boiler.shown(part, name));
    }

    private void table(String title, Predicate<EObject> kind, Column... columns) {
        table(title, kind, (part, check) -> true, columns);
    }

    /** @param counted which of a part's checks its row is judged by */
    private void table(
            String title, Predicate<EObject> kind, BiPredicate<EObject, CheckResult> counted, Column... columns) {
        List<EObject> parts = boiler.parts(kind);
        if (parts.isEmpty()) {
            return;
        }
        listed.addAll(parts);
        List<Paper.TableColumn> headings = new ArrayList<>(List.of(new Paper.TableColumn(
                "Part", 0.785 - Stream.of(columns).mapToDouble(Column::share).sum())));
        Stream.of(columns).forEach(column -> headings.add(new Paper.TableColumn(column.title(), column.share())));
        headings.addAll(List.of(new Paper.TableColumn("Used", 0.095), new Paper.TableColumn("Verdict", 0.12)));
        paper.heading(2, title, "");
        paper.table(
                headings,
                parts.stream()
                        .map(part -> {
                            List<Paper.Cell> row = new ArrayList<>(List.of(
                                    Paper.Cell.of(boiler.name(result(part).path()))));
                            Stream.of(columns)
                                    .forEach(column ->
                                            row.add(Paper.Cell.of(column.text().apply(part))));
                            Optional<CheckResult> worst = result(part).checks().stream()
                                    .filter(CheckResult::binding)
                                    .filter(check -> counted.test(part, check))
                                    .reduce((one, other) -> other.isWorseThan(one) ? other : one)
                                    .filter(check -> check.fails() || !boiler.isInDoubt());
                            row.add(worst.filter(check -> CaseRow.mayBeShown(check, result(part)))
                                    .map(Paper.Cell::of)
                                    .orElse(Paper.Cell.of("")));
                            row.add(verdict(result(part), worst));
                            return row;
                        })
                        .toList());
    }

    private Paper.Cell verdict(PartResult part, Optional<CheckResult> worst) {
        Verdict verdict = worst.filter(CheckResult::fails).isPresent()
                ? Verdict.FAIL
                : worst.isEmpty() || part.ownVerdict() == Verdict.INVALID ? Verdict.INVALID : Verdict.PASS;
        String where = worst.filter(check -> check.fails() && !check.loadCase().isEmpty())
                .map(check -> " (" + check.loadCase() + ")")
                .orElse("");
        return verdict == Verdict.PASS && part.ownVerdict() == Verdict.INCOMPLETE
                ? Paper.Cell.of("⚠ Gap", Paper.Tone.CAUTION)
                : boiler.verdict(verdict, UtilisationBand.words(verdict) + where);
    }

    /** Returns the survey that its thickness is worked out from. */
    private String source(EObject plate) {
        Optional<Figure> thickness = result(plate).figure("thickness");
        return boiler.machine().parts().stream()
                .filter(part -> part instanceof Survey
                        && thickness
                                .filter(figure -> figure.follows(result(part).path()))
                                .isPresent())
                .findFirst()
                .map(survey -> ((Survey) survey).getDate()
                        + result(survey)
                                .figure("ahead")
                                .filter(ahead -> ahead.value() > 0 && ((Survey) survey).getAhead() != null)
                                .map(ahead -> " + " + ahead.format(boiler.units()))
                                .orElse(""))
                .orElse("none");
    }

    private String form(EObject part) {
        String direction = boiler.setting(part, "direction").equals("ring") ? "ring" : "lengthwise";
        if (part instanceof RivetedSeam seam) {
            String rows = seam.getRivetRows().isEmpty()
                    ? boiler.shown(seam, "rows")
                    : Integer.toString(seam.getRivetRows().size());
            return direction + ", " + rows + (rows.equals("1") ? " row" : " rows") + " of ⌀ "
                    + boiler.shown(seam, "rivetDiameter") + ", pitch " + boiler.shown(seam, "pitch")
                    + result(seam)
                            .figure("strapThickness")
                            .map(strap -> ", straps " + strap.format(boiler.units()))
                            .orElse("");
        }
        return direction + ", stated efficiency";
    }

    /** Returns a seam's efficiency by the rule set that binds, or else by theory. */
    private String efficiency(EObject seam) {
        return result(seam).values().stream()
                .filter(value -> boiler.binds(value, Purpose.SEAM_EFFICIENCY))
                .min(Comparator.comparingDouble(Figure::value))
                .or(() -> result(seam).figure("efficiency"))
                .map(value -> String.format(Locale.ROOT, "%.1f %%", 100 * value.value()))
                .orElse(CheckedBoiler.NONE);
    }

    private String stayMaterial(EObject part) {
        return part instanceof TubePlate
                ? "the tubes"
                : boiler.setting(part, part instanceof Braces ? "material" : "stayMaterial");
    }

    private String field(EObject part) {
        if (part instanceof Braces) {
            return "1/" + boiler.shown(part, "count") + " of " + boiler.shown(part, "area");
        }
        return boiler.shown(part, "pitch") + " × "
                + boiler.shown(part, part instanceof StayedWall ? "crossPitch" : "pitch");
    }

    private String size(EObject part) {
        return part instanceof Flue ? boiler.shown(part, "outsideDiameter") : boiler.shown(part, "diameter");
    }
}
