package umbra.orbits;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import umbra.engine.geodesic.Ending;
import umbra.engine.geodesic.Geodesic;
import umbra.engine.geodesic.integration.Method;
import umbra.engine.orbit.Frequencies;
import umbra.engine.spacetime.Units;
import umbra.web.validation.Field;

record OrbitResult(
        @Field(description = "One for each start and method, by start.")
        List<OrbitRun> runs) {

    record OrbitRun(
            @Field(description = "The start's index, from 0.", unit = Field.DIMENSIONLESS, example = "0")
            int start,

            @Field(description = "The method.", example = "carter")
            Method method,

            @Field(
                    description = "How long the method took, without the writing of files.",
                    unit = "s",
                    example = "0.002")
            double seconds,

            @Field(description = "How many steps it took.", unit = "steps", example = "552")
            long steps,

            @Field(
                    description = "Why the run ended. `diverged` means that the method lost the orbit.",
                    example = "completed")
            Ending end,

            @Field(description = "The constants of motion at the start.")
            OrbitConstants constants,

            @Field(
                    description = "The largest |2H − μ| at the method's own steps.",
                    unit = Field.DIMENSIONLESS,
                    example = "6e-14")
            double hamiltonianDrift,

            @Field(
                    description = "The largest |C − C₀| at the method's own steps.",
                    unit = Field.DIMENSIONLESS,
                    example = "2e-12")
            double carterDrift,

            @Field(description = "For a bound orbit.") @Nullable
            OrbitFrequencies frequencies,

            @Field(
                    description =
                            "For a path from infinity to infinity with Λ = 0: its whole bend, whatever the duration and the method. It is negative where the path is pushed away.",
                    unit = "radians",
                    example = "0.5904")
            @Nullable
            Double deflection) {}

    @Field(description = "Per unit mass for a massive particle, with G = c = M = 1 in any units.")
    record OrbitConstants(
            @Field(description = "E.", unit = Field.DIMENSIONLESS, example = "0.9336")
            double energy,

            @Field(description = "L, about the spin axis.", unit = Field.DIMENSIONLESS, example = "1.942")
            double angularMomentum,

            @Field(
                    description = "Carter's C, which is 0 in the equator.",
                    unit = Field.DIMENSIONLESS,
                    example = "4.486")
            double carter) {

        static OrbitConstants of(Geodesic geodesic) {
            // Adding zero turns -0 into 0.
            return new OrbitConstants(geodesic.energy(), geodesic.angularMomentum() + 0.0, geodesic.carter() + 0.0);
        }
    }

    @Field(
            description =
                    "Mean angular rates in coordinate time, by quadrature. Circular and equatorial orbits give those of"
                            + " small oscillations, and none where they are unstable.")
    record OrbitFrequencies(
            @Field(description = "Of the swing in r.", unit = RATE, example = "0.0237") @Nullable
            Double r,

            @Field(description = "Of the swing in θ.", unit = RATE, example = "0.0407") @Nullable
            Double theta,

            @Field(description = "Of φ, with its sign.", unit = RATE, example = "0.0459") @Nullable
            Double phi) {

        static final String RATE = "radians per M, or per s";

        static OrbitFrequencies of(Frequencies frequencies, Units units) {
            return new OrbitFrequencies(
                    converted(frequencies.r(), units),
                    converted(frequencies.theta(), units),
                    frequencies.phi() / units.time());
        }

        private static @Nullable Double converted(OptionalDouble rate, Units units) {
            return rate.isPresent() ? rate.getAsDouble() / units.time() : null;
        }
    }
}
