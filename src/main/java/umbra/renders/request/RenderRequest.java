package umbra.renders.request;

import java.util.List;
import org.jspecify.annotations.Nullable;
import umbra.engine.geodesic.integration.Method;
import umbra.engine.geodesic.integration.Solver;
import umbra.engine.render.Layer;
import umbra.engine.trace.Accuracy;
import umbra.renders.request.camera.CameraRequest;
import umbra.renders.request.context.ResolveContext;
import umbra.renders.request.disk.DiskRequest;
import umbra.renders.request.image.ImageRequest;
import umbra.renders.request.image.RenderFormat;
import umbra.renders.request.plasma.PlasmaRequest;
import umbra.renders.request.products.ProductsRequest;
import umbra.renders.request.sky.SkyRequest;
import umbra.spacetimes.BlackHole;
import umbra.spacetimes.UnitSystem;
import umbra.web.validation.Field;
import umbra.web.validation.RecordBuilder;

@Field(description = "A scene to render. Every field is optional.", example = "{\"blackHole\": {\"spin\": 0.95}}")
public record RenderRequest(
        @Field(
                description = "The units of the request and its results: G = c = M = 1, or metres and seconds. Default"
                        + " geometric.",
                example = "geometric")
        @Nullable
        UnitSystem units,

        @Field(
                description =
                        "cinema gives the finest picture: glowing filaments, a rim that dissolves and a soft glare. It"
                                + " only sets the defaults of other fields, which the job's request shows. Default plain.",
                example = "cinema")
        @Nullable
        Look look,

        @Field(description = "The hole.") @Nullable BlackHole blackHole,

        @Field(description = "Where the camera is, and where it looks.") @Nullable
        CameraRequest camera,

        @Field(description = "The accretion disk.") @Nullable
        DiskRequest disk,

        @Field(description = "Hot gas that fills the space round the hole.") @Nullable
        PlasmaRequest plasma,

        @Field(
                description =
                        "Shows only this image of the disk or the plasma: the one whose rays have crossed the equator so many times"
                                + " before. It holds for layers and products too. Default: all.",
                unit = "crossings",
                min = 0,
                max = 30,
                example = "1")
        @Nullable
        Integer subring,

        @Field(
                description =
                        "Coordinate time at the camera, or at the start of its ride, which moves the disk's features. Default 0.",
                unit = ResolveContext.TIME_UNIT,
                min = Double.NEGATIVE_INFINITY,
                example = "100")
        @Nullable
        Double time,

        @Field(description = "The background.") @Nullable SkyRequest sky,

        @Field(description = "Makes the render what a telescope would measure, in janskys.") @Nullable
        ObservationRequest observation,

        @Field(description = "The picture's size and finish.") @Nullable
        ImageRequest image,

        @Field(
                description =
                        "With false, the same camera shows the sky with no hole and no disk, for before and after."
                                + " Default true.",
                example = "false")
        @Nullable
        Boolean lensing,

        @Field(
                description =
                        "How rays are traced. Default auto, the fastest. The others are the paper's, of which polar"
                                + " and weierstrass need spin 0.",
                example = "auto",
                oneOf = {Auto.class, Method.class})
        @Nullable
        String method,

        @Field(
                description = "What steps carter, hamilton, euler-lagrange and polar. Default dop853.",
                example = "dop853")
        @Nullable
        Solver solver,

        @Field(
                description = "The relative error that an adaptive solver may make in one step. Default 1e-12.",
                unit = Field.DIMENSIONLESS,
                min = 1e-16,
                max = 0.1,
                example = "1e-12")
        @Nullable
        Double tolerance,

        @Field(
                description =
                        "For the fixed-step schemes and rk4: the steps in which a ray goes from the camera round the"
                                + " hole and out again. Default: 10 for each M of that way, from 1,000 to 100,000.",
                unit = "steps",
                min = 1,
                max = 1e12,
                example = "2000")
        @Nullable
        Long steps,

        @Field(
                description =
                        "For the method auto. Away from the shadow's edge, standard gives the disk's radius, redshift"
                                + " and delay to 1e-5 relative and angles to 1e-5 rad, and high gives 1e-8. Default"
                                + " standard.",
                example = "high")
        @Nullable
        Accuracy accuracy,

        @Field(
                description =
                        "The files to make: image.png, image.jpg, image.exr, layers.npz and layers.fits, with which an observation also has image.fits. Default png.",
                minItems = 1,
                maxItems = 16,
                example = "[\"png\", \"npz\"]")
        @Nullable
        List<RenderFormat> formats,

        @Field(
                description =
                        "The arrays that layers.npz and layers.fits hold, each taken at the pixels' centres. Default:"
                                + " fate to temperature, skyRedshift if the sky is shifted, and with an observation emissionCosine and the Stokes layers, which are the means of their pixels.",
                minItems = 1,
                maxItems = 32,
                example = "[\"fate\", \"redshift\"]")
        @Nullable
        List<Layer> layers,

        @Field(
                description =
                        "Adds the arrays x and y to layers.npz: the screen's coordinates of its columns and rows. Default false.",
                example = "true")
        @Nullable
        Boolean axes,

        @Field(description = "The shadow's outline, the profile of a line, a spectrum and visibilities.") @Nullable
        ProductsRequest products) {

    public static final RenderRequest EMPTY = RecordBuilder.empty(RenderRequest.class);

    /** Whether it is what a telescope would measure. */
    public boolean isObserved() {
        return observation != null || plasma != null;
    }

    /** The same scene, with nothing said of formats, layers and products. */
    public RenderRequest asPicture() {
        return withOutputsOf(EMPTY);
    }

    /** The same scene, with another request's formats, layers and products. */
    public RenderRequest withOutputsOf(RenderRequest other) {
        return RecordBuilder.from(this)
                .set(RenderRequest::formats, other.formats)
                .set(RenderRequest::layers, other.layers)
                .set(RenderRequest::axes, other.axes)
                .set(RenderRequest::products, other.products)
                .build();
    }

    /** The fast tracer, beside the paper's methods. */
    enum Auto {
        AUTO
    }

    public enum Look {
        PLAIN,
        CINEMA
    }
}
