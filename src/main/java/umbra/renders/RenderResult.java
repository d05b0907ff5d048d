package umbra.renders;

import java.util.LinkedHashMap;
import java.util.Map;
import umbra.engine.render.Scene;
import umbra.engine.render.Tally;
import umbra.engine.trace.Kernel;
import umbra.spacetimes.SpacetimeFacts;
import umbra.web.Field;
import umbra.web.Words;

@Field(description = "What a render came to.")
record RenderResult(
        @Field(description = "The rays that made the pixels.", unit = "rays", min = 0, example = "1307616")
        long rays,

        @Field(
                description =
                        "How many pixels' central rays ended as horizon, disk, sky, singularity, trapped or unresolved.",
                unit = "pixels",
                min = 0,
                example = "{\"horizon\": 32636, \"disk\": 235876, \"sky\": 653088}")
        Map<String, Long> fates,

        @Field(description = "The time that it took, by the clock.", unit = "s", min = 0, example = "0.4")
        double seconds,

        @Field(
                description =
                        "Which twin of the tracer ran. Java needs --add-modules=jdk.incubator.vector for the faster.",
                example = "vector")
        Kernel kernel,

        @Field(description = "The spacetime.") SpacetimeFacts spacetime,

        @Field(description = "The size of a pixel at the picture's centre.")
        PixelSize pixelSize) {

    record PixelSize(
            @Field(description = "As an angle at the camera.", unit = "degrees", min = 0, example = "0.037")
            double degrees,

            @Field(
                    description = "That angle times the camera's distance.",
                    unit = SpacetimeFacts.LENGTH,
                    min = 0,
                    example = "0.039")
            double length) {}

    static RenderResult of(RenderPlan plan, Tally tally, Kernel kernel, double seconds) {
        Scene scene = plan.scene();
        double angle = scene.camera().pixelAngle(scene.film().width());
        double length =
                angle * scene.camera().distance() * plan.outputs().units().length();
        Map<String, Long> fates = new LinkedHashMap<>();
        tally.fates().forEach((fate, pixels) -> fates.put(Words.of(fate), pixels));
        return new RenderResult(
                tally.rays(), fates, seconds, kernel, plan.spacetime(), new PixelSize(Math.toDegrees(angle), length));
    }
}
