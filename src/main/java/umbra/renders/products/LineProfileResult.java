package umbra.renders.products;

import umbra.engine.products.LineProfile;
import umbra.web.validation.Field;

@Field(description = "Where the line lies in g = ν_camera/ν_emitter.")
public record LineProfileResult(
        @Field(
                description = "Its red edge: the lowest g that arrives.",
                unit = Field.DIMENSIONLESS,
                min = 0,
                example = "0.47")
        double minRedshift,

        @Field(description = "Its blue edge: the highest.", unit = Field.DIMENSIONLESS, min = 0, example = "1.37")
        double maxRedshift,

        @Field(description = "The mean over its photons.", unit = Field.DIMENSIONLESS, min = 0, example = "1.04")
        double meanRedshift) {

    static LineProfileResult of(LineProfile profile) {
        return new LineProfileResult(
                profile.redshifts().min(), profile.redshifts().max(), profile.meanRedshift());
    }
}
