package org.staybolt.sections.checks.internal;

import static org.staybolt.model.ModelPackage.Literals.ANGLE;
import static org.staybolt.model.ModelPackage.Literals.BOX;
import static org.staybolt.model.ModelPackage.Literals.CHANNEL;
import static org.staybolt.model.ModelPackage.Literals.CIRCLE;
import static org.staybolt.model.ModelPackage.Literals.COMPOSITE;
import static org.staybolt.model.ModelPackage.Literals.COMPOSITE__PIECES;
import static org.staybolt.model.ModelPackage.Literals.ELLIPSE;
import static org.staybolt.model.ModelPackage.Literals.HALF_ELLIPSE;
import static org.staybolt.model.ModelPackage.Literals.ISECTION;
import static org.staybolt.model.ModelPackage.Literals.PIECE__SECTION;
import static org.staybolt.model.ModelPackage.Literals.POLYGON;
import static org.staybolt.model.ModelPackage.Literals.RECTANGLE;
import static org.staybolt.model.ModelPackage.Literals.REGULAR_POLYGON;
import static org.staybolt.model.ModelPackage.Literals.RHOMBUS;
import static org.staybolt.model.ModelPackage.Literals.TSECTION;
import static org.staybolt.model.ModelPackage.Literals.TUBE;
import static org.staybolt.sections.checks.internal.names.AngleNames.THICKNESS;
import static org.staybolt.sections.checks.internal.names.BoxNames.WALL;
import static org.staybolt.sections.checks.internal.names.CommonNames.DIAMETER;
import static org.staybolt.sections.checks.internal.names.CommonNames.FILLET;
import static org.staybolt.sections.checks.internal.names.CommonNames.HEIGHT;
import static org.staybolt.sections.checks.internal.names.CommonNames.WIDTH;
import static org.staybolt.sections.checks.internal.names.FlangedSectionNames.FLANGE;
import static org.staybolt.sections.checks.internal.names.FlangedSectionNames.WEB;
import static org.staybolt.sections.checks.internal.names.HalfEllipseNames.INNER_HEIGHT;
import static org.staybolt.sections.checks.internal.names.HalfEllipseNames.INNER_WIDTH;
import static org.staybolt.sections.checks.internal.names.PieceNames.CUT_TRUE;
import static org.staybolt.sections.checks.internal.names.PieceNames.X;
import static org.staybolt.sections.checks.internal.names.PieceNames.Y;
import static org.staybolt.sections.checks.internal.names.RegularPolygonNames.SIDE;
import static org.staybolt.sections.checks.internal.names.RegularPolygonNames.SIDES;
import static org.staybolt.sections.checks.internal.names.TubeNames.BORE;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.emf.ecore.EClass;
import org.staybolt.checks.NumberInput;
import org.staybolt.checks.Subject;
import org.staybolt.mechanics.ImpossibleInput;
import org.staybolt.mechanics.geometry.Moments;
import org.staybolt.mechanics.geometry.Overlay;
import org.staybolt.mechanics.geometry.Point;
import org.staybolt.mechanics.geometry.Region;
import org.staybolt.mechanics.geometry.Shapes;
import org.staybolt.model.ModelPackage;
import org.staybolt.sections.checks.internal.names.PieceNames;

/** Makes each section's outline from its inputs, and refuses sizes that do not fit together. */
final class Outlines {
    private static final int MOST_SIDES = 1000;

    /** Sizes typed in different units may differ in the last bit. */
    private static final double SAME = 1e-9;

    private static final Map<EClass, Function<Subject, Region>> MAKERS = Map.ofEntries(
            Map.entry(RECTANGLE, shape -> Shapes.rectangle(shape.number(WIDTH), shape.number(HEIGHT))),
            Map.entry(ELLIPSE, shape -> Shapes.ellipse(shape.number(WIDTH), shape.number(HEIGHT))),
            Map.entry(RHOMBUS, shape -> Shapes.rhombus(shape.number(WIDTH), shape.number(HEIGHT))),
            Map.entry(CIRCLE, shape -> Shapes.ellipse(shape.number(DIAMETER), shape.number(DIAMETER))),
            Map.entry(TUBE, shape -> Shapes.tube(shape.number(DIAMETER), smallerThan(shape, BORE, DIAMETER, 1))),
            Map.entry(REGULAR_POLYGON, Outlines::regularPolygon),
            Map.entry(ISECTION, shape -> flanged(shape, 2, 2, Shapes::iSection)),
            Map.entry(TSECTION, shape -> flanged(shape, 1, 2, Shapes::tSection)),
            Map.entry(CHANNEL, shape -> flanged(shape, 2, 1, Shapes::channel)),
            Map.entry(ANGLE, Outlines::angle),
            Map.entry(BOX, Outlines::box),
            Map.entry(HALF_ELLIPSE, Outlines::halfEllipse),
            Map.entry(POLYGON, PointList::region),
            Map.entry(ModelPackage.Literals.OUTLINE, DrawnOutline::region),
            Map.entry(COMPOSITE, Outlines::composite));

