package org.staybolt.templates.internal;

import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.staybolt.api.Template;
import org.staybolt.model.Machine;
import org.staybolt.units.Measure;

/** Makes a carrying wheelset. Its loads come from a vehicle, so alone it is one of the two under a wagon. */
@Component(service = Template.class)
public final class WheelsetTemplate extends SizedTemplate {
    public WheelsetTemplate() {
        super(
                "wheelset",
                "Wheelset",
                "A carrying wheelset with its spring, journal and axle. As a machine of its own, two of them carry a frame.",
                GAUGE,
                new Template.Setting("wheelDiameter", "Wheel diameter", "1 m", "If omitted, it is 0.7 of the gauge."),
                new Template.Setting(
                        "load",
                        "Axle load",
                        "10 t",
                        "The load on the rails that it is sized for. If omitted, it is usual for the gauge."));
    }

    @Override
    public String part() {
        return "vehicle.wheelset";
    }

    @Override
    public List<String> leftOpen() {
        return List.of("position");
    }

    static void requireFitting(SettingsReader settings, SettingValue wheel, SettingValue gauge) throws Refusal {
        settings.within(
                wheel,
                0.35 * gauge.value(),
                2.1 * gauge.value(),
                Measure.LENGTH,
                "wheels are from 0.35 to 2.1 times their gauge");
    }

    @Override
    Machine machine(Map<String, String> given) throws Refusal {
        SettingsReader settings = new SettingsReader(given, "wheelDiameter", "gauge");
        SettingValue gauge = settings.gauge();
        GaugeProportions track = new GaugeProportions(gauge.value());
        SettingValue wheel = settings.length("wheelDiameter", 0.7 * gauge.value());
        requireFitting(settings, wheel, gauge);
        SettingValue load = settings.weight("load", 0.75 * track.usualAxleMass());
        double usual = track.usualAxleMass() * SettingsReader.GRAVITY;
        settings.within(
                load, 0.05 * usual, 3 * usual, Measure.FORCE, "the proportions are those of axles on this gauge");
        double unit = wheel.value();
        return new SizingLoop(settings.sizes, load).sized((machine, loop) -> {
            WheelsetDesign design = new WheelsetDesign(loop, track, load.value());
            ElementWriter vehicle = machine.set("name", "Wheelsets for " + gauge.text() + " gauge")
                    .set("notes", NOTES)
                    .parameter("axleLoad", load.text(), load.note())
                    .part("locomotive:Locomotive", "vehicle")
                    .set("notes", SettingValue.notes(gauge))
                    .set("centreOfGravity", "rear.position / 2")
                    .set("centreHeight", unit / 2 + 0.6 * gauge.value());
            design.describe(vehicle, gauge);
            ElementWriter frame = vehicle.part("locomotive:Frame", "frame")
                    .set("material", "structural-steel")
                    .set("front", -unit)
                    .set("length", "rear.position - 2 * front")
                    .rectangle(loop.size("frame", 0.025 * unit), 0.25 * unit * Math.sqrt(loop.growth("frame")))
                    .sizedBy("frame");
            for (String name : List.of("wheelset", "rear")) {
                design.write(vehicle, name, "carrying", unit, 1, 0.9 * unit)
                        .set(
                                "notes",
                                SettingValue.notes(wheel) + " It is sized for an axle load of " + load.text()
                                        + ", and is checked under the load that its vehicle gives it.")
                        .set("material", "axle-steel")
                        .set("position", name.equals("rear") ? 2.5 * unit : 0)
                        .set("wheelDiameter", wheel.text());
                frame.child("members:Support")
                        .set("name", name + "Bearer")
                        .set("at", name.equals("rear") ? "frame.length + front / 2" : "-front / 2")
                        .set("kind", "pin");
            }
            vehicle.set("sprungWeight", design.lessUnsprung("2 * axleLoad", vehicle));
        });
    }
}
