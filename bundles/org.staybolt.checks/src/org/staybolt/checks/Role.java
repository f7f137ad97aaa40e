package org.staybolt.checks;

import java.util.List;
import java.util.stream.Stream;

/**
 * A role is the contract between families that do not know each other's types. A provider declares it with {@link Sheet#plays}, and
 * others find its players with {@link Subject#plays} or {@link Subject#enclosing(Role)}. When a provider loads, it is verified that its
 * type has all that its roles promise, and that it reads from another's role only what that role lists.
 *
 * @param figures the inputs, values and shared steps that every player has
 * @param optionalFigures those that a player may have, for which a reader first asks {@link Subject#defines}
 * @param offers the figures that every player {@linkplain Sheet#offer offers}
 */
public record Role(String id, List<String> figures, List<String> optionalFigures, List<String> offers) {
    /** A spring carries a sprung load. Its wheelset doubts the optional sizes if they are out of proportion. */
    public static final Role SPRING = new Role("spring", List.of("stiffness"))
            .mayHave(
                    "width",
                    "longest",
                    "longestLeaf",
                    "buckleWidth",
                    "leafThickness",
                    "numberOfLeaves",
                    "turns",
                    "index",
                    "radius");

    /** A leaf is one of the elements inside a spring. */
    public static final Role SPRING_LEAF = new Role("springLeaf", List.of("thickness"));

    /** An axle carries the wheels of the assembly that it is in. Its wheelset compares the optional sizes with its own. */
    public static final Role AXLE = new Role("axle", List.of())
            .mayHave(
                    "diameter",
                    "hubDiameter",
                    "journalDiameter",
                    "journalLength",
                    "journalSpacing",
                    "wheelOffset",
                    "wheelSpacing",
                    "crankRadius",
                    "pinDiameter",
                    "pinLength",
                    "webWidth");

    /** A shaft carries a torque, and so has a load even if nothing bends it. */
    public static final Role SHAFT = new Role("shaft", List.of("torque"));

    /** Steam or water acts on the part with a pressure. */
    public static final Role UNDER_PRESSURE = new Role("underPressure", List.of("pressure"));

    /** A shell is a round wall that is checked for a pressure inside its diameter. */
    public static final Role SHELL =
            new Role("shell", List.of("diameter", "pressure")).mayHave("length", "thickness", "outsidePressure");

    /** A point load is a downward force at a place on a beam. */
    public static final Role POINT_LOAD = new Role("pointLoad", List.of("at", "force"));

    /** A rod pushes and pulls on a crank pin with up to its largest force. */
    public static final Role ROD = new Role("rod", List.of("largestForce", "crankRadius"));

    /** A crank pin or a crank axle is checked for the force of a rod. An overhung pin that has a lever has the other optional figures too. */
    public static final Role CRANK = new Role("crank", List.of("crankForce"))
            .mayHave("lever", "drivingEnd", "diameter", "length", "offset", "seatDiameter", "rod");

    /** A wheelset runs on rails, so the parts in it take blows from the track. Their inputs inherit the optional figures. */
    public static final Role WHEELSET = new Role("wheelset", List.of())
            .mayHave(
                    "carriedLoad",
                    "crankRadius",
                    "pinForce",
                    "springDeflection",
                    "sprungHeight",
                    "turningSpeed",
                    "wheelRadius");

    /** Rods turn a driven wheelset, so its axle takes their thrust. */
    public static final Role DRIVEN = new Role("driven", List.of());

    /** A boiler makes steam. The optional inputs say where it stands in an engine. */
    public static final Role BOILER = new Role("boiler", List.of("steamPressure")).mayHave("front", "axisHeight");

    /** A firebox reaches down from the boiler's axis by its depth, and must be clear of an engine's axles and wheels. */
    public static final Role FIREBOX = new Role("firebox", List.of("depth", "outerLength", "outerWidth"));

    /** The part is small enough to have been brazed, so the library's copper is soft in it and in all its parts. */
    public static final Role BRAZED = new Role("brazed", List.of());

    /** The rod only couples two wheelsets, and so takes no piston's force. */
    public static final Role COUPLING = new Role("coupling", List.of());

