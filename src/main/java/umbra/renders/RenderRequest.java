package umbra.renders;

import java.util.List;
import org.jspecify.annotations.Nullable;
import umbra.engine.render.Layer;
import umbra.engine.trace.Accuracy;
import umbra.spacetimes.BlackHole;
import umbra.spacetimes.UnitSystem;
import umbra.web.Field;
import umbra.web.Unavailable;

@Field(description = "A scene to render. Every field is optional.", example = "{\"blackHole\": {\"spin\": 0.95}}")
@Unavailable({"time", "solver", "tolerance", "steps", "products"})
public record RenderRequest(
        @Field(
                description =
                        "The units of the request and its results: G = c = M = 1, or metres and seconds. Default geometric.",
                example = "geometric")
        @Nullable
        UnitSystem units,

        @Field(description = "The hole.") @Nullable BlackHole blackHole,

        @Field(description = "Where the camera is, and where it looks.") @Nullable
        CameraRequest camera,

        @Field(description = "The accretion disk.") @Nullable
        DiskRequest disk,

        @Field(description = "The background.") @Nullable SkyRequest sky,

        @Field(description = "The picture's size and finish.") @Nullable
        ImageRequest image,

        @Field(
                description =
                        "With false, the same camera shows the sky with no hole and no disk, for before and after. Default true.",
                example = "false")
        @Nullable
        Boolean lensing,

        @Field(
                description = "How rays are traced. Default auto, the fastest.",
                example = "auto",
                unavailable = {
                    "carter",
                    "hamilton",
                    "euler-lagrange",
                    "verlet",
                    "stormer-verlet",
                    "symplectic-euler-p",
                    "symplectic-euler-q",
                    "polar",
                    "weierstrass"
                })
        @Nullable
        Method method,

        @Field(
                description =
                        "Away from the shadow's edge, standard gives the disk's radius, redshift and delay to 1e-5 relative and angles to 1e-5 rad, and high gives 1e-8. Default standard.",
                example = "high")
        @Nullable
        Accuracy accuracy,

        @Field(
                description = "The files to make: image.png, image.jpg and layers.npz. Default png.",
                minItems = 1,
                maxItems = 16,
                example = "[\"png\", \"npz\"]",
                unavailable = "fits")
        @Nullable
        List<Format> formats,

        @Field(
                description =
                        "The arrays that layers.npz holds, each taken at the pixels' centres. Default: all but delay.",
                minItems = 1,
                maxItems = 16,
                example = "[\"fate\", \"redshift\"]")
        @Nullable
        List<Layer> layers) {

    static final RenderRequest EMPTY =
            new RenderRequest(null, null, null, null, null, null, null, null, null, null, null);

    public enum Method {
        AUTO,
        CARTER,
        HAMILTON,
        EULER_LAGRANGE,
        VERLET,
        STORMER_VERLET,
        SYMPLECTIC_EULER_P,
        SYMPLECTIC_EULER_Q,
        POLAR,
        WEIERSTRASS
    }
}
