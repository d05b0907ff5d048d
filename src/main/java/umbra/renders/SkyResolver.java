package umbra.renders;

import static java.util.Objects.requireNonNullElse;

import umbra.engine.shading.GridSky;
import umbra.engine.shading.Sky;
import umbra.engine.shading.StarSky;
import umbra.renders.SkyRequest.Source;

/** Fills in and checks the sky. */
final class SkyResolver {

    private static final String RADIUS = "/sky/radius";

    /** How near the sky may be to the camera or to the cosmological horizon, as a share of their radius. */
    private static final double CLEARANCE = 1e-7;

    record Sphere(Sky sky, double radius) {}

    private final Setting setting;

    SkyResolver(Setting setting) {
        this.setting = setting;
    }

    Resolved<SkyRequest, Sphere> resolve(SkyRequest given, double distance) {
        double horizon = setting.spacetime().exterior().max();
        // At the cosmological horizon φ winds without end, so the sky must stand before it.
        double radius = setting.inM(given.radius(), (distance + horizon) / 2);
        boolean between = radius > distance * (1 + CLEARANCE) && radius <= horizon * (1 - CLEARANCE);
        if (given.radius() != null && !between && !setting.checks().isFaulty("/camera/distance")) {
            String beyondCamera = "beyond the camera at " + setting.show(distance);
            setting.checks()
                    .fault(
                            RADIUS,
                            "radius " + setting.show(radius) + " leaves no place for the sky; use a value "
                                    + beyondCamera
                                    + (Double.isFinite(horizon)
                                            ? " and inside the cosmological horizon at " + setting.show(horizon)
                                            : ""));
        }
        Source source = requireNonNullElse(given.source(), Source.STARS);
        Double echo = Double.isFinite(radius) ? Double.valueOf(setting.echo(given.radius(), radius)) : given.radius();
        return new Resolved<>(new SkyRequest(source, echo), new Sphere(sky(source), radius));
    }

    private static Sky sky(Source source) {
        return switch (source) {
            case STARS -> new StarSky();
            case GRID -> new GridSky();
            case BLACK, UPLOAD -> Sky.BLACK;
        };
    }
}
