package org.staybolt.templates.internal;

/**
 * Gives the main sizes of an engine and the places of its parts, in metres from the first coupled axle. They are scaled
 * from an 0-6-0 of 38 tonnes by the cube root of the weight.
 */
final class EngineProportions {
    static final double REFERENCE_MASS = 38_000;
    /** The bore of two cylinders between the frames is at most this share of the frames' spacing. */
    private static final double LARGEST_INSIDE_BORE = 0.37;

    /** The weight on the coupled wheels is this many times the tractive effort. */
    private static final double ADHESION = 4.3;
    /** A single pair of drivers needs a larger ratio, since a broken spring elsewhere takes weight from it. */
    private static final double SINGLE_ADHESION = 6.2;
    /** The middle of a cylinder lies this many strokes from that of its crosshead's travel, as in the solids. */
    private static final double PISTON_ROD = 1.6;

    final WheelArrangement wheels;
    final boolean insideCylinders;
    final GaugeProportions track;
    final double scale;
    final double wheel;
    final double carryingWheel;
    /** A coupled axle puts this force on the rails, in newtons. */
    final double axleLoad;

    final double stroke;
    final double bore;
    final double pitch;
    final double bogiePitch;
    final double rod;
    final double cylinder;
    final double barrel;
    final double axisHeight;
    private final TradeSizes sizes;

    EngineProportions(
            WheelArrangement wheels,
            boolean insideCylinders,
            GaugeProportions track,
            double wheel,
            double pressure,
            double weight,
            TradeSizes sizes) {
        this.wheels = wheels;
        this.insideCylinders = insideCylinders;
        this.track = track;
        this.wheel = wheel;
        this.sizes = sizes;
        scale = Math.cbrt(weight / SettingsReader.GRAVITY / REFERENCE_MASS);
        axleLoad = weight / wheels.shares();
        carryingWheel = sizes.near(Math.min(0.7 * wheel, Math.max(0.5 * wheel, 0.7 * scale)));
        stroke = sizes.near(Math.min(0.52 * wheel, 0.6 * Math.sqrt(scale * Math.min(scale, 1))));
        double wanted = Math.sqrt(wheels.coupled() * axleLoad / adhesion() * wheel / (0.85 * pressure * stroke));
        bore = sizes.atMost(insideCylinders ? Math.min(wanted, LARGEST_INSIDE_BORE * track.frameSpacing()) : wanted);
        double spread = wheels.coupled() > 3 || wheels.coupled() == 3 && wheels.points() > 3
                ? 1.1
                : wheels.coupled() == 3 ? 1.8 : 2.2;
        pitch = sizes.atLeast(Math.max(1.12 * wheel, spread * scale));
        bogiePitch = sizes.atLeast(wheels.leading() > 1 ? carryingWheel + 1.7 * stroke : 1.4 * carryingWheel);
        double clear = wheel / 2
                + (wheels.leading() > 1
                        ? 0.6 * carryingWheel + (wheels.leading() - 1) * bogiePitch / 2 + 0.1 * scale
                        : 0.9 * stroke);
        rod = sizes.atLeast(Math.max(2.4 * stroke, wheels.main() * pitch + clear - PISTON_ROD * stroke));
        cylinder = wheels.main() * pitch - rod - PISTON_ROD * stroke;
        barrel = sizes.near(Math.min(1.25 * scale, 1.7 * track.gauge()));
        double beside = track.gauge() / 2 - 0.4 * track.tyre();
        double overWheels = wheel + Math.sqrt(Math.max(0, Math.pow(0.56 * barrel, 2) - beside * beside));
        axisHeight = sizes.atLeast(Math.max(overWheels, wheel / 2 + 0.6 * scale + barrel / 2));
    }

    double adhesion() {
        return wheels.coupled() == 1 ? SINGLE_ADHESION : ADHESION;
    }

    double lastCoupled() {
        return (wheels.coupled() - 1) * pitch;
    }

    /** Returns the place of the leading bogie's pivot, or of the pony truck's axle. */
    double leading() {
        return -sizes.near(wheels.leading() > 1 ? -cylinder : 0.9 * stroke + carryingWheel / 2 - cylinder);
    }

    double trailing() {
        return sizes.near(
                lastCoupled() + wheel / 2 + carryingWheel / 2 + 0.6 * scale + (wheels.trailing() - 1) * bogiePitch / 2);
    }

    /** Returns where the sprung weight must lie for each axle to take its share. */
    double centre() {
        return (wheels.coupled() * lastCoupled() / 2
                        + WheelArrangement.CARRYING * (wheels.leading() * leading() + wheels.trailing() * trailing()))
                / wheels.shares();
    }

    double boilerFront() {
        return cylinder + 0.45 * barrel;
    }

    /** Tells whether the firebox is too wide to go between the frames, and so lies behind the coupled wheels. */
    boolean hasWideFirebox() {
        return track.frameSpacing() < 0.66 * barrel || wheels.trailing() > 0 && wheels.coupled() > 2;
    }

    double fireboxLength() {
        return 1.35 * barrel;
    }

    double barrelLength() {
        double throat = hasWideFirebox() || wheels.coupled() == 1
                ? lastCoupled() + 0.56 * wheel
                : lastCoupled() - (wheels.trailing() > 0 ? 0 : 0.45 * fireboxLength());
        return Math.max(1.6 * barrel, throat - boilerFront());
    }

    double fireboxRear() {
        return boilerFront() + barrelLength() + fireboxLength();
    }

    double frameFront() {
        double first =
                wheels.leading() > 0 ? leading() - (wheels.leading() - 1) * bogiePitch / 2 - carryingWheel / 2 : 0;
        return -sizes.atLeast(0.3 * scale - Math.min(first, cylinder - 0.7 * barrel));
    }

    double frameRear() {
        double last = wheels.trailing() > 0
                ? trailing() + (wheels.trailing() - 1) * bogiePitch / 2 + carryingWheel / 2
                : lastCoupled() + wheel / 2;
        return Math.max(last + 0.2 * scale, fireboxRear() + 1.1 * scale);
    }

    BoilerDesign.MainSizes boiler() {
        boolean wide = hasWideFirebox();
        double bottom = wide && wheels.trailing() > 0
                ? Math.max(1.1 * carryingWheel, wheel / 2 + 0.25 * scale)
                : wheel / 2 + 0.2 * scale;
        return new BoilerDesign.MainSizes(
                barrel,
                barrelLength(),
                fireboxLength(),
                wide ? barrel : Math.min(barrel, 0.92 * track.frameSpacing()),
                Math.min(1.15 * barrel, axisHeight - bottom));
    }
}
