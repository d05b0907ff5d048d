package umbra.orbits;

import java.util.List;
import org.jspecify.annotations.Nullable;
import umbra.engine.geodesic.integration.Method;
import umbra.engine.geodesic.integration.Solver;
import umbra.spacetimes.BlackHole;
import umbra.spacetimes.UnitSystem;
import umbra.starts.OrbitStart;
import umbra.web.validation.Field;

@Field(description = "The paths of particles or light, by one method or by several.", example = """
    {"blackHole": {"spin": 0.9}, "start": {"elements": {"periapsis": 5, "apoapsis": 15, "inclination": 40}}}\
    """)
record OrbitRequest(
        @Field(
                description = "The units of lengths, times and rates, here and in the results. Default: geometric.",
                example = "geometric")
        @Nullable
        UnitSystem units,

        @Field(description = "The black hole.") @Nullable BlackHole blackHole,
        @Field(description = "What moves.") @Nullable OrbitParticle particle,

        @Field(description = "Where and how it starts. Give this or starts.") @Nullable
        OrbitStart start,

        @Field(description = "Several starts, each followed by each method.", minItems = 1, maxItems = 1000) @Nullable
        List<OrbitStart> starts,

        @Field(
                description =
                        "The affine length, which is proper time for a massive particle. Default: enough for a few"
                                + " turns, or to pass the hole.",
                unit = "M, or s",
                above = 0,
                example = "757")
        @Nullable
        Double duration,

        @Field(
                description = "The rows of each run, with both ends. Default: 1001.",
                unit = "rows",
                min = 2,
                example = "1001")
        @Nullable
        Long points,

        @Field(
                description = "How to follow it. `all` is each method that fits a start. Default: carter.",
                minItems = 1,
                maxItems = 20,
                example = "[\"carter\"]",
                oneOf = {Method.class, All.class})
        @Nullable
        List<String> methods,

        @Field(
                description = "What steps carter, hamilton, euler-lagrange and polar. Default: dop853.",
                example = "dop853")
        @Nullable
        Solver solver,

        @Field(
                description = "The relative error that an adaptive solver may make in one step. Default: 1e-12.",
                unit = Field.DIMENSIONLESS,
                min = 1e-16,
                max = 0.1,
                example = "1e-12")
        @Nullable
        Double tolerance,

        @Field(
                description =
                        "How many steps the fixed-step schemes and rk4 take. Default: about 1,000 a turn, from 10,000"
                                + " to a million.",
                unit = "steps",
                min = 1,
                example = "10000")
        @Nullable
        Long steps,

        @Field(
                description =
                        "Where the rows lie: at `equal` steps of the affine parameter, or `adaptive`, thickest where the path bends and none after its end. Default: equal.",
                example = "adaptive")
        @Nullable
        Spacing spacing,

        @Field(
                description =
                        "Adds the columns pt, pr, ptheta and pphi: the canonical momenta, with G = c = M = 1 in any units. Default: false.",
                example = "true")
        @Nullable
        Boolean momenta,

        @Field(description = "What the plots show.") @Nullable
        PlotRequest plot) {

    enum Spacing {
        EQUAL,
        ADAPTIVE
    }

    /** Each method that fits a start. */
    enum All {
        ALL
    }
}
