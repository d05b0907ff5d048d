package umbra.renders.request;

import static java.util.Objects.requireNonNullElse;

import java.math.RoundingMode;
import java.util.List;
import umbra.engine.camera.Camera;
import umbra.engine.camera.ImageSettings;
import umbra.engine.camera.Projection;
import umbra.renders.request.context.ResolveContext;
import umbra.web.problem.ValidationErrors;
import umbra.web.validation.Words;

/** Fills in and checks what the camera's screen covers. Its defaults frame the subject. */
final class ProjectionResolver {
    static final String PROJECTION = "/camera/projection";
    private static final String FOV = "/camera/fov";
    private static final double WIDEST_DEFAULT_FOV = 120;
    private static final double DOME = 180;
    private static final double MOVING_FOV = 90;
    private static final double FRAME_MARGIN = 1.15;

    private final ResolveContext context;
    private final ValidationErrors errors;
    private final ImageSettings image;
    private final double subject;

    /** How many times the subject's radius the default frame reaches to either side. */
    private final double reach;

    /** @param subject the radius that the default frame holds */
    ProjectionResolver(ResolveContext context, ImageSettings image, double subject, double inclination) {
        this.context = context;
        this.image = image;
        this.subject = subject;
        errors = context.errors();
        // The far side of a disk that is seen edge-on is lensed up to about 2√r + 1.5.
        double angle = Math.toRadians(inclination);
        double height = Math.hypot(subject * Math.cos(angle), (2 * Math.sqrt(subject) + 1.5) * Math.sin(angle));
        reach = FRAME_MARGIN * Math.max(1, Math.min(1, height / subject) * image.width() / image.height());
    }

    Projection.Perspective perspective(CameraRequest given, double distance) {
        double halfWidth = reach * Math.tan(Camera.apparentRadius(context.spacetime(), subject, distance));
        double framing = Math.toDegrees(2 * Math.atan(halfWidth));
        double atRest = framing < WIDEST_DEFAULT_FOV ? round(Math.max(framing, 1e-10)) : WIDEST_DEFAULT_FOV;
        double fov =
                requireNonNullElse(given.fov(), given.velocity() != null || given.ride() != null ? MOVING_FOV : atRest);
        if (fov >= 180 && !errors.hasErrorAt(PROJECTION)) {
            errors.reject(
                    FOV,
                    "fov " + Words.number(fov) + " is too wide for a flat screen; use a value of at least 1e-10 and"
                            + " below 180, or the projection fisheye or equirectangular");
        }
        return new Projection.Perspective(fov);
    }

    Projection.Equirectangular equirectangular(CameraRequest given) {
        errors.noEffect(given.fov(), FOV, "equirectangular always covers 360° by 180°");
        if (image.width() != 2L * image.height()) {
            errors.warn(
                    "stretched",
                    "/image",
                    image.width() + " x " + image.height()
                            + " pixels cover 360° by 180°, so they are not square, and some"
                            + " viewers refuse that; use a width of twice the height");
        }
        return new Projection.Equirectangular();
    }

    Projection.Fisheye fisheye(CameraRequest given) {
        return new Projection.Fisheye(requireNonNullElse(given.fov(), DOME));
    }

    Projection.Bardeen bardeen(CameraRequest given) {
        if (context.spacetime().cosmologicalConstant() != 0) {
            errors.reject(
                    PROJECTION,
                    "bardeen is a screen at infinity in flat space, which a cosmologicalConstant other than 0 does not"
                            + " have; use the projection perspective with a distance, or cosmologicalConstant 0");
            return new Projection.Bardeen(1, 0, 0);
        }
        double ring = Math.min(subject * subject / Math.sqrt(context.spacetime().deltaR(subject)), subject + 6);
        double halfWidth = context.inM(given.halfWidth(), Math.min(round(reach * ring), ResolveContext.FARTHEST));
        if (halfWidth < 1e-12 || halfWidth > ResolveContext.FARTHEST * (1 + 1e-14)) {
            errors.reject(
                    "/camera/halfWidth",
                    "halfWidth " + context.show(halfWidth) + " is out of range; use a value between "
                            + context.show(1e-12) + " and " + context.show(ResolveContext.FARTHEST));
        }
        List<Double> center = requireNonNullElse(given.center(), List.of(0.0, 0.0));
        return errors.hasErrorAt("/camera/center")
                ? new Projection.Bardeen(halfWidth, 0, 0)
                : new Projection.Bardeen(halfWidth, offset(center, 0), offset(center, 1));
    }

    private double offset(List<Double> center, int axis) {
        double offset = context.inM(center.get(axis), 0);
        if (Math.abs(offset) > ResolveContext.FARTHEST) {
            errors.reject(
                    "/camera/center/" + axis,
                    "center " + context.show(offset) + " is out of range; use a value within "
                            + context.show(ResolveContext.FARTHEST) + " of 0");
        }
        return offset;
    }

    private static double round(double value) {
        return CameraResolver.round(value, 3, RoundingMode.HALF_UP);
    }
}
