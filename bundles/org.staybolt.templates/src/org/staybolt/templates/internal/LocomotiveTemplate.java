package org.staybolt.templates.internal;

import java.util.Locale;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.staybolt.api.Template;
import org.staybolt.model.Machine;
import org.staybolt.units.Measure;

/** Makes a whole engine from its wheel arrangement and four figures. */
@Component(service = Template.class)
public final class LocomotiveTemplate extends SizedTemplate {
    /** An axle may bear at most this many times the usual load of its gauge. */
    private static final double HEAVIEST = 3;

    /** An axle must bear at least this share of that load. */
    private static final double LIGHTEST = 0.2;

    /** A model of a narrow-gauge engine is far heavier for its gauge than one of a main-line engine. */
    private static final double HEAVIEST_MODEL = 6;

    public LocomotiveTemplate() {
        super(
                "locomotive",
                "Locomotive",
                "A whole engine in usual proportions, sized to pass: boiler, frames, wheelsets, springs, rods and load cases.",
                new Template.Setting(
                        "wheels",
                        "Wheels",
                        "0-6-0",
                        "In Whyte's notation, with T for side tanks. If omitted, it is an 0-6-0."),
                GAUGE,
                new Template.Setting(
                        "wheelDiameter",
                        "Driving wheels",
                        "4 ft",
                        "Their diameter. If omitted, it is usual for the gauge and the wheels."),
                new Template.Setting(
                        "pressure", "Boiler pressure", "160 psi", "If omitted, it is usual for the gauge."),
                new Template.Setting(
                        "weight",
                        "Weight",
                        "38 t",
                        "In working order, with no tender. If omitted, it is usual for the gauge and the wheels."),
                new Template.Setting(
                        "cylinders",
                        "Cylinders",
                        "outside",
                        "Either outside, or inside on a crank axle. If omitted, they are outside."));
    }

    @Override
    Machine machine(Map<String, String> given) throws Refusal {
        SettingsReader settings = new SettingsReader(given, "wheelDiameter", "gauge");
        WheelArrangement wheels = WheelArrangement.parse(settings.text("wheels", "0-6-0"));
        SettingValue gauge = settings.gauge();
        GaugeProportions track = new GaugeProportions(gauge.value());
        SettingValue wheel = settings.length("wheelDiameter", wheels.usualWheel() * Math.min(gauge.value(), 1.5));
        WheelsetTemplate.requireFitting(settings, wheel, gauge);
        SettingValue pressure =
                settings.pressure((track.isModel() ? 90 : gauge.value() < 0.5 ? 125 : 175) * SettingsReader.PSI);
        BoilerDesign.requirePossible(settings, pressure, track.isModel());
        double usual = track.usualAxleMass() * wheels.shares();
        SettingValue weight =
                settings.weight("weight", usual * (1 + 0.1 * Math.min(3, wheels.leading() + wheels.trailing())));
        settings.within(
                weight,
                0,
                (track.isModel() ? HEAVIEST_MODEL : HEAVIEST) * usual * SettingsReader.GRAVITY,
                Measure.FORCE,
                "no track of this gauge bears such axles");
        settings.within(
                weight,
                LIGHTEST * usual * SettingsReader.GRAVITY,
                Double.MAX_VALUE,
                Measure.FORCE,
                "the parts of such an engine weigh more");
        EngineProportions sizes = new EngineProportions(
                wheels,
                hasInsideCylinders(settings),
                track,
                wheel.value(),
                pressure.value(),
                weight.value(),
                settings.sizes);
        if (sizes.bore > 1.6 * sizes.stroke) {
            throw (pressure.typed() && pressure.value() < 100 * SettingsReader.PSI ? pressure : weight)
                    .refusal("to use this weight at this pressure, two cylinders would need a bore of "
                            + settings.sizes.text(sizes.bore) + ", which is out of all proportion to their stroke of "
                            + settings.sizes.text(sizes.stroke));
        }
        return new SizingLoop(settings.sizes, weight)
                .sized(new EngineDesign(settings, sizes, gauge, wheel, pressure, weight));
    }

    private static boolean hasInsideCylinders(SettingsReader settings) throws Refusal {
        return switch (settings.text("cylinders", "outside").toLowerCase(Locale.ROOT)) {
            case "inside" -> true;
            case "outside" -> false;
            default -> throw new Refusal("cylinders", "it must be outside or inside");
        };
    }
}
