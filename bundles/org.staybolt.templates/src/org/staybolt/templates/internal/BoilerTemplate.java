package org.staybolt.templates.internal;

import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.staybolt.api.Template;
import org.staybolt.model.Machine;
import org.staybolt.units.Measure;

/** Makes a locomotive boiler of steel, with no engine round it. */
@Component(service = Template.class)
public final class BoilerTemplate extends SizedTemplate {
    static final Template.Setting LENGTH =
            new Template.Setting("length", "Barrel length", "3 m", "If omitted, it is two and a half diameters.");

    public BoilerTemplate() {
        super(
                "boiler",
                "Locomotive boiler",
                "A riveted steel boiler with its dome, tubes, stayed firebox and safety valves, sized to pass.",
                new Template.Setting(
                        "diameter", "Barrel diameter", "1250 mm", "The inside diameter. If omitted, it is 1250 mm."),
                LENGTH,
                new Template.Setting("pressure", "Boiler pressure", "12 bar", "If omitted, it is 12 bar."));
    }

    @Override
    public String part() {
        return "boiler";
    }

    @Override
    Machine machine(Map<String, String> given) throws Refusal {
        SettingsReader settings = new SettingsReader(given, "diameter", "length");
        SettingValue diameter = settings.length("diameter", 1.25);
        settings.within(diameter, 0.15, 2.8, Measure.LENGTH, "the proportions are those of steel locomotive boilers");
        return sized(settings, diameter, settings.pressure(12e5), false);
    }

    static Machine sized(SettingsReader settings, SettingValue diameter, SettingValue pressure, boolean copper)
            throws Refusal {
        double barrel = diameter.value();
        SettingValue length = settings.length("length", 2.5 * barrel);
        settings.within(length, 1.2 * barrel, 7 * barrel, Measure.LENGTH, "a barrel is from 1.2 to 7 diameters long");
        BoilerDesign.requirePossible(settings, pressure, copper);
        BoilerDesign.MainSizes shape =
                new BoilerDesign.MainSizes(barrel, length.value(), 1.25 * barrel, 0.85 * barrel, barrel);
        return new SizingLoop(settings.sizes, pressure).sized((machine, loop) -> {
            ElementWriter boiler = new BoilerDesign(loop, shape, copper).write(machine, pressure.text());
            boiler.inner("barrel")
                    .set("diameter", diameter.text() + (copper ? " - 2 * thickness" : ""))
                    .set("length", length.text())
                    .set("notes", SettingValue.notes(diameter, length));
            boiler.set("notes", SettingValue.notes(pressure));
            machine.set("name", (copper ? "Copper boiler" : "Locomotive boiler") + " of " + diameter.text())
                    .set("notes", NOTES);
            BoilerDesign.test(machine, boiler, copper);
        });
    }
}