    /**
     * A cranked wheelset tells its crank pins and its axle the forces and the planes of its rods. Each figure is absent where there is no
     * such rod. The driving rod is a connecting rod outside the wheel, and a lever runs from the face of the crank.
     */
    public static final Role CRANKED = new Role(
            "cranked",
            List.of(
                    "drivingForce",
                    "drivingLever",
                    "couplingForce",
                    "couplingLever",
                    "couplingWidth",
                    "faceTolerance",
                    "rodSpacing",
                    "insideForce",
                    "insideSpacing",
                    "pinForce"));

    /** The wheelset's crank pins take connecting rods outside its wheels. */
    public static final Role OUTSIDE_DRIVE = new Role("outsideDrive", List.of());

    /** Steam drives a piston in a cylinder. Its input {@code walledBy} names the shell that stands for its wall. */
    public static final Role CYLINDER = new Role("cylinder", List.of("bore", "pressure")).mayHave("walledBy");

    /** A vehicle is an engine or a bogie. Its frames take the loads of {@link #FRAME_LOAD}, and its parts inherit the optional figures. */
    public static final Role VEHICLE =
            new Role("vehicle", List.of()).mayHave("cylinderSpacing", "journalSpacing", "railLength", "speed");

    /** A frame is a beam along one side of the vehicle around it, and begins at the position {@code front}. */
    public static final Role FRAME = new Role("frame", List.of("front", "length"));

    /**
     * The part pushes one side frame up with its {@code frameLoad}, at its {@code framePosition}. Its hangers lie within its
     * {@code frameReach} of that place. Its input {@code bearsOn} names the frame.
     */
    public static final Role FRAME_LOAD =
            new Role("frameLoad", List.of("frameLoad", "framePosition", "frameReach", "bearsOn"));

    /** An engine tells its parts where the rails and the frames are, and what room there is for the boiler. */
    public static final Role ENGINE_LAYOUT = new Role("engineLayout", List.of())
            .offering(
                    "gauge",
                    "frameSpacing",
                    "frameY",
                    "cylinderSpacing",
                    "engineSize",
                    "boilerFront",
                    "boilerRear",
                    "boilerBottom");

    /** A wheelset tells its parts where its axle, wheels, springs and cranks are. */
    public static final Role WHEELSET_LAYOUT = new Role("wheelsetLayout", List.of())
            .offering(
                    "axleX",
                    "axleY",
                    "wheelPlane",
                    "springPlane",
                    "springTop",
                    "frameUnderside",
                    "crankAngle",
                    "crankThrow",
                    "crankPinRoot");

    /** An axle tells its wheelset how thick the wheel seats are, and where the journals lie. */
    public static final Role AXLE_LAYOUT = new Role("axleLayout", List.of()).offering("seatDiameter", "journalPlane");

    /** A crank axle tells its engine where the cranks lie. */
    public static final Role CRANK_AXLE_LAYOUT = new Role("crankAxleLayout", List.of()).offering("crankSpacing");

    /** A cylinder tells the shell that is its wall where it lies and how long it is. */
    public static final Role CYLINDER_LAYOUT =
            new Role("cylinderLayout", List.of()).offering("cylinderY", "cylinderLength");

    /** A boiler tells its parts and its engine where its barrel and its back are. */
    public static final Role BOILER_LAYOUT = new Role("boilerLayout", List.of())
            .offering("barrelFront", "barrelRear", "boilerBack", "boilerAxis", "boilerRadius");

    public Role {
        figures = List.copyOf(figures);
        optionalFigures = List.copyOf(optionalFigures);
        offers = List.copyOf(offers);
    }

    /** Makes a role whose players have these figures, and nothing else. */
    public Role(String id, List<String> figures) {
        this(id, figures, List.of(), List.of());
    }

    /** Returns a copy that has these optional figures. */
    public Role mayHave(String... names) {
        return new Role(id, figures, List.of(names), offers);
    }

    /** Returns a copy that has these offers. */
    public Role offering(String... names) {
        return new Role(id, figures, optionalFigures, List.of(names));
    }

    /** Returns the figures that a reader may name, which are the required ones and the optional ones. */
    public List<String> readable() {
        return Stream.concat(figures.stream(), optionalFigures.stream()).toList();
    }
}
