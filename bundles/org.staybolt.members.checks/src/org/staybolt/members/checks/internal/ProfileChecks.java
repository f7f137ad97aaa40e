package org.staybolt.members.checks.internal;

import static org.staybolt.books.Authors.BURG;
import static org.staybolt.members.checks.internal.names.ProfileNames.INERTIA_PRODUCT;
import static org.staybolt.units.Measure.LENGTH;
import static org.staybolt.units.Measure.NUMBER;

import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;
import org.staybolt.checks.CheckProvider;
import org.staybolt.checks.FigureName;
import org.staybolt.checks.Sheet;
import org.staybolt.checks.Source;
import org.staybolt.checks.Subject;
import org.staybolt.members.MembersPackage;
import org.staybolt.members.checks.internal.names.ProfileNames;
import org.staybolt.model.ModelPackage;
import org.staybolt.sections.checks.SectionValue;

/** A profile reports its section's values as its own, with Burg's aids to the choice of a section. */
@Component
public final class ProfileChecks implements CheckProvider {
    /** These differ from the plain ones only in a section with no axis of symmetry. */
    private static final Set<SectionValue> SKEW_ONLY =
            Set.of(SectionValue.INERTIA_FREE, SectionValue.MODULUS_TOP_FREE, SectionValue.MODULUS_BOTTOM_FREE);

    @Override
    public EClass type() {
        return MembersPackage.Literals.PROFILE;
    }

    private static Predicate<Subject> shaped(EClass shape) {
        return profile ->
                profile.child(MembersPackage.Literals.PROFILE__SECTION).isA(shape);
    }

    @Override
    public void define(Sheet sheet) {
        sheet.uses(ProfileNames.class);
        sheet.notChecked("any strength of a profile");
        sheet.solid(BarSolids::profile);
        for (SectionValue value : SectionValue.values()) {
            FigureName name = sheet.verified(FigureName.of(value.id, ModelPackage.Literals.PLANE_SECTION));
            value.on(sheet)
                    .onlyWhen(profile -> profile.child(MembersPackage.Literals.PROFILE__SECTION)
                            .defines(name))
                    .onlyWhen(profile -> !SKEW_ONLY.contains(value) || profile.number(INERTIA_PRODUCT) != 0)
                    .is(value.letter + " = section." + value.id);
        }
        sheet.letters("d = section.diameter, d_i = section.bore");
        Source log = BURG.at("§257, remark 2");
        Predicate<Subject> round = shaped(ModelPackage.Literals.CIRCLE);
        sheet.value("logBeamWidth", "Width of the strongest beam from such a log", LENGTH)
                .from(log)
                .onlyWhen(round)
                .is("b_L = d / sqrt(3)");
        sheet.value("logBeamHeight", "Height of the strongest beam from such a log", LENGTH)
                .from(log)
                .is("h_L = sqrt(2) * b_L");

        sheet.value("solidDiameter", "Diameter of a solid bar of the same mass", LENGTH)
                .onlyWhen(shaped(ModelPackage.Literals.TUBE))
                .is("d_s = sqrt(d^2 - d_i^2)");
        sheet.value("strengthOverSolid", "Strength in bending over that bar's", NUMBER)
                .from(BURG.at("§258"))
                .is("c_W = W_top / (π * d_s^3 / 32)");
        sheet.value("stiffnessOverSolid", "Stiffness in torsion over that bar's", NUMBER)
                .from(BURG.at("§273"))
                .is("c_J = J / (π * d_s^4 / 32)");
    }
}
