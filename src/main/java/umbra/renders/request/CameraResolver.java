package umbra.renders.request;

import static java.util.Objects.requireNonNullElse;
import static umbra.starts.OrbitStart.orZero;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import umbra.engine.camera.Camera;
import umbra.engine.camera.ImageSettings;
import umbra.engine.camera.Motion;
import umbra.engine.camera.Projection;
import umbra.engine.disk.Disk;
import umbra.engine.numerics.Interval;
import umbra.engine.spacetime.Spacetime;
import umbra.engine.trace.Observer;
import umbra.renders.request.context.ResolveContext;
import umbra.renders.request.context.Resolved;
import umbra.web.problem.ValidationErrors;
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
    private final Spacetime spacetime;

    /** The radius that the default frame holds. */
    private final double subject;

    public CameraResolver(ResolveContext context, @Nullable Disk disk) {
        this.context = context;
        spacetime = context.spacetime();
        subject =
                disk != null ? disk.radii().max() : Math.max(14, 4 * Math.hypot(spacetime.spin(), spacetime.charge()));
    }

    public Resolved<CameraRequest, Camera> resolve(CameraRequest given, ImageSettings image, SkyRequest sky) {
        double inclination = requireNonNullElse(given.inclination(), DEFAULT_INCLINATION);
        ProjectionResolver projections = new ProjectionResolver(context, image, subject, inclination);
        CameraRequest.Projection kind = requireNonNullElse(given.projection(), CameraRequest.Projection.PERSPECTIVE);
        if (kind == CameraRequest.Projection.BARDEEN) {
            return atInfinity(given, inclination, projections.bardeen(given));
        }
        context.errors().noEffect(given.halfWidth(), "/camera/halfWidth", "the projection is not bardeen");
        context.errors().noEffect(given.center(), "/camera/center", "the projection is not bardeen");
        boolean rides = given.ride() != null || context.errors().hasErrorAt(RideResolver.RIDE);
        double distance = context.inM(rides ? null : given.distance(), defaultDistance(inclination));
        if (!rides) {
            checkPlace(distance, inclination);
        }
        Projection projection = switch (kind) {
            case EQUIRECTANGULAR -> projections.equirectangular(given);
            case FISHEYE -> projections.fisheye(given);
            default -> projections.perspective(given, distance);
        };
        Camera camera = new Camera(
                distance,
                inclination,
                requireNonNullElse(given.azimuth(), 0.0),
                projection,
                requireNonNullElse(given.yaw(), 0.0),
                requireNonNullElse(given.pitch(), 0.0),
                requireNonNullElse(given.roll(), 0.0),
                rides ? Motion.REST : motion(given.velocity()));
        RecordBuilder<CameraRequest> echo = RecordBuilder.from(given)
                .set(CameraRequest::projection, kind)
                .set(CameraRequest::fov, fov(projection, given))
                .set(CameraRequest::yaw, camera.yaw())
                .set(CameraRequest::pitch, camera.pitch())
                .set(CameraRequest::roll, camera.roll());
        if (given.ride() != null) {
            return new RideResolver(context).resolve(echo.build(), camera, sky);
        }
        if (camera.motion() instanceof Motion.Boost boost) {
            echo.set(CameraRequest::velocity, new CameraRequest.Velocity(boost.r(), boost.theta(), boost.phi()));
        }
        return new Resolved<>(
                echo.set(CameraRequest::distance, context.echo(given.distance(), distance))
                        .set(CameraRequest::inclination, inclination)
                        .set(CameraRequest::azimuth, camera.azimuth())
                        .build(),
                camera);
    }

    private Motion motion(CameraRequest.@Nullable Velocity given) {
        if (given == null) {
            return Motion.REST;
        }
        Motion.Boost boost = new Motion.Boost(orZero(given.r()), orZero(given.theta()), orZero(given.phi()));
        if (boost.speed() < 1) {
            return boost;
        }
        context.errors()
                .reject(
                        VELOCITY,
                        "velocity has size " + Words.number(boost.speed(), 7)
                                + ", and no camera reaches the speed of light; give r, theta and phi as fractions of c, whose squares add up to less than 1");
        return Motion.REST;
    }

    private static @Nullable Double fov(Projection projection, CameraRequest given) {
        if (projection instanceof Projection.Perspective flat) {
            return flat.fov();
        }
        return projection instanceof Projection.Fisheye dome ? Double.valueOf(dome.fov()) : given.fov();
    }

    private Resolved<CameraRequest, Camera> atInfinity(
            CameraRequest given, double inclination, Projection.Bardeen screen) {
        ValidationErrors errors = context.errors();
        if (given.velocity() != null || given.ride() != null) {
            errors.reject(
                    given.ride() != null ? RideResolver.RIDE : VELOCITY,
                    "bardeen is a screen at rest at infinity, and cannot move; use the projection perspective, fisheye or equirectangular");
        }
        errors.noEffect(given.distance(), DISTANCE, "bardeen stands at infinity");
        errors.noEffect(given.fov(), "/camera/fov", "bardeen is framed by halfWidth");
        errors.noEffect(unlessZero(given.yaw()), "/camera/yaw", "bardeen is aimed by center");
        errors.noEffect(unlessZero(given.pitch()), "/camera/pitch", "bardeen is aimed by center");
        Camera camera = new Camera(
                Double.POSITIVE_INFINITY,
                inclination,
                requireNonNullElse(given.azimuth(), 0.0),
                screen,
                0,
                0,
                requireNonNullElse(given.roll(), 0.0));
        return new Resolved<>(
                RecordBuilder.from(given)
                        .set(CameraRequest::projection, CameraRequest.Projection.BARDEEN)
                        .set(CameraRequest::inclination, inclination)
                        .set(CameraRequest::azimuth, camera.azimuth())
                        .set(CameraRequest::roll, camera.roll())
                        .set(CameraRequest::halfWidth, context.echo(given.halfWidth(), screen.halfWidth()))
                        .set(CameraRequest::center, requireNonNullElse(given.center(), List.of(0.0, 0.0)))
                        .build(),
                camera);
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
        double round = round(distance, 3, RoundingMode.HALF_UP);
        return isClearOfHorizons(round) && canHover(round, inclination) ? round : distance;
    }

    private void checkPlace(double distance, double inclination) {
        Interval exterior = spacetime.exterior();
        String given = "distance " + context.show(distance);
        if (context.errors().hasErrorAt(DISTANCE)) {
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
        } else if (distance < ResolveContext.NEAREST || distance > ResolveContext.FARTHEST * (1 + 1e-14)) {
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
        return "use a value between " + context.show(round(min, digits, RoundingMode.UP) / length) + " and "
                + context.show(round(max, digits, RoundingMode.DOWN) / length);
    }

    private boolean isClearOfHorizons(double distance) {
        Interval exterior = spacetime.exterior();
        return distance > exterior.min() * (1 + CLEARANCE) && distance < exterior.max() * (1 - CLEARANCE);
    }

    private boolean canHover(double distance, double inclination) {
        return Observer.hovering(spacetime, distance, inclination, 0).exists();
    }

    private void error(String detail) {
        context.errors().reject(DISTANCE, detail);
    }

    static double round(double value, int digits, RoundingMode mode) {
        return BigDecimal.valueOf(value).round(new MathContext(digits, mode)).doubleValue();
    }
}
