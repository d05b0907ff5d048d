package umbra.renders.request.camera;

import java.util.List;
import org.jspecify.annotations.Nullable;
import umbra.renders.request.context.ResolveContext;
import umbra.spacetimes.SpacetimeFacts;
import umbra.starts.OrbitStart;
import umbra.web.validation.Field;

@Field(
        description =
                "A camera that looks at the hole unless it is turned. Without a velocity or a ride, it hovers without angular momentum.")
public record CameraRequest(
        @Field(
                description = "How directions map to the picture: a flat screen, the whole sphere for a 360° viewer, a"
                        + " dome's circle of equal angles, or the impact parameters α and β as seen from infinity."
                        + " Default perspective.",
                example = "perspective")
        @Nullable
        Projection projection,

        @Field(
                description =
                        "Its radius, between the horizons and at most 1e12 M. Default: three times the disk's outer"
                                + " radius.",
                unit = SpacetimeFacts.LENGTH,
                above = 0,
                example = "60")
        @Nullable
        Double distance,

        @Field(
                description = "Its angle from the spin axis. Default 80.",
                unit = "degrees",
                min = 0,
                max = 180,
                example = "80")
        @Nullable
        Double inclination,

        @Field(
                description = "Its angle about the spin axis. Default 0.",
                unit = "degrees",
                min = Double.NEGATIVE_INFINITY,
                example = "0")
        @Nullable
        Double azimuth,

        @Field(
                description =
                        "The field of view. For perspective it is across the width and below 180, and by default"
                                + " frames the disk, or is 90 for a moving camera. For fisheye it is across the circle, by default 180.",
                unit = "degrees",
                min = 1e-10,
                max = 360,
                example = "45")
        @Nullable
        Double fov,

        @Field(
                description = "Turns it to the right. Default 0.",
                unit = "degrees",
                min = Double.NEGATIVE_INFINITY,
                example = "0")
        @Nullable
        Double yaw,

        @Field(
                description = "Then turns it up. Default 0.",
                unit = "degrees",
                min = Double.NEGATIVE_INFINITY,
                example = "0")
        @Nullable
        Double pitch,

        @Field(
                description = "Then turns it clockwise. Default 0.",
                unit = "degrees",
                min = Double.NEGATIVE_INFINITY,
                example = "0")
        @Nullable
        Double roll,

        @Field(
                description = "For bardeen: from the picture's centre to its side. By default it frames the disk.",
                unit = SpacetimeFacts.LENGTH,
                above = 0,
                example = "25")
        @Nullable
        Double halfWidth,

        @Field(
                description = "For bardeen: [α, β] at the picture's centre. Default [0, 0].",
                unit = SpacetimeFacts.LENGTH,
                min = Double.NEGATIVE_INFINITY,
                minItems = 2,
                maxItems = 2,
                example = "[0, 0]")
        @Nullable
        List<Double> center,

        @Field(description = "Its motion through its place, which brings aberration and the Doppler shift.") @Nullable
        Velocity velocity,

        @Field(description = "In place of distance, inclination, azimuth and velocity.") @Nullable
        Ride ride) {

    @Field(description = "The velocity that the local observer of zero angular momentum measures. Its size is below 1.")
    public record Velocity(
            @Field(description = "Outwards. Default 0.", unit = "c", min = Double.NEGATIVE_INFINITY, example = "-0.3")
            @Nullable
            Double r,

            @Field(description = "Southwards. Default 0.", unit = "c", min = Double.NEGATIVE_INFINITY, example = "0")
            @Nullable
            Double theta,

            @Field(description = "Eastwards. Default 0.", unit = "c", min = Double.NEGATIVE_INFINITY, example = "0.5")
            @Nullable
            Double phi) {}

    @Field(description = "The camera falls freely and faces the hole, on through the event horizon.")
    public record Ride(
            @Field(description = "As for the orbit of an uncharged massive particle. Required.") @Nullable
            OrbitStart start,

            @Field(
                    description =
                            "The time on the camera's own clock since the start. The ride ends at 1.05 inner horizons, at r = 0.02 M, or at the sky. Default 0.",
                    unit = ResolveContext.TIME_UNIT,
                    min = 0,
                    example = "40")
            @Nullable
            Double properTime) {}

    public enum Projection {
        PERSPECTIVE,
        EQUIRECTANGULAR,
        FISHEYE,
        BARDEEN
    }
}
