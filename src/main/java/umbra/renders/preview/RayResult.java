package umbra.renders.preview;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import umbra.engine.render.Layer;
import umbra.engine.render.PixelRay;
import umbra.engine.spacetime.Units;
import umbra.engine.stokes.StokesImage;
import umbra.engine.trace.Fate;
import umbra.renders.request.RenderPlan;
import umbra.renders.request.camera.CameraPlace;
import umbra.spacetimes.SpacetimeFacts;
import umbra.web.validation.Field;
import umbra.web.validation.Warning;

@Field(description = "The ray through a pixel's centre: the values that the layers hold for it, and its path.")
record RayResult(
        @Field(description = "What it ended on.", example = "disk")
        Fate fate,

        @Field(
                description = "How often it crossed the equator before that.",
                unit = "crossings",
                min = 0,
                max = 255,
                example = "0")
        int order,

        @Field(
                description = "Where it ended. A sky at infinity has none.",
                unit = SpacetimeFacts.LENGTH,
                min = 0,
                example = "7.2")
        @Nullable
        Double radius,

        @Field(description = "Its end's angle from the spin axis.", unit = "radians", min = 0, example = "1.5708")
        @Nullable
        Double theta,

        @Field(
                description = "Its end's angle about the spin axis, from −π to π. The horizon has none.",
                unit = "radians",
                example = "-2.4")
        @Nullable
        Double phi,

        @Field(
                description = "On the disk, g = ν_camera/ν_emitter.",
                unit = Field.DIMENSIONLESS,
                min = 0,
                example = "1.12")
        @Nullable
        Double redshift,

        @Field(description = "On the disk, the temperature as emitted.", unit = "K", min = 0, example = "2300")
        @Nullable
        Double temperature,

        @Field(
                description = "Coordinate time from the disk to the camera, or to the start of its ride.",
                unit = "M, or s with si",
                example = "74.5")
        @Nullable
        Double delay,

        @Field(description = "On the sky, g = ν_camera/ν_sky.", unit = Field.DIMENSIONLESS, min = 0, example = "1.02")
        @Nullable
        Double skyRedshift,

        @Field(description = "Where it began. Bardeen's screen has none.") @Nullable
        CameraPlace camera,

        @Field(
                description =
                        "On the disk, the cosine between the ray and the normal, as the gas sees it. Only with an observation, or if the render's layers name it.",
                unit = Field.DIMENSIONLESS,
                min = 0,
                max = 1,
                example = "0.3")
        @Nullable
        Double emissionCosine,

        @Field(
                description = "With an observation: Stokes I of the whole pixel, before any beam.",
                unit = "Jy",
                example = "1e-5")
        @Nullable
        Double stokesI,

        @Field(
                description = "With a polarised observation: Stokes Q of the whole pixel, before any beam.",
                unit = "Jy",
                example = "1e-5")
        @Nullable
        Double stokesQ,

        @Field(
                description = "With a polarised observation: Stokes U of the whole pixel, before any beam.",
                unit = "Jy",
                example = "1e-5")
        @Nullable
        Double stokesU,

        @Field(
                description = "With a polarised observation: Stokes V of the whole pixel, before any beam.",
                unit = "Jy",
                example = "1e-5")
        @Nullable
        Double stokesV,

        @Field(
                description = "With an observation: the pixel's mean optical depth through a plasma.",
                unit = Field.DIMENSIONLESS,
                min = 0,
                example = "0.4")
        @Nullable
        Double opticalDepth,

        @Field(
                description =
                        "Points [x, y, z] from the camera to the end, with x + iy = √(r² + a²) sin θ e^(iφ) and z = r"
                                + " cos θ. A path to a sky at infinity is cut off at twice the radius of the camera or the"
                                + " disk. From Bardeen's screen it begins at twice the radius of the disk or the pixel.",
                unit = SpacetimeFacts.LENGTH,
                example = "[[59.1, 0, 10.4], [56.7, -0.2, 10.1]]")
        List<List<Double>> path,

        @Field(description = "What a render of the scene would warn of.")
        List<Warning> warnings) {

    static RayResult of(PixelRay ray, RenderPlan plan, List<Warning> warnings) {
        Units units = plan.outputs().units();
        List<List<Double>> path = ray.path().stream()
                .map(point ->
                        Arrays.stream(point).mapToObj(x -> x * units.length()).toList())
                .toList();
        StokesImage pixel = ray.observed();
        return new RayResult(
                ray.fate(),
                (int) ray.value(Layer.ORDER, units),
                ifFinite(ray.value(Layer.RADIUS, units)),
                ifFinite(ray.value(Layer.THETA, units)),
                ifFinite(ray.value(Layer.PHI, units)),
                ifFinite(ray.value(Layer.REDSHIFT, units)),
                ifFinite(ray.value(Layer.TEMPERATURE, units)),
                ifFinite(ray.value(Layer.DELAY, units)),
                ifFinite(ray.value(Layer.SKY_REDSHIFT, units)),
                CameraPlace.of(plan.scene(), units),
                ifNamed(Layer.EMISSION_COSINE, ray, plan),
                ifObserved(Layer.STOKES_I, pixel),
                ifObserved(Layer.STOKES_Q, pixel),
                ifObserved(Layer.STOKES_U, pixel),
                ifObserved(Layer.STOKES_V, pixel),
                ifObserved(Layer.OPTICAL_DEPTH, pixel),
                path,
                warnings);
    }

    private static @Nullable Double ifNamed(Layer layer, PixelRay ray, RenderPlan plan) {
        return plan.outputs().layers().contains(layer)
                ? ifFinite(ray.value(layer, plan.outputs().units()))
                : null;
    }

    private static @Nullable Double ifObserved(Layer layer, @Nullable StokesImage pixel) {
        return pixel != null && pixel.has(layer.plane()) ? pixel.plane(layer.plane())[0] : null;
    }

    private static @Nullable Double ifFinite(double value) {
        return Double.isFinite(value) ? value : null;
    }
}
