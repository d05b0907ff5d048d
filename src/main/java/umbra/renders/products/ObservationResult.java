package umbra.renders.products;

import org.jspecify.annotations.Nullable;
import umbra.engine.sampling.RenderStats;
import umbra.engine.stokes.Stokes;
import umbra.web.validation.Field;

@Field(description = "What a telescope measures of the whole picture, before any beam.")
public record ObservationResult(
        @Field(description = "The sum of stokesI.", unit = "Jy", min = 0, example = "2.4")
        double flux,

        @Field(
                description = "√(Q² + U²)/I. It is 0 without polarization, as are the next two.",
                unit = Field.DIMENSIONLESS,
                min = 0,
                example = "0.03")
        double linearPolarization,

        @Field(
                description = "The position angle of the electric vector, east of north.",
                unit = "degrees",
                min = -90,
                max = 90,
                example = "84.2")
        double evpa,

        @Field(description = "V/I.", unit = Field.DIMENSIONLESS, example = "-0.01")
        double circularPolarization) {

    /** Null without an observation. */
    public static @Nullable ObservationResult of(RenderStats stats) {
        RenderStats.Observed observed = stats.observed();
        if (observed == null) {
            return null;
        }
        Stokes total = observed.sharp().total();
        return new ObservationResult(
                total.i(), total.linearPolarization(), Math.toDegrees(total.evpa()), total.circularPolarization());
    }
}
