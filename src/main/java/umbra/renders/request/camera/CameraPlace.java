package umbra.renders.request.camera;

import org.jspecify.annotations.Nullable;
import umbra.engine.camera.Motion;
import umbra.engine.scene.Scene;
import umbra.engine.spacetime.Units;
import umbra.engine.trace.Observer;
import umbra.renders.request.context.ResolveContext;
import umbra.spacetimes.SpacetimeFacts;
import umbra.web.validation.Field;

@Field(description = "Where the camera is.")
public record CameraPlace(
        @Field(description = "The Boyer–Lindquist radius.", unit = SpacetimeFacts.LENGTH, min = 0, example = "1.4")
        double r,

        @Field(description = "The angle from the spin axis.", unit = "radians", min = 0, example = "1.4")
        double theta,

        @Field(
                description =
                        "The angle about the spin axis, from −π to π. A ride has none near the event horizon, where it winds without end, or inside it.",
                unit = "radians",
                example = "0.6")
        @Nullable
        Double phi,

        @Field(description = "Whether a ride has passed the event horizon.", example = "true")
        boolean insideHorizon,

        @Field(
                description = "The last properTime of a ride. One that circles on for some tens of laps has none here.",
                unit = ResolveContext.TIME_UNIT,
                min = 0,
                example = "99.3")
        @Nullable
        Double lastProperTime) {

    /** Null for Bardeen's screen, which has no place. */
    public static @Nullable CameraPlace of(Scene scene, Units units) {
        Observer observer = scene.geometry().observer();
        if (observer.isAtInfinity()) {
            return null;
        }
        return new CameraPlace(
                observer.radius() * units.length(),
                observer.position().theta(),
                observer.isIngoing() ? null : Math.IEEEremainder(observer.azimuth(), 2 * Math.PI),
                observer.radius() < scene.spacetime().eventHorizon().orElse(0),
                scene.camera().motion() instanceof Motion.Ride ride
                        ? ride.path()
                                .foreseenEnd()
                                .map(end -> RideResolver.lastProperTime(end, units))
                                .orElse(null)
                        : null);
    }
}
