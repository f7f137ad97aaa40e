package org.staybolt.sample;

import org.osgi.service.component.annotations.Component;
import org.staybolt.api.Template;

@Component
public final class HoistTemplate implements Template {
    @Override
    public String id() {
        return "hoist";
    }

    @Override
    public String label() {
        return "Chain hoist";
    }

    @Override
    public String description() {
        return "A chain that lifts half a tonne.";
    }

    @Override
    public String text() {
        return """
                <sb:Machine xmlns:sb="urn:staybolt:machine:1" xmlns:sample="urn:staybolt:sample:1"
                    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" name="Hoist" limits="practice">
                  <part xsi:type="sample:Chain" name="chain" material="sample-chain-iron"
                      load="500 kgf" pinRadius="5 mm" drumRadius="15 cm" friction="0.25"/>
                </sb:Machine>
                """;
    }
}
