package org.staybolt.checks;

/** Names the offers of the built-in roles. Each is a length in metres, but for the angle in radians. */
public final class Offers {
    /** The rails are this far apart. */
    public static final OfferName GAUGE = new OfferName("gauge", Role.ENGINE_LAYOUT);

    /** The frames are this far apart. */
    public static final OfferName FRAME_SPACING = new OfferName("frameSpacing", Role.ENGINE_LAYOUT);

    /** The middle of the frames is this high above the rails. */
    public static final OfferName FRAME_Y = new OfferName("frameY", Role.ENGINE_LAYOUT);

    /** The centre lines of the cylinders are this far apart. */
    public static final OfferName CYLINDER_SPACING = new OfferName("cylinderSpacing", Role.ENGINE_LAYOUT);

    /** The largest wheels have this radius, by which other sizes are suggested. */
    public static final OfferName ENGINE_SIZE = new OfferName("engineSize", Role.ENGINE_LAYOUT);

    /** The room for the boiler begins at this position. */
    public static final OfferName BOILER_FRONT = new OfferName("boilerFront", Role.ENGINE_LAYOUT);

    /** The room for the boiler ends at this position. */
    public static final OfferName BOILER_REAR = new OfferName("boilerRear", Role.ENGINE_LAYOUT);

    /** The room for the boiler begins this high above the rails. */
    public static final OfferName BOILER_BOTTOM = new OfferName("boilerBottom", Role.ENGINE_LAYOUT);

    /** The axle has this position along the engine. */
    public static final OfferName AXLE_X = new OfferName("axleX", Role.WHEELSET_LAYOUT);

    /** The axle is this high above the rails. */
    public static final OfferName AXLE_Y = new OfferName("axleY", Role.WHEELSET_LAYOUT);

    /** The middle of a wheel is this far from the engine's middle. */
    public static final OfferName WHEEL_PLANE = new OfferName("wheelPlane", Role.WHEELSET_LAYOUT);

    /** A spring is this far from the engine's middle. */
    public static final OfferName SPRING_PLANE = new OfferName("springPlane", Role.WHEELSET_LAYOUT);

    /** The top of a spring is this high above the axle. */
    public static final OfferName SPRING_TOP = new OfferName("springTop", Role.WHEELSET_LAYOUT);

    /** The underside of the frames is this high above the axle. */
    public static final OfferName FRAME_UNDERSIDE = new OfferName("frameUnderside", Role.WHEELSET_LAYOUT);

    /** The left crank is drawn at this angle, from the rear upward. */
    public static final OfferName CRANK_ANGLE = new OfferName("crankAngle", Role.WHEELSET_LAYOUT);

    /** The cranks have this radius. */
    public static final OfferName CRANK_THROW = new OfferName("crankThrow", Role.WHEELSET_LAYOUT);

    /** A crank pin leaves its crank this far from the engine's middle. */
    public static final OfferName CRANK_PIN_ROOT = new OfferName("crankPinRoot", Role.WHEELSET_LAYOUT);

    /** The axle has this diameter in the wheels. */
    public static final OfferName SEAT_DIAMETER = new OfferName("seatDiameter", Role.AXLE_LAYOUT);

    /** The middle of a journal is this far from the engine's middle. */
    public static final OfferName JOURNAL_PLANE = new OfferName("journalPlane", Role.AXLE_LAYOUT);

    /** The two cranks are this far apart. */
    public static final OfferName CRANK_SPACING = new OfferName("crankSpacing", Role.CRANK_AXLE_LAYOUT);

    /** The centre line lies this far to the right of the engine's middle. */
    public static final OfferName CYLINDER_Y = new OfferName("cylinderY", Role.CYLINDER_LAYOUT);

    /** The covers are this far apart. */
    public static final OfferName CYLINDER_LENGTH = new OfferName("cylinderLength", Role.CYLINDER_LAYOUT);

    /** The barrel begins at this position. */
    public static final OfferName BARREL_FRONT = new OfferName("barrelFront", Role.BOILER_LAYOUT);

    /** The barrel ends at this position. */
    public static final OfferName BARREL_REAR = new OfferName("barrelRear", Role.BOILER_LAYOUT);

    /** The back of the firebox has this position. */
    public static final OfferName BOILER_BACK = new OfferName("boilerBack", Role.BOILER_LAYOUT);

    /** The axis is this high above the rails. */
    public static final OfferName BOILER_AXIS = new OfferName("boilerAxis", Role.BOILER_LAYOUT);

    /** The rear of the barrel has this outside radius. */
    public static final OfferName BOILER_RADIUS = new OfferName("boilerRadius", Role.BOILER_LAYOUT);

    private Offers() {}
}
