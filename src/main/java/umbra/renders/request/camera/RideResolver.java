package umbra.renders.request.camera;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.math.RoundingMode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import umbra.engine.camera.Camera;
import umbra.engine.camera.Motion;
import umbra.engine.geodesic.Geodesic;
import umbra.engine.geodesic.Particle;
import umbra.engine.geodesic.State;
import umbra.engine.ride.Worldline;
import umbra.engine.spacetime.Spacetime;
import umbra.engine.spacetime.Units;
import umbra.engine.trace.Observer;
import umbra.renders.request.context.ResolveContext;
import umbra.renders.request.sky.SkyResolver;
import umbra.starts.OrbitStart;
import umbra.starts.StartResolver;
import umbra.web.validation.RecordBuilder;
import umbra.web.validation.Words;

/**
 * Fills in and checks a ride, and puts the camera where it has come to.
 *
 * @param skyRadius as the caller gave it
 */
record RideResolver(ResolveContext context, @Nullable Double skyRadius) {

    static final String RIDE = "/camera/ride";
    private static final String START = RIDE + "/start";
    private static final String PROPER_TIME = RIDE + "/properTime";

    private record PathKey(double spin, double charge, double cosmologicalConstant, State start, double reach) {}

    /** The frames of a film, and previews along a ride, ask for the same path. Each takes at most a few megabytes. */
    private static final Cache<PathKey, Worldline> PATHS =
            Caffeine.newBuilder().maximumSize(8).executor(Runnable::run).build();

    /** The camera brings its projection and its attitude. It stays as it is if the ride has an error. */
    Camera resolve(RecordBuilder<CameraRequest> request, Camera camera) {
        CameraRequest given = request.build();
        refuseBeside(given.distance(), "distance");
        refuseBeside(given.inclination(), "inclination");
        refuseBeside(given.azimuth(), "azimuth");
        refuseBeside(given.velocity(), "velocity");
        RecordBuilder<CameraRequest.Ride> ride = request.nested(CameraRequest::ride);
        OrbitStart start = ride.get(CameraRequest.Ride::start);
        if (start == null) {
            if (!context.hasErrorAt(START)) {
                context.reject(
                        START,
                        "start is required; give a place such as {\"r\": 20}, with a velocity or rates, or give elements");
            }
            return camera;
        }
        Worldline path = new StartResolver(context.spacetime(), Particle.massive(0), context.units(), context.errors())
                .resolve(start, START)
                .filter(this::isInRange)
                .map(this::path)
                .orElse(null);
        if (path == null) {
            return camera;
        }
        ride.set(CameraRequest.Ride::start, start.withDefaults());
        double properTime = ride.fill(CameraRequest.Ride::properTime, 0.0);
        double inM = properTime / context.units().time();
        Optional<Worldline.End> end = path.endBefore(inM);
        end.ifPresent(last -> refuseTime(properTime, path, last));
        double reached = end.isPresent() ? 0 : inM;
        Observer observer = path.at(reached);
        return camera.at(observer.position(), new Motion.Ride(path, reached, observer));
    }

    /** The time of a ride's end in the caller's units, rounded down so that it can be sent back. */
    static double lastProperTime(Worldline.End end, Units units) {
        return ResolveContext.round(end.properTime() * units.time() * (1 - 1e-15), 13, RoundingMode.DOWN);
    }

    private void refuseBeside(@Nullable Object value, String name) {
        if (value != null) {
            context.reject(
                    "/camera/" + name,
                    name
                            + " cannot stand beside ride, which fixes the camera's place and motion; leave one of them out");
        }
    }

    private boolean isInRange(Geodesic geodesic) {
        double r = geodesic.start().r();
        if (ResolveContext.isOutOfRange(r)) {
            context.reject(
                    START,
                    "a start at " + context.show(r) + " is out of range for a camera; use one between "
                            + context.show(ResolveContext.NEAREST) + " and " + context.show(ResolveContext.FARTHEST));
        }
        return !context.hasErrorAt(START);
    }

    private Worldline path(Geodesic geodesic) {
        Spacetime spacetime = context.spacetime();
        double r = geodesic.start().r();
        double toSky = SkyResolver.reach(context, skyRadius, r);
        // A sky that is out of place is refused as such, and does not end the ride as well.
        boolean skyFits = toSky > r && toSky < spacetime.exterior().max();
        double reach = Math.min(skyFits ? toSky : SkyResolver.reach(context, null, r), 2 * ResolveContext.FARTHEST);
        return PATHS.get(
                new PathKey(
                        spacetime.spin(),
                        spacetime.charge(),
                        spacetime.cosmologicalConstant(),
                        geodesic.start(),
                        reach),
                key -> new Worldline(geodesic, Math.max(reach, r)));
    }

    private void refuseTime(double properTime, Worldline path, Worldline.End end) {
        boolean atSky = path.radii().max() < 2 * ResolveContext.FARTHEST;
        String where = switch (end.limit()) {
            case MIN_RADIUS ->
                "at r = " + context.show(path.radii().min(), 4) + ", short of the "
                        + (context.spacetime().innerHorizon().orElse(0)
                                        > path.radii().min() / 1.06
                                ? "inner horizon"
                                : "singularity");
            case MAX_RADIUS ->
                (atSky ? "on the sky sphere at r = " : "as far out as a camera goes, at r = ")
                        + context.show(path.radii().max(), 4);
            case MAX_LENGTH -> "which is as far as its path can be followed";
        };
        context.reject(
                PROPER_TIME,
                "properTime " + Words.number(properTime) + " lies beyond the ride's end, " + where
                        + "; use a value of at most " + Words.number(lastProperTime(end, context.units())));
    }
}
