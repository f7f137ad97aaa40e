package org.staybolt.sections.checks.internal.names;

import static org.staybolt.model.ModelPackage.Literals.ANGLE;
import static org.staybolt.model.ModelPackage.Literals.BOX;
import static org.staybolt.model.ModelPackage.Literals.CIRCLE;
import static org.staybolt.model.ModelPackage.Literals.ELLIPSE;
import static org.staybolt.model.ModelPackage.Literals.FLANGED_SECTION;
import static org.staybolt.model.ModelPackage.Literals.GIVEN_SECTION;
import static org.staybolt.model.ModelPackage.Literals.HALF_ELLIPSE;
import static org.staybolt.model.ModelPackage.Literals.OUTLINE;
import static org.staybolt.model.ModelPackage.Literals.PLANE_SECTION;
import static org.staybolt.model.ModelPackage.Literals.POLYGON;
import static org.staybolt.model.ModelPackage.Literals.RECTANGLE;
import static org.staybolt.model.ModelPackage.Literals.RHOMBUS;
import static org.staybolt.model.ModelPackage.Literals.TUBE;

import org.staybolt.checks.FigureName;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.TextInput;

/** Holds the names that several types declare, for code that reads them on any of those. */
public final class CommonNames {
    public static final FigureName AREA = FigureName.of("area", GIVEN_SECTION, PLANE_SECTION);
    public static final NumberInput DIAMETER = NumberInput.of("diameter", CIRCLE, TUBE);
    public static final NumberInput FILLET = NumberInput.of("fillet", ANGLE, BOX, FLANGED_SECTION);
    public static final NumberInput HEIGHT =
            NumberInput.of("height", ANGLE, BOX, ELLIPSE, FLANGED_SECTION, HALF_ELLIPSE, RECTANGLE, RHOMBUS);
    public static final TextInput UNIT = TextInput.of("unit", OUTLINE, POLYGON);
    public static final NumberInput WIDTH =
            NumberInput.of("width", ANGLE, BOX, ELLIPSE, FLANGED_SECTION, HALF_ELLIPSE, RECTANGLE, RHOMBUS);

    private CommonNames() {}
}
