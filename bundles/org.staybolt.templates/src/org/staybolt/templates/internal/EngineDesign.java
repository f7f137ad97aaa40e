package org.staybolt.templates.internal;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.staybolt.api.Template;
import org.staybolt.units.Measure;

/** Writes a whole locomotive with its load cases. */
final class EngineDesign implements SizingLoop.MachineDesign {
    private static final List<String> ORDINALS =
            List.of("first", "second", "third", "fourth", "fifth", "sixth", "seventh");

    /** At least this share of the weight is left for the cab, the smokebox, the valve gear and the fittings. */
    private static final double LEAST_FITTINGS = 0.03;

    private final SettingsReader settings;
    private final EngineProportions sizes;
    private final WheelArrangement wheels;
    private final SettingValue gauge;
    private final SettingValue wheel;
    private final SettingValue pressure;
    private final SettingValue weight;

    EngineDesign(
            SettingsReader settings,
            EngineProportions sizes,
            SettingValue gauge,
            SettingValue wheel,
            SettingValue pressure,
            SettingValue weight) {
        this.settings = settings;
        this.sizes = sizes;
        this.gauge = gauge;
        this.wheel = wheel;
        this.pressure = pressure;
        this.weight = weight;
        wheels = sizes.wheels;
    }

    @Override
    public void write(ElementWriter machine, SizingLoop loop) throws Template.Refusal {
        machine.set("name", wheels + " for " + gauge.text() + " gauge")
                .set("notes", SizedTemplate.NOTES)
                .parameter("steam", pressure.text(), pressure.note())
                .parameter("wheel", wheel.text(), wheel.note());
        WheelsetDesign wheelsets = new WheelsetDesign(loop, sizes.track, sizes.axleLoad);
        MotionDesign motion = new MotionDesign(loop, sizes);
        ElementWriter engine = machine.part("locomotive:Locomotive", "engine")
                .set("notes", SettingValue.notes(gauge))
                .set("speed", speed(loop, 0.5))
                .set("cylinderSpacing", motion.cylinderSpacing(wheelsets))
                .parameter("pitch", sizes.pitch, "the distance from one coupled axle to the next")
                .parameter(
                        "cylinderBore",
                        sizes.bore,
                        "the coupled wheels bear " + (sizes.insideCylinders ? "at least " : "about ") + sizes.adhesion()
                                + " times the tractive effort")
                .parameter("pistonStroke", sizes.stroke, "a usual share of the wheel");
        wheelsets.describe(engine, gauge);
        ElementWriter boiler = new BoilerDesign(loop, sizes.boiler(), sizes.track.isModel())
                .write(engine, "steam")
                .set("front", sizes.boilerFront())
                .set("axisHeight", sizes.axisHeight);
        frame(engine, loop);
        motion.cylinders(engine);
        carrying(engine, loop, wheelsets, "leading", wheels.leading(), sizes.leading());
        for (int i = 0; i < wheels.coupled(); i++) {
            ElementWriter coupled = wheelsets
                    .write(engine, ORDINALS.get(i), kind(i), sizes.wheel, 1, springLength())
                    .set("position", i == 0 ? loop.sizes.text(0) : i == 1 ? "pitch" : i + " * pitch")
                    .set("wheelDiameter", "wheel")
                    .set("driven", "true");
            motion.equip(coupled, i, wheelsets);
        }
        carrying(engine, loop, wheelsets, "trailing", wheels.trailing(), sizes.trailing());
        water(engine);
        if (wheels.tank()) {
            tanks(engine, loop);
        }
        fittings(engine, loop, wheelsets, loop.measure(machine));
        cases(machine, loop, boiler);
    }

    private String kind(int coupled) {
        return coupled != wheels.main() ? "coupled" : sizes.insideCylinders ? WheelsetDesign.CRANKED : "main";
    }

