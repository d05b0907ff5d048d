package umbra.renders.request.camera;

import java.math.RoundingMode;
import java.util.List;
import umbra.engine.camera.Camera;
import umbra.engine.camera.ImageSettings;
import umbra.engine.camera.Projection;
import umbra.renders.request.context.ResolveContext;
import umbra.web.validation.RecordBuilder;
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
    private final RecordBuilder<CameraRequest> request;
    private final ImageSettings image;
    private final double subject;

    /** How many times the subject's radius the default frame reaches to either side. */
    private final double reach;

    /** @param subject the radius that the default frame holds */
    ProjectionResolver(
            ResolveContext context,
            RecordBuilder<CameraRequest> request,
            ImageSettings image,
            double subject,
            double inclination) {
        this.context = context;
        this.image = image;
        this.subject = subject;
        this.request = request;
        // The far side of a disk that is seen edge-on is lensed up to about 2√r + 1.5.
        double angle = Math.toRadians(inclination);
        double height = Math.hypot(subject * Math.cos(angle), (2 * Math.sqrt(subject) + 1.5) * Math.sin(angle));
        reach = FRAME_MARGIN * Math.max(1, Math.min(1, height / subject) * image.width() / image.height());
    }

    Projection.Perspective perspective(double distance, boolean moving) {
        double halfWidth = reach * Math.tan(Camera.apparentRadius(context.spacetime(), subject, distance));
        double framing = Math.toDegrees(2 * Math.atan(halfWidth));
        double atRest = framing < WIDEST_DEFAULT_FOV ? round(Math.max(framing, 1e-10)) : WIDEST_DEFAULT_FOV;
        double fov = request.fill(CameraRequest::fov, moving ? MOVING_FOV : atRest);
        if (fov >= 180 && !context.hasErrorAt(PROJECTION)) {
            context.reject(
                    FOV,
                    "fov " + Words.number(fov) + " is too wide for a flat screen; use a value of at least 1e-10 and"
                            + " below 180, or the projection fisheye or equirectangular");
        }
        return new Projection.Perspective(fov);
    }

    Projection.Equirectangular equirectangular() {
        context.noEffect(request.get(CameraRequest::fov), FOV, "equirectangular always covers 360° by 180°");
        if (image.width() != 2L * image.height()) {
            context.warn(
                    "stretched",
                    "/image",
                    image.width() + " x " + image.height()
                            + " pixels cover 360° by 180°, so they are not square, and some"
                            + " viewers refuse that; use a width of twice the height");
        }
        return new Projection.Equirectangular();
    }

    Projection.Fisheye fisheye() {
        return new Projection.Fisheye(request.fill(CameraRequest::fov, DOME));
    }

    Projection.Bardeen bardeen() {
        if (context.spacetime().cosmologicalConstant() != 0) {
            context.reject(
                    PROJECTION,
                    "bardeen is a screen at infinity in flat space, which a cosmologicalConstant other than 0 does not"
                            + " have; use the projection perspective with a distance, or cosmologicalConstant 0");
            return new Projection.Bardeen(1, 0, 0);
        }
        double ring = Math.min(subject * subject / Math.sqrt(context.spacetime().deltaR(subject)), subject + 6);
        double halfWidth = context.fillLength(
                request, CameraRequest::halfWidth, Math.min(round(reach * ring), ResolveContext.FARTHEST));
        if (halfWidth < 1e-12 || halfWidth > ResolveContext.FARTHEST * (1 + 1e-14)) {
            context.reject(
                    "/camera/halfWidth",
                    "halfWidth " + context.show(halfWidth) + " is out of range; use a value between "
                            + context.show(1e-12) + " and " + context.show(ResolveContext.FARTHEST));
        }
        List<Double> center = request.fill(CameraRequest::center, List.of(0.0, 0.0));
        return context.hasErrorAt("/camera/center")
                ? new Projection.Bardeen(halfWidth, 0, 0)
                : new Projection.Bardeen(halfWidth, offset(center, 0), offset(center, 1));
    }

    private double offset(List<Double> center, int axis) {
        double offset = context.inM(center.get(axis), 0);
        if (Math.abs(offset) > ResolveContext.FARTHEST) {
            context.reject(
                    "/camera/center/" + axis,
                    "center " + context.show(offset) + " is out of range; use a value within "
                            + context.show(ResolveContext.FARTHEST) + " of 0");
        }
        return offset;
    }

    private static double round(double value) {
        return ResolveContext.round(value, 3, RoundingMode.HALF_UP);
    }
}
