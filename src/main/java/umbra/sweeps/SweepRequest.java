package umbra.sweeps;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import umbra.renders.RenderNumbers;
import umbra.renders.request.RenderRequest;
import umbra.web.validation.Field;

@Field(description = "A grid of scenes, each of which becomes a row of sweep.csv.", example = """
    {"render": {"products": {"shadow": {}}}, "grid": {"blackHole.spin": [0, 0.5, 0.9], "camera.inclination": [17, 60]}}\
    """)
record SweepRequest(
        @Field(description = "What the scenes have in common.") @Nullable
        RenderRequest render,

        @Field(
                description =
                        "The values of each number that varies, by its dotted path in a render. There is a point for each combination, and the last name changes fastest.",
                unit = "that of the field",
                min = Double.NEGATIVE_INFINITY,
                minItems = 1,
                example = "{\"blackHole.spin\": [0, 0.5], \"camera.inclination\": [17, 60]}")
        Map<String, List<Double>> grid,

        @Field(
                description =
                        "Adds sheet.png: the pictures side by side with labels, each by default 320 x 180. Default false.",
                example = "true")
        @Nullable
        Boolean sheet,

        @Field(
                description =
                        "Traces each point's pixels for the columns `fates.*`, even where nothing else needs them. Default false.",
                example = "true")
        @Nullable
        Boolean fates) {

    RenderRequest scene() {
        return requireNonNullElse(render, RenderRequest.EMPTY);
    }

    RenderNumbers.Wanted wanted() {
        return new RenderNumbers.Wanted(Boolean.TRUE.equals(sheet), Boolean.TRUE.equals(fates));
    }
}
