package org.staybolt.sections.checks.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.Fill;
import org.staybolt.checks.Sheet;
import org.staybolt.model.ModelPackage;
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
        sheet.fill("drawing", shape -> new Fill.Ask(shape, shape.isTyped("unit") ? "unit" : "layer"));
        sheet.gap(
                "section-in-pieces",
                shape -> shape.enclosing(ModelPackage.Literals.PIECE).isEmpty()
                        && Outlines.of(shape).bodies().size() > 1,
                "the section falls into pieces that are not joined: each twists alone, but they are bent as one; join them, or accept this if something holds them together");
    }
}