    private static final Function<Subject, Region> MADE = section -> MAKERS.entrySet().stream()
            .filter(maker -> section.isA(maker.getKey()))
            .findFirst()
            .orElseThrow(() -> section.refusal("a section of this type cannot be a piece of a composite"))
            .getValue()
            .apply(section);

    private static final Function<Subject, Moments> MOMENTS = section -> Moments.of(of(section));
    private static final Function<Subject, Region> CENTRED = section ->
            of(section).moved(Point.RIGHT, moments(section).centroid().times(-1));
    private static final Function<Subject, Boolean> SYMMETRIC =
            section -> centred(section).isDoublySymmetric();

    private interface Flanged {
        Region of(double width, double height, double flange, double web, double fillet);
    }

    private Outlines() {}

    static Region of(Subject section) {
        return section.shared(MADE);
    }

    static Moments moments(Subject section) {
        return section.shared(MOMENTS);
    }

    /** Returns the outline with its centroid at the origin. */
    static Region centred(Subject section) {
        return section.shared(CENTRED);
    }

    static boolean isDoublySymmetric(Subject section) {
        return section.shared(SYMMETRIC);
    }

    /** Reads an input that must fit, this many times, within another with room to spare. */
    private static double smallerThan(Subject shape, NumberInput input, NumberInput than, int times) {
        if (times * shape.number(input) >= shape.number(than) * (1 - SAME)) {
            throw shape.refusal(input, "it must be less than " + (times == 2 ? "half " : "") + "the " + than);
        }
        return shape.number(input);
    }

    static boolean isRounded(Subject shape) {
        return shape.defines(FILLET) && shape.has(FILLET) && shape.number(FILLET) > 0;
    }

    private static double fillet(Subject shape, double across, double up) {
        if (!isRounded(shape)) {
            return 0;
        }
        if (shape.number(FILLET) > Math.min(across, up) * (1 + SAME)) {
            throw shape.refusal(FILLET, "it is too large for the corner that it is to round");
        }
        return Math.min(shape.number(FILLET), Math.min(across, up));
    }

    private static Region regularPolygon(Subject shape) {
        long sides = Math.round(shape.number(SIDES));
        if (sides < 3 || sides > MOST_SIDES) {
            throw shape.refusal(SIDES, "it must be from 3 to " + MOST_SIDES);
        }
        return Shapes.regularPolygon((int) sides, shape.number(SIDE));
    }

    /**
     * Makes the outline of an I, a T or a channel.
     *
     * @param outstands the sides of the web on which a flange stands out
     */
    private static Region flanged(Subject shape, int flanges, int outstands, Flanged outline) {
        double width = shape.number(WIDTH);
        double height = shape.number(HEIGHT);
        double flange = smallerThan(shape, FLANGE, HEIGHT, flanges);
        double web = smallerThan(shape, WEB, WIDTH, 1);
        return outline.of(
                width, height, flange, web, fillet(shape, (width - web) / outstands, height / flanges - flange));
    }

    private static Region angle(Subject shape) {
        double width = shape.number(WIDTH);
        double height = shape.number(HEIGHT);
        double thickness = smallerThan(shape, THICKNESS, width < height ? WIDTH : HEIGHT, 1);
        return Shapes.angle(width, height, thickness, fillet(shape, width - thickness, height - thickness));
    }

    private static Region box(Subject shape) {
        double width = shape.number(WIDTH);
        double height = shape.number(HEIGHT);
        double wall = smallerThan(shape, WALL, width < height ? WIDTH : HEIGHT, 2);
        return Shapes.hollowBox(width, height, wall, fillet(shape, width / 2 - wall, height / 2 - wall));
    }

    private static Region halfEllipse(Subject shape) {
        boolean hollow = shape.has(INNER_WIDTH);
        if (hollow != shape.has(INNER_HEIGHT)) {
            throw shape.refusal(hollow ? INNER_HEIGHT : INNER_WIDTH, "it is missing: a hollow needs both inner sizes");
        }
        return Shapes.halfEllipse(
                shape.number(WIDTH),
                shape.number(HEIGHT),
                hollow ? smallerThan(shape, INNER_WIDTH, WIDTH, 1) : 0,
                hollow ? smallerThan(shape, INNER_HEIGHT, HEIGHT, 1) : 0);
    }

    private static Region composite(Subject composite) {
        List<Overlay.Layer> layers = composite.children(COMPOSITE__PIECES).stream()
                .map(piece -> new Overlay.Layer(
                        of(piece.child(PIECE__SECTION))
                                .moved(
                                        Point.toward(piece.number(PieceNames.ANGLE)),
                                        new Point(piece.number(X), piece.number(Y))),
                        piece.is(CUT_TRUE)))
                .toList();
        try {
            return Overlay.of(layers);
        } catch (ImpossibleInput e) {
            throw composite.refusal(e.cause());
        }
    }
}
