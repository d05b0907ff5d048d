package umbra.renders.request.camera;

import static java.util.Objects.requireNonNullElse;

import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import umbra.engine.camera.Camera;
import umbra.engine.camera.ImageSettings;
import umbra.engine.camera.Motion;
import umbra.engine.camera.Projection;
import umbra.engine.disk.Disk;
import umbra.engine.numerics.Interval;
import umbra.engine.spacetime.Spacetime;
import umbra.engine.trace.Observer;
import umbra.renders.request.camera.CameraRequest.Velocity;
import umbra.renders.request.context.ResolveContext;
import umbra.web.validation.RecordBuilder;
import umbra.web.validation.Words;

/** Fills in and checks the camera. Its defaults frame the disk, from between the horizons. */
public final class CameraResolver {

    private static final String DISTANCE = "/camera/distance";
    private static final String VELOCITY = "/camera/velocity";
    private static final double DEFAULT_INCLINATION = 80;

    /** How near a horizon the camera may hover, as a share of its radius. Nearer, Δr has too few digits left. */
    private static final double CLEARANCE = 1e-6;

    private final ResolveContext context;
    private final RecordBuilder<CameraRequest> request;
    private final Spacetime spacetime;

    /** The radius that the default frame holds. */
    private final double subject;

    public CameraResolver(ResolveContext context, RecordBuilder<CameraRequest> request, @Nullable Disk disk) {
        this.request = request;
        this.context = context;
        spacetime = context.spacetime();
        subject =
                disk != null ? disk.radii().max() : Math.max(14, 4 * Math.hypot(spacetime.spin(), spacetime.charge()));
    }

    /** A ride ends at the sky's radius, which comes as the caller gave it. */
    public Camera resolve(ImageSettings image, @Nullable Double skyRadius) {
        CameraRequest given = request.build();
        boolean rides = given.ride() != null || context.hasErrorAt(RideResolver.RIDE);
        // A ride finds its own place.
        double inclination = rides
                ? requireNonNullElse(given.inclination(), DEFAULT_INCLINATION)
                : request.fill(CameraRequest::inclination, DEFAULT_INCLINATION);
        double azimuth = rides ? 0 : request.fill(CameraRequest::azimuth, 0.0);
        double roll = request.fill(CameraRequest::roll, 0.0);
        ProjectionResolver projections = new ProjectionResolver(context, request, image, subject, inclination);
        CameraRequest.Projection kind = request.fill(CameraRequest::projection, CameraRequest.Projection.PERSPECTIVE);
        if (kind == CameraRequest.Projection.BARDEEN) {
            Projection screen = projections.bardeen();
            checkAtInfinity(given);
            return new Camera(Double.POSITIVE_INFINITY, inclination, azimuth, screen, 0, 0, roll, Motion.REST);
        }
        context.noEffect(given.halfWidth(), "/camera/halfWidth", "the projection is not bardeen");
        context.noEffect(given.center(), "/camera/center", "the projection is not bardeen");
        double distance = defaultDistance(inclination);
        if (!rides) {
            distance = context.fillLength(request, CameraRequest::distance, distance);
            checkPlace(distance, inclination);
        }
        Projection projection = switch (kind) {
            case EQUIRECTANGULAR -> projections.equirectangular();
            case FISHEYE -> projections.fisheye();
            default -> projections.perspective(distance, given.velocity() != null || given.ride() != null);
        };
        double yaw = request.fill(CameraRequest::yaw, 0.0);
        double pitch = request.fill(CameraRequest::pitch, 0.0);
        Motion motion =
                rides || given.velocity() == null ? Motion.REST : motion(request.nested(CameraRequest::velocity));
        Camera camera = new Camera(distance, inclination, azimuth, projection, yaw, pitch, roll, motion);
        return given.ride() == null ? camera : new RideResolver(context, skyRadius).resolve(request, camera);
    }

    private Motion motion(RecordBuilder<Velocity> velocity) {
        Motion.Boost boost = new Motion.Boost(
                velocity.fill(Velocity::r, 0.0),
                velocity.fill(Velocity::theta, 0.0),
                velocity.fill(Velocity::phi, 0.0));
        if (boost.speed() < 1) {
            return boost;
        }
        context.reject(
                VELOCITY,
                "velocity has size " + Words.number(boost.speed(), 7)
                        + ", and no camera reaches the speed of light; give r, theta and phi as fractions of c, whose squares add up to less than 1");
        return Motion.REST;
    }

