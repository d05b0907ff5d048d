package umbra.renders.request;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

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
import umbra.renders.request.context.Resolved;
import umbra.starts.OrbitStart;
import umbra.starts.StartResolver;
import umbra.web.problem.ValidationErrors;
import umbra.web.validation.RecordBuilder;
import umbra.web.validation.Words;

/** Fills in and checks a ride, and puts the camera where it has come to. */
final class RideResolver {

    static final String RIDE = "/camera/ride";
    static final String START = RIDE + "/start";
    private static final String PROPER_TIME = RIDE + "/properTime";

    private record PathKey(double spin, double charge, double cosmologicalConstant, State start, double reach) {}

    /** The frames of a film, and previews along a ride, ask for the same path. Each takes at most a few megabytes. */
    private static final Cache<PathKey, Worldline> PATHS =
            Caffeine.newBuilder().maximumSize(8).executor(Runnable::run).build();

    private final ResolveContext context;
    private final ValidationErrors errors;

    RideResolver(ResolveContext context) {
        this.context = context;
        errors = context.errors();
    }

    /** The camera brings its projection and its attitude. It stays as it is if the ride has a fault. */
    Resolved<CameraRequest, Camera> resolve(CameraRequest given, Camera camera, SkyRequest sky) {
        refuseBeside(given.distance(), "distance");
        refuseBeside(given.inclination(), "inclination");
        refuseBeside(given.azimuth(), "azimuth");
        refuseBeside(given.velocity(), "velocity");
        CameraRequest.Ride ride = requireNonNull(given.ride());
        OrbitStart start = ride.start();
        if (start == null) {
            if (!errors.hasErrorAt(START)) {
                errors.reject(
                        START,
                        "start is required; give a place such as {\"r\": 20}, with a velocity or rates, or give elements");
            }
            return new Resolved<>(given, camera);
        }
        Worldline path = new StartResolver(context.spacetime(), Particle.massive(0), context.units(), errors)
                .resolve(start, START)
                .filter(this::isInRange)
                .map(geodesic -> path(geodesic, sky))
                .orElse(null);
        if (path == null) {
            return new Resolved<>(given, camera);
        }
        double properTime = requireNonNullElse(ride.properTime(), 0.0);
        double inM = properTime / context.units().time();
        Optional<Worldline.End> end = path.endBefore(inM);
        end.ifPresent(last -> refuseTime(properTime, path, last));
        double reached = end.isPresent() ? 0 : inM;
        Observer observer = path.at(reached);
        return new Resolved<>(
                RecordBuilder.from(given)
                        .set(CameraRequest::ride, new CameraRequest.Ride(start.withDefaults(), properTime))
                        .build(),
                camera.at(observer.position(), new Motion.Ride(path, reached, observer)));
    }

    /** The time of a ride's end in the caller's units, rounded down so that it can be sent back. */
    static double lastProperTime(Worldline.End end, Units units) {
        return CameraResolver.round(end.properTime() * units.time() * (1 - 1e-15), 13, RoundingMode.DOWN);
    }

    private void refuseBeside(@Nullable Object value, String name) {
        if (value != null) {
            errors.reject(
                    "/camera/" + name,
                    name
                            + " cannot stand beside ride, which fixes the camera's place and motion; leave one of them out");
        }
    }

    private boolean isInRange(Geodesic geodesic) {
        double r = geodesic.start().r();
        if (r < ResolveContext.NEAREST || r > ResolveContext.FARTHEST * (1 + 1e-14)) {
            errors.reject(
                    START,
                    "a start at " + context.show(r) + " is out of range for a camera; use one between "
                            + context.show(ResolveContext.NEAREST) + " and " + context.show(ResolveContext.FARTHEST));
        }
        return !errors.hasErrorAt(START);
    }

    private Worldline path(Geodesic geodesic, SkyRequest sky) {
        Spacetime spacetime = context.spacetime();
        double r = geodesic.start().r();
        double toSky = SkyResolver.reach(context, sky, r);
        // A sky that is out of place is refused as such, and does not end the ride as well.
        boolean skyFits = toSky > r && toSky < spacetime.exterior().max();
        double reach = Math.min(
                skyFits ? toSky : SkyResolver.reach(context, SkyRequest.EMPTY, r), 2 * ResolveContext.FARTHEST);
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
        errors.reject(
                PROPER_TIME,
                "properTime " + Words.number(properTime) + " lies beyond the ride's end, " + where
                        + "; use a value of at most " + Words.number(lastProperTime(end, context.units())));
    }
}
