package umbra.sweeps;

import java.util.List;
import umbra.web.validation.Field;

@Field(description = "What a sweep came to.")
record SweepResult(
        @Field(description = "The rows of sweep.csv.", unit = "points", min = 1, example = "200")
        int points,

        @Field(
                description = "How many of them have an error in place of numbers.",
                unit = "points",
                min = 0,
                example = "0")
        int refused,

        @Field(
                description = "The columns of sweep.csv.",
                example = "[\"blackHole.spin\", \"spacetime.isco\", \"error\"]")
        List<String> columns,

        @Field(description = "The time that it took, by the clock.", unit = "s", min = 0, example = "0.6")
        double seconds) {}
