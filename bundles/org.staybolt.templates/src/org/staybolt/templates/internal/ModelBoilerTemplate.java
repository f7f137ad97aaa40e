package org.staybolt.templates.internal;

import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.staybolt.api.Template;
import org.staybolt.model.Machine;
import org.staybolt.units.Measure;

/** Makes a model engineer's boiler of copper, with no engine round it. */
@Component(service = Template.class)
public final class ModelBoilerTemplate extends SizedTemplate {
    public ModelBoilerTemplate() {
        super(
                "model-boiler",
                "Copper model boiler",
                "A brazed copper boiler with crown girders, sized to pass theory and the model boiler rules.",
                new Template.Setting(
                        "diameter",
                        "Barrel diameter",
                        "5 in",
                        "The outside diameter of the tube. If omitted, it is 125 mm."),
                new Template.Setting("length", "Barrel length", "12 in", BoilerTemplate.LENGTH.help()),
                new Template.Setting("pressure", "Boiler pressure", "90 psi", "If omitted, it is about 90 psi."));
    }

    @Override
    public String part() {
        return "boiler";
    }

    @Override
    Machine machine(Map<String, String> given) throws Refusal {
        SettingsReader settings = new SettingsReader(given, "diameter", "length");
        SettingValue diameter = settings.length("diameter", 0.125);
        settings.within(diameter, 0.06, 0.3, Measure.LENGTH, "the proportions are those of brazed model boilers");
        return BoilerTemplate.sized(settings, diameter, settings.pressure(90 * SettingsReader.PSI), true);
    }
}