    private static void water(ElementWriter engine) {
        String length = "(boiler.barrel.length + boiler.firebox.outerLength)";
        engine.part("sb:Mass", "water")
                .set("notes", "Assumed: it fills half of the boiler's round.")
                .set("mass", "1000 kg/m3 * pi / 8 * boiler.barrel.diameter^2 * " + length)
                .set("x", "boiler.front + " + length + " / 2")
                .set("z", "boiler.axisHeight");
    }

    /** One mass makes up the engine's weight, and lies where it gives each axle its share. It stays as it is when the parts change. */
    private void fittings(
            ElementWriter engine,
            SizingLoop loop,
            WheelsetDesign wheelsets,
            ToDoubleBiFunction<ElementWriter, String> figure)
            throws Template.Refusal {
        double sprung = figure.applyAsDouble(engine, "sprungWeight");
        double parts = sprung
                + wheelsets.written().stream()
                        .mapToDouble(wheelset -> figure.applyAsDouble(wheelset, "unsprungWeight"))
                        .sum();
        double least = LEAST_FITTINGS * weight.value();
        if (weight.typed() && parts + least > weight.value()) {
            throw weight.refusal(weight.text()
                    + " is too little, since the boiler with its water, the frames and the wheels of such an engine alone weigh "
                    + settings.words(parts, Measure.FORCE));
        }
        double rest = Math.max(weight.value() - parts, weight.typed() ? least : 4 * least);
        double place =
                sizes.centre() + (sizes.centre() - figure.applyAsDouble(engine, "centreOfGravity")) * sprung / rest;
        if (Double.isNaN(place)) {
            // The check of the whole draft names the cause.
            return;
        }
        engine.part("sb:Mass", "fittings")
                .set(
                        "notes",
                        "Assumed: the cab, the smokebox, the valve gear, the coal and all else that has no part here. It brought the engine to "
                                + (parts + rest > 1.001 * weight.value()
                                        ? settings.words(parts + rest, Measure.FORCE)
                                        : weight.text())
                                + " in working order.")
                .set("mass", loop.sizes.text(rest / SettingsReader.GRAVITY, Measure.MASS, 4))
                .set("x", Math.max(sizes.frameFront(), Math.min(sizes.frameRear(), place)))
                .set("z", sizes.axisHeight - 0.18 * sizes.barrel);
    }

    /** At the top speed the wheels turn four times a second, and a small engine's more often. */
    private String speed(SizingLoop loop, double share) {
        double turns = 4 * Math.pow(Math.min(1, sizes.scale), -0.2);
        double speed = share * turns * Math.PI * sizes.wheel;
        return loop.sizes == TradeSizes.INCH
                ? loop.sizes.text(speed, Measure.SPEED)
                : Math.round(Math.max(1, 3.6 * speed)) + " km/h";
    }

    private double springLength() {
        return Math.min(0.7 * sizes.wheel, 0.9 * sizes.scale);
    }

    private void frame(ElementWriter engine, SizingLoop loop) {
        ElementWriter frame = engine.part("locomotive:Frame", "frame")
                .set("notes", "Assumed. It stands for both.")
                .set("material", "structural-steel")
                .set("front", sizes.frameFront())
                .set("length", sizes.frameRear() - sizes.frameFront())
                .set("bracedEvery", sizes.scale)
                .rectangle(loop.size("frame", 0.025 * sizes.scale), 0.4 * sizes.scale * Math.sqrt(loop.growth("frame")))
                .sizedBy("frame");
        support(frame, "smokebox", sizes.cylinder);
        support(frame, "waist", (sizes.cylinder + sizes.fireboxRear()) / 2);
        support(frame, "firebox", sizes.fireboxRear());
    }

    private void support(ElementWriter frame, String name, double position) {
        frame.child("members:Support")
                .set("name", name)
                .set("at", position - sizes.frameFront())
                .set("kind", "pin");
    }