    private void checkAtInfinity(CameraRequest given) {
        if (given.velocity() != null || given.ride() != null) {
            context.reject(
                    given.ride() != null ? RideResolver.RIDE : VELOCITY,
                    "bardeen is a screen at rest at infinity, and cannot move; use the projection perspective, fisheye or equirectangular");
        }
        context.noEffect(given.distance(), DISTANCE, "bardeen stands at infinity");
        context.noEffect(given.fov(), "/camera/fov", "bardeen is framed by halfWidth");
        context.noEffect(unlessZero(given.yaw()), "/camera/yaw", "bardeen is aimed by center");
        context.noEffect(unlessZero(given.pitch()), "/camera/pitch", "bardeen is aimed by center");
    }

    private static @Nullable Double unlessZero(@Nullable Double angle) {
        return angle == null || angle == 0 ? null : angle;
    }

    private double defaultDistance(double inclination) {
        Interval exterior = spacetime.exterior();
        double distance = Math.min(Math.min(3 * subject, exterior.at(0.6)), ResolveContext.FARTHEST);
        // Inside a small cosmological horizon, closed timelike curves may reach that far out.
        for (int i = 0; i < 16 && exterior.isBounded() && !canHover(distance, inclination); i++) {
            distance = (distance + exterior.max()) / 2;
        }
        double round = ResolveContext.round(distance, 3, RoundingMode.HALF_UP);
        return isClearOfHorizons(round) && canHover(round, inclination) ? round : distance;
    }

    private void checkPlace(double distance, double inclination) {
        Interval exterior = spacetime.exterior();
        String given = "distance " + context.show(distance);
        if (context.hasErrorAt(DISTANCE)) {
            return;
        }
        if (exterior.max() <= 2 * ResolveContext.NEAREST) {
            error("the cosmological horizon at " + context.show(exterior.max(), 4)
                    + " leaves no room for a camera; use a smaller cosmologicalConstant");
        } else if (distance > exterior.max() * (1 - CLEARANCE)) {
            error(given + (distance > exterior.max() ? " lies beyond" : " lies on") + " the cosmological horizon at "
                    + context.show(exterior.max(), 4) + "; " + allowed() + ", or a smaller cosmologicalConstant");
        } else if (distance < exterior.min() * (1 + CLEARANCE)) {
            error(given + (distance < exterior.min() ? " lies inside" : " lies on") + " the event horizon at "
                    + context.show(exterior.min(), 4) + "; " + allowed());
        } else if (ResolveContext.isOutOfRange(distance)) {
            error(given + " is out of range; " + allowed());
        } else if (!canHover(distance, inclination)) {
            error(given + " lies among the closed timelike curves round the singularity, where no camera can hover;"
                    + " use a larger distance, or an inclination nearer the axis");
        }
    }

    /** The range, rounded inwards so that its ends can be copied. */
    private String allowed() {
        Interval exterior = spacetime.exterior();
        double length = context.units().length();
        double min = Math.max(exterior.min() * (1 + CLEARANCE), ResolveContext.NEAREST) * length;
        double max = Math.min(exterior.max() * (1 - CLEARANCE), ResolveContext.FARTHEST) * length;
        int digits = max > 1.01 * min ? 4 : 7;
        return "use a value between " + context.show(ResolveContext.round(min, digits, RoundingMode.UP) / length)
                + " and " + context.show(ResolveContext.round(max, digits, RoundingMode.DOWN) / length);
    }

    private boolean isClearOfHorizons(double distance) {
        Interval exterior = spacetime.exterior();
        return distance > exterior.min() * (1 + CLEARANCE) && distance < exterior.max() * (1 - CLEARANCE);
    }

    private boolean canHover(double distance, double inclination) {
        return Observer.hovering(spacetime, distance, inclination, 0).exists();
    }

    private void error(String detail) {
        context.reject(DISTANCE, detail);
    }
}
