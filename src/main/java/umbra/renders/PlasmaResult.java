package umbra.renders;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import umbra.engine.plasma.gas.Gas;
import umbra.web.validation.Field;

@Field(description = "How much gas there is: as it was given, or as it was found for plasma.flux.")
record PlasmaResult(
        @Field(description = "Of a riaf's electrons, at r = 1 M.", unit = "cm⁻³", min = 0, example = "1.2e7") @Nullable
        Double density,

        @Field(
                description = "Of a cloud, at its centre and 230 GHz.",
                unit = "erg s⁻¹ cm⁻³ Hz⁻¹ sr⁻¹",
                min = 0,
                example = "3e-18")
        @Nullable
        Double emissivity) {

    static PlasmaResult of(Gas gas) {
        Map<String, Double> amount = Map.of(gas.amount().name(), gas.amount().value());
        return new PlasmaResult(amount.get("density"), amount.get("emissivity"));
    }
}