    /** One carrying axle is in the main frames, and more are in a bogie. */
    private void carrying(
            ElementWriter engine, SizingLoop loop, WheelsetDesign wheelsets, String name, int axles, double position)
            throws Template.Refusal {
        if (axles == 1) {
            carrier(engine, wheelsets, name).set("position", position);

        } else if (axles > 1) {
            ElementWriter bogie = engine.part("locomotive:Bogie", name)
                    .set("position", position)
                    .parameter("axlePitch", sizes.bogiePitch, "the distance between its axles");
            double half = (axles - 1) / 2.0;
            ElementWriter plate = bogie.part("locomotive:Frame", "frame")
                    .set("material", "structural-steel")
                    .set("front", name + ".position - length / 2")
                    .set("length", (axles - 1) * sizes.bogiePitch + 0.8 * sizes.carryingWheel)
                    .rectangle(
                            loop.size("bogie", 0.025 * sizes.scale),
                            0.2 * sizes.scale * Math.sqrt(loop.growth("bogie")))
                    .sizedBy("bogie");
            plate.child("members:Support")
                    .set("name", "pivot")
                    .set("at", "frame.length / 2")
                    .set("kind", "fixed");
            for (int i = 0; i < axles; i++) {
                String axle = i == 0 ? "frontAxle" : i == axles - 1 ? "rearAxle" : "middleAxle";
                String offset =
                        i == half ? "" : (i < half ? " - " : " + ") + (axles == 2 ? "axlePitch / 2" : "axlePitch");
                carrier(bogie, wheelsets, axle).set("position", name + ".position" + offset);
            }
        }
    }

    private ElementWriter carrier(ElementWriter around, WheelsetDesign wheelsets, String name) throws Template.Refusal {
        return wheelsets
                .write(around, name, "carrying", sizes.carryingWheel, WheelArrangement.CARRYING, springLength())
                .set("wheelDiameter", sizes.carryingWheel);
    }

    private void tanks(ElementWriter engine, SizingLoop loop) {
        double length = 0.75 * sizes.barrelLength();
        engine.part("sb:Mass", "tanks")
                .set("notes", "Assumed. One of two, with its water. ")
                .set("mass", loop.sizes.text(1100 * length * 0.2 * sizes.barrel * sizes.barrel, Measure.MASS))
                .set("length", length)
                .set("width", 0.3 * sizes.barrel)
                .set("height", 0.67 * sizes.barrel)
                .set("x", sizes.boilerFront() + sizes.barrelLength() - 0.4 * length)
                .set("y", -0.68 * sizes.barrel)
                .set("z", sizes.axisHeight - 0.1 * sizes.barrel)
                .set("paired", "true");
    }

    private void cases(ElementWriter machine, SizingLoop loop, ElementWriter boiler) {
        String atRest = loop.sizes == TradeSizes.INCH ? "0 mph" : "0 km/h";
        loadCase(machine, "starting", "Full steam at rest, with the boiler filled to the top of the glass.")
                .change("engine.speed", atRest)
                .change("engine.water.mass", "1.2 * engine.water.mass");
        loadCase(machine, "top speed", "Assumed: the speed, and the steam throttled to half.")
                .change("engine.speed", speed(loop, 1))
                .change("engine.cylinders.left.pressure", "steam / 2");
        // With a spring gone at either end, or on two axles, the body would come down on its axleboxes.
        if (wheels.points() > 2) {
            loadCase(machine, "broken spring", "A spring has broken, and the engine goes on slowly.")
                    .change("engine." + ORDINALS.get(wheels.leading() > 0 ? 0 : 1) + ".brokenSpring", "true")
                    .change("engine.speed", speed(loop, 0.25));
        }
        BoilerDesign.test(machine, boiler, sizes.track.isModel()).change("engine.speed", atRest);
    }

    private static ElementWriter loadCase(ElementWriter machine, String name, String notes) {
        return machine.child("sb:LoadCase").set("name", name).set("notes", notes);
    }
}
