package umbra.renders;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import umbra.engine.numerics.Interval;
import umbra.engine.render.Camera;
import umbra.engine.render.Film;
import umbra.engine.shading.Disk;
import umbra.engine.spacetime.Spacetime;
import umbra.engine.trace.Observer;
import umbra.renders.CameraRequest.Projection;

/** Fills in and checks the camera. Its defaults frame the disk, from between the horizons. */
final class CameraResolver {

    private static final String DISTANCE = "/camera/distance";
    private static final double DEFAULT_INCLINATION = 80;
    private static final double WIDEST_DEFAULT_FOV = 120;
    private static final double FRAME_MARGIN = 1.15;

    /** How near a horizon the camera may hover, as a share of its radius. Nearer, Δr has too few digits left. */
    private static final double CLEARANCE = 1e-6;

    private final Setting setting;
    private final Spacetime spacetime;

    /** The radius that the default frame holds. */
    private final double subject;

    CameraResolver(Setting setting, @Nullable Disk disk) {
        this.setting = setting;
        spacetime = setting.spacetime();
        subject =
                disk != null ? disk.radii().max() : Math.max(14, 4 * Math.hypot(spacetime.spin(), spacetime.charge()));
    }

    Resolved<CameraRequest, Camera> resolve(CameraRequest given, Film film) {
        double inclination = requireNonNullElse(given.inclination(), DEFAULT_INCLINATION);
        double distance = setting.inM(given.distance(), defaultDistance(inclination));
        checkPlace(distance, inclination);
        Camera camera = new Camera(
                distance,
                inclination,
                requireNonNullElse(given.azimuth(), 0.0),
                requireNonNullElse(given.fov(), defaultFov(distance, inclination, film)),
                requireNonNullElse(given.yaw(), 0.0),
                requireNonNullElse(given.pitch(), 0.0),
                requireNonNullElse(given.roll(), 0.0));
        return new Resolved<>(
                new CameraRequest(
                        Projection.PERSPECTIVE,
                        setting.echo(given.distance(), distance),
                        inclination,
                        camera.azimuth(),
                        camera.fov(),
                        camera.yaw(),
                        camera.pitch(),
                        camera.roll()),
                camera);
    }

    private double defaultDistance(double inclination) {
        Interval exterior = spacetime.exterior();
        double distance = Math.min(Math.min(3 * subject, exterior.at(0.6)), Setting.FARTHEST);
        // Inside a small cosmological horizon, closed timelike curves may reach that far out.
        for (int i = 0; i < 16 && exterior.isBounded() && !canHover(distance, inclination); i++) {
            distance = (distance + exterior.max()) / 2;
        }
        double round = round(distance, 3, RoundingMode.HALF_UP);
        return isClearOfHorizons(round) && canHover(round, inclination) ? round : distance;
    }

    private double defaultFov(double distance, double inclination, Film film) {
        // The far side of a disk that is seen edge-on is lensed up to about 2√r + 1.5.
        double angle = Math.toRadians(inclination);
        double height = Math.hypot(subject * Math.cos(angle), (2 * Math.sqrt(subject) + 1.5) * Math.sin(angle));
        double reach = Math.max(1, Math.min(1, height / subject) * film.width() / film.height());
        double halfWidth = FRAME_MARGIN * reach * Math.tan(Camera.apparentRadius(spacetime, subject, distance));
        double fov = Math.toDegrees(2 * Math.atan(halfWidth));
        return fov < WIDEST_DEFAULT_FOV ? round(Math.max(fov, 1e-10), 3, RoundingMode.HALF_UP) : WIDEST_DEFAULT_FOV;
    }

    private void checkPlace(double distance, double inclination) {
        Interval exterior = spacetime.exterior();
        String given = "distance " + setting.show(distance);
        if (setting.checks().isFaulty(DISTANCE)) {
            return;
        }
        if (exterior.max() <= 2 * Setting.NEAREST) {
            fault("the cosmological horizon at " + setting.show(exterior.max(), 4)
                    + " leaves no room for a camera; use a smaller cosmologicalConstant");
        } else if (distance > exterior.max() * (1 - CLEARANCE)) {
            fault(given + (distance > exterior.max() ? " lies beyond" : " lies on") + " the cosmological horizon at "
                    + setting.show(exterior.max(), 4) + "; " + allowed() + ", or a smaller cosmologicalConstant");
        } else if (distance < exterior.min() * (1 + CLEARANCE)) {
            fault(given + (distance < exterior.min() ? " lies inside" : " lies on") + " the event horizon at "
                    + setting.show(exterior.min(), 4) + "; " + allowed());
        } else if (distance < Setting.NEAREST || distance > Setting.FARTHEST * (1 + 1e-14)) {
            fault(given + " is out of range; " + allowed());
        } else if (!canHover(distance, inclination)) {
            fault(given + " lies among the closed timelike curves round the singularity, where no camera can hover;"
                    + " use a larger distance, or an inclination nearer the axis");
        }
    }

    /** The range, rounded inwards so that its ends can be copied. */
    private String allowed() {
        Interval exterior = spacetime.exterior();
        double length = setting.units().length();
        double min = Math.max(exterior.min() * (1 + CLEARANCE), Setting.NEAREST) * length;
        double max = Math.min(exterior.max() * (1 - CLEARANCE), Setting.FARTHEST) * length;
        int digits = max > 1.01 * min ? 4 : 7;
        return "use a value between " + setting.show(round(min, digits, RoundingMode.UP) / length) + " and "
                + setting.show(round(max, digits, RoundingMode.DOWN) / length);
    }

    private boolean isClearOfHorizons(double distance) {
        Interval exterior = spacetime.exterior();
        return distance > exterior.min() * (1 + CLEARANCE) && distance < exterior.max() * (1 - CLEARANCE);
    }

    private boolean canHover(double distance, double inclination) {
        return Observer.hovering(spacetime, distance, inclination, 0).exists();
    }

    private void fault(String detail) {
        setting.checks().fault(DISTANCE, detail);
    }

    private static double round(double value, int digits, RoundingMode mode) {
        return BigDecimal.valueOf(value).round(new MathContext(digits, mode)).doubleValue();
    }
}
