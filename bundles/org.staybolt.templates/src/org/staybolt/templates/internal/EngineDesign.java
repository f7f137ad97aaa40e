package org.staybolt.templates.internal;

import java.util.List;
import org.staybolt.api.Template;
import org.staybolt.units.Measure;
import org.staybolt.units.quantity.Numbers;

/** Writes a whole locomotive with its load cases. */
final class EngineDesign implements Draft.Design {
    private static final List<String> ORDINALS =
            List.of("first", "second", "third", "fourth", "fifth", "sixth", "seventh");

    private final Proportions sizes;
    private final Arrangement wheels;
    private final Given gauge;
    private final Given wheel;
    private final Given pressure;
    private final Given weight;

    EngineDesign(Proportions sizes, Given gauge, Given wheel, Given pressure, Given weight) {
        this.sizes = sizes;
        this.gauge = gauge;
        this.wheel = wheel;
        this.pressure = pressure;
        this.weight = weight;
        wheels = sizes.wheels;
    }

    @Override
    public void write(Piece machine, Draft draft) throws Template.Refusal {
        machine.set("name", wheels + " for " + gauge.text() + " gauge")
                .set("notes", SizedTemplate.NOTES)
                .parameter("steam", pressure.text(), pressure.note())
                .parameter("wheel", wheel.text(), wheel.note())
                .parameter(
                        "workingWeight",
                        weight.text(),
                        weight.note() + " The engine in working order, with no tender.");
        WheelsetDesign wheelsets = new WheelsetDesign(draft, sizes.track, sizes.axleLoad);
        MotionDesign motion = new MotionDesign(draft, sizes);
        Piece engine = machine.part("locomotive:Locomotive", "engine")
                .set("notes", Given.notes(gauge))
                .set("centreOfGravity", centre(draft))
                .set("speed", speed(draft, 0.5))
                .set("centreHeight", sizes.axisHeight - 0.3 * sizes.barrel)
                .set("cylinderSpacing", motion.cylinderSpacing())
                .parameter("pitch", sizes.pitch, "the distance from one coupled axle to the next")
                .parameter(
                        "cylinderBore",
                        sizes.bore,
                        "the coupled wheels bear about " + sizes.adhesion() + " times the tractive effort")
                .parameter("pistonStroke", sizes.stroke, "a usual share of the wheel");
        wheelsets.describe(engine, gauge);
        Piece boiler = new BoilerDesign(draft, sizes.boiler(), sizes.track.isModel())
                .write(engine, "steam")
                .set("front", sizes.boilerFront())
                .set("axisHeight", sizes.axisHeight);
        Piece frame = frame(engine, draft);
        motion.cylinders(engine);
        carrying(engine, frame, draft, wheelsets, "leading", wheels.leading(), sizes.leading());
        for (int i = 0; i < wheels.coupled(); i++) {
            Piece coupled = wheelsets
                    .write(
                            engine,
                            ORDINALS.get(i),
                            i == wheels.main() ? "main" : "coupled",
                            sizes.wheel,
                            1,
                            springLength())
                    .set("position", i == 0 ? draft.sizes.text(0) : i == 1 ? "pitch" : i + " * pitch")
                    .set("wheelDiameter", "wheel")
                    .set("driven", "true");
            motion.equip(coupled, i);
            load(frame, ORDINALS.get(i), "springLoad");
        }
        carrying(engine, frame, draft, wheelsets, "trailing", wheels.trailing(), sizes.trailing());
        engine.set("sprungWeight", wheelsets.lessUnsprung("workingWeight", engine));
        if (wheels.tank()) {
            tanks(engine, draft);
        }
        cases(machine, draft, boiler);
    }

    private String centre(Draft draft) {
        return wheels.points() == wheels.coupled()
                ? Numbers.round((wheels.coupled() - 1) / 2.0, 2) + " * pitch"
                : draft.sizes.text(sizes.centre());
    }

    /** At the top speed the wheels turn four times a second, and a small engine's more often. */
    private String speed(Draft draft, double share) {
        double turns = 4 * Math.pow(Math.min(1, sizes.scale), -0.2);
        double speed = share * turns * Math.PI * sizes.wheel;
        return draft.sizes == TradeSizes.INCH
                ? draft.sizes.text(speed, Measure.SPEED)
                : Math.round(Math.max(1, 3.6 * speed)) + " km/h";
    }

    private double springLength() {
        return Math.min(0.7 * sizes.wheel, 0.9 * sizes.scale);
    }

