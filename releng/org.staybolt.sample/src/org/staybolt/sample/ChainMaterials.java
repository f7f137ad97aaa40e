package org.staybolt.sample;

import org.osgi.service.component.annotations.Component;
import org.staybolt.materials.MaterialProvider;
import org.staybolt.materials.MaterialTable;

@Component
public final class ChainMaterials implements MaterialProvider {
    @Override
    public void define(MaterialTable table) {
        String source = "the sample; a made-up figure";
        table.add("sample-chain-iron", "wroughtIron", "Chain iron, for the sample only")
                .figure("tensileStrength", "340 MPa", source)
                .figure("elasticLimit", "200 MPa", source)
                .figure("allowableStress", "tensileStrength / 8", source);
    }
}
