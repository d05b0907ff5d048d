package umbra.renders;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import umbra.engine.camera.Camera;
import umbra.engine.camera.Projection;
import umbra.engine.flux.FluxMatchedPlasma;
import umbra.engine.plasma.PlasmaSource;
import umbra.engine.sampling.RenderStats;
import umbra.engine.scene.Scene;
import umbra.engine.stokes.Observation;
import umbra.engine.trace.Fate;
import umbra.engine.trace.mino.Kernel;
import umbra.renders.products.LineProfileResult;
import umbra.renders.products.ObservationResult;
import umbra.renders.products.ShadowResult;
import umbra.renders.request.ObservationResolver;
import umbra.renders.request.RenderPlan;
import umbra.renders.request.camera.CameraPlace;
import umbra.spacetimes.SpacetimeFacts;
import umbra.web.validation.Field;
import umbra.web.validation.Words;

@Field(description = "What a render came to.")
record RenderResult(
        @Field(description = "The rays that made the pixels.", unit = "rays", min = 0, example = "1307616")
        long rays,

        @Field(
                description = "How many pixels' central rays ended as horizon, disk, sky, singularity, trapped or"
                        + " unresolved. A fisheye has pixels outside as well.",
                unit = "pixels",
                min = 0,
                example = "{\"horizon\": 32636, \"disk\": 235876, \"sky\": 653088}")
        Map<String, Long> fates,

        @Field(description = "The time that it took, by the clock.", unit = "s", min = 0, example = "0.4")
        double seconds,

        @Field(
                description =
                        "Which kernel ran. Java needs --add-modules=jdk.incubator.vector for vector, and opencl serves a plasma if umbra.gpu is set.",
                example = "vector")
        KernelUsed kernel,

        @Field(description = "The spacetime.") SpacetimeFacts spacetime,

        @Field(description = "Bardeen's screen has none.") @Nullable
        CameraPlace camera,

        @Field(description = "The size of a pixel at the picture's centre.")
        PixelSize pixelSize,

        @Field(description = "With the product shadow.") @Nullable
        ShadowResult shadow,

        @Field(description = "With the product lineProfile.") @Nullable
        LineProfileResult lineProfile,

        @Field(description = "With an observation.") @Nullable
        ObservationResult observation,

        @Field(description = "With a plasma.") @Nullable PlasmaResult plasma) {

    /** What did the arithmetic. */
    enum KernelUsed {
        VECTOR,
        SCALAR,
        OPENCL
    }

    record PixelSize(
            @Field(
                    description = "As an angle at the camera. Bardeen's screen has none.",
                    unit = "degrees",
                    min = 0,
                    example = "0.037")
            @Nullable
            Double degrees,

            @Field(
                    description = "That angle times the camera's distance, or the step in α on Bardeen's screen.",
                    unit = SpacetimeFacts.LENGTH,
                    min = 0,
                    example = "0.039")
            double length,

            @Field(
                    description = "With an observation: as an angle on the telescope's sky.",
                    unit = "µas",
                    min = 0,
                    example = "0.6")
            @Nullable
            Double microarcseconds) {}

    static RenderResult of(
            RenderPlan plan,
            RenderStats stats,
            @Nullable ShadowResult shadow,
            @Nullable LineProfileResult lineProfile,
            Kernel kernel,
            double seconds) {
        Scene scene = plan.scene();
        Camera camera = scene.camera();
        double size = camera.pixelSize(scene.image());
        double unit = plan.outputs().units().length();
        Observation observation = scene.observation();
        Double onSky = observation == null
                ? null
                : observation.pixelAngle(camera, scene.image()) / ObservationResolver.RADIANS_PER_MICROARCSECOND;
        PixelSize pixelSize = camera.isAtInfinity()
                ? new PixelSize(null, size * unit, onSky)
                : new PixelSize(Math.toDegrees(size), size * camera.distance() * unit, onSky);
        Map<String, Long> fates = new LinkedHashMap<>();
        stats.fates().forEach((fate, pixels) -> fates.put(Words.of(fate), pixels));
        if (!(camera.projection() instanceof Projection.Fisheye)) {
            fates.remove(Words.of(Fate.OUTSIDE));
        }
        Optional<PlasmaSource> plasma =
                Optional.ofNullable(observation).map(Observation::source).flatMap(FluxMatchedPlasma::plasmaOf);
        return new RenderResult(
                stats.rays(),
                fates,
                seconds,
                plasma.filter(PlasmaSource::isAccelerated).isPresent()
                        ? KernelUsed.OPENCL
                        : KernelUsed.valueOf(kernel.name()),
                plan.spacetime(),
                CameraPlace.of(scene, plan.outputs().units()),
                pixelSize,
                shadow,
                lineProfile,
                ObservationResult.of(stats),
                plasma.map(source -> PlasmaResult.of(source.plasma().gas())).orElse(null));
    }
}