    private Piece frame(Piece engine, Draft draft) {
        Piece frame = engine.part("locomotive:Frame", "frame")
                .set("notes", "Assumed. It stands for both.")
                .set("material", "structural-steel")
                .set("front", sizes.frameFront())
                .set("length", sizes.frameRear() - sizes.frameFront())
                .set("bracedEvery", sizes.scale)
                .rectangle(
                        draft.size("frame", 0.025 * sizes.scale), 0.4 * sizes.scale * Math.sqrt(draft.growth("frame")))
                .sizedBy("frame");
        support(frame, "smokebox", sizes.cylinder);
        support(frame, "waist", (sizes.cylinder + sizes.fireboxRear()) / 2);
        support(frame, "firebox", sizes.fireboxRear());
        return frame;
    }

    private void support(Piece frame, String name, double position) {
        frame.child("members:Support")
                .set("name", name)
                .set("at", position - sizes.frameFront())
                .set("kind", "pin");
    }

    static void load(Piece frame, String part, String force) {
        frame.child("members:PointLoad")
                .set("name", part + "Load")
                .set("at", part + ".position - front")
                .set("force", "-" + part + "." + force);
    }

    /** One carrying axle is in the main frames, and more are in a bogie. */
    private void carrying(
            Piece engine, Piece frame, Draft draft, WheelsetDesign wheelsets, String name, int axles, double position)
            throws Template.Refusal {
        if (axles == 1) {
            carrier(engine, wheelsets, name).set("position", position);
            load(frame, name, "springLoad");
        } else if (axles > 1) {
            Piece bogie = engine.part("locomotive:Bogie", name)
                    .set("position", position)
                    .parameter("axlePitch", sizes.bogiePitch, "the distance between its axles");
            double half = (axles - 1) / 2.0;
            Piece plate = bogie.part("locomotive:Frame", "frame")
                    .set("material", "structural-steel")
                    .set("front", name + ".position - length / 2")
                    .set("length", (axles - 1) * sizes.bogiePitch + 0.8 * sizes.carryingWheel)
                    .rectangle(
                            draft.size("bogie", 0.025 * sizes.scale),
                            0.2 * sizes.scale * Math.sqrt(draft.growth("bogie")))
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
                load(plate, axle, "springLoad");
            }
            load(frame, name, "pivotLoad / 2");
        }
    }

    private Piece carrier(Piece around, WheelsetDesign wheelsets, String name) throws Template.Refusal {
        return wheelsets
                .write(around, name, "carrying", sizes.carryingWheel, Arrangement.CARRYING, springLength())
                .set("wheelDiameter", sizes.carryingWheel);
    }

    private void tanks(Piece engine, Draft draft) {
        double length = 0.75 * sizes.barrelLength();
        engine.part("sb:Mass", "tanks")
                .set("notes", "Assumed. One of two, with its water. The engine's weight includes them.")
                .set("mass", draft.sizes.text(1100 * length * 0.2 * sizes.barrel * sizes.barrel, Measure.MASS))
                .set("length", length)
                .set("width", 0.3 * sizes.barrel)
                .set("height", 0.67 * sizes.barrel)
                .set("x", sizes.boilerFront() + sizes.barrelLength() - 0.4 * length)
                .set("y", -0.68 * sizes.barrel)
                .set("z", sizes.axisHeight - 0.1 * sizes.barrel)
                .set("paired", "true");
    }

    private void cases(Piece machine, Draft draft, Piece boiler) {
        String atRest = draft.sizes == TradeSizes.INCH ? "0 mph" : "0 km/h";
        loadCase(machine, "starting", "Full steam at rest, with the boiler filled to the top of the glass.")
                .change("engine.speed", atRest)
                .change("engine.sprungWeight", "1.02 * engine.sprungWeight");
        loadCase(machine, "top speed", "Assumed: the speed, and the steam throttled to half.")
                .change("engine.speed", speed(draft, 1))
                .change("engine.cylinders.left.pressure", "steam / 2");
        // With a spring gone at either end, or on two axles, the body would come down on its axleboxes.
        if (wheels.points() > 2) {
            loadCase(machine, "broken spring", "A spring has broken, and the engine goes on slowly.")
                    .change("engine." + ORDINALS.get(wheels.leading() > 0 ? 0 : 1) + ".brokenSpring", "true")
                    .change("engine.speed", speed(draft, 0.25));
        }
        BoilerDesign.test(machine, boiler, sizes.track.isModel()).change("engine.speed", atRest);
    }

    private static Piece loadCase(Piece machine, String name, String notes) {
        return machine.child("sb:LoadCase").set("name", name).set("notes", notes);
    }
}
