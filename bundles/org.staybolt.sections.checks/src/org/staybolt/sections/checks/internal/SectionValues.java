package org.staybolt.sections.checks.internal;

import static org.staybolt.sections.checks.internal.names.OutlineNames.LAYER;
import static org.staybolt.sections.checks.internal.names.OutlineNames.UNIT;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Fill;
import org.staybolt.checks.Sheet;
import org.staybolt.model.ModelPackage;
import org.staybolt.sections.checks.internal.names.AngleNames;
import org.staybolt.sections.checks.internal.names.BoxNames;
import org.staybolt.sections.checks.internal.names.FlangedSectionNames;
import org.staybolt.sections.checks.internal.names.HalfEllipseNames;
import org.staybolt.sections.checks.internal.names.MachineNames;
import org.staybolt.sections.checks.internal.names.OutlineNames;
import org.staybolt.sections.checks.internal.names.PieceNames;
import org.staybolt.sections.checks.internal.names.PlaneSectionNames;
import org.staybolt.sections.checks.internal.names.PolygonNames;
import org.staybolt.sections.checks.internal.names.RegularPolygonNames;
import org.staybolt.sections.checks.internal.names.TubeNames;
import org.staybolt.solids.Contour;

/** Works out the values of every built-in section. */
@Component
public final class SectionValues implements CheckProvider {
    @Override
    public EClass type() {
        return ModelPackage.Literals.PLANE_SECTION;
    }

    @Override
    public void define(Sheet sheet) {
        sheet.uses(
                AngleNames.class,
                BoxNames.class,
                ClosedForms.class,
                FlangedSectionNames.class,
                HalfEllipseNames.class,
                MachineNames.class,
                OutlineNames.class,
                PieceNames.class,
                PlaneSectionNames.class,
                PolygonNames.class,
                RegularPolygonNames.class,
                TubeNames.class);
        sheet.contour(section -> Contour.of(Outlines.centred(section)));
        sheet.sketch(SectionSketches::section);
        sheet.letters(ClosedForms.LETTERS);
        BendingValues.moments(sheet);
        BendingValues.moduli(sheet);
        TorsionValues.theory(sheet);
        TorsionValues.byAuthors(sheet);
        BucklingValues.walls(sheet);
        BucklingValues.lateralBuckling(sheet);
        sheet.warnOf(
                "drawing-remark",
                shape -> shape.isA(ModelPackage.Literals.OUTLINE) ? DrawnOutline.warnings(shape) : List.of());
        sheet.gapOf(
                "drawing",
                shape -> shape.isA(ModelPackage.Literals.OUTLINE) ? DrawnOutline.doubt(shape) : Optional.empty());
        sheet.fill("drawing", shape -> new Fill.Ask(shape, shape.isTyped(UNIT) ? UNIT : LAYER));
        sheet.gap(
                "section-in-pieces",
                shape -> shape.enclosing(ModelPackage.Literals.PIECE).isEmpty()
                        && Outlines.of(shape).bodies().size() > 1,
                "the section falls into pieces that are not joined: each twists alone, but they are bent as one; join them, or accept this if something holds them together");
    }
}
