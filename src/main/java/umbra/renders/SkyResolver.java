package umbra.renders;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import umbra.engine.render.Camera;
import umbra.engine.render.Projection;
import umbra.renders.SkyRequest.Mapping;
import umbra.renders.SkyRequest.Source;
import umbra.skies.SkyShelf;
import umbra.skies.StoredSky;
import umbra.web.Checks;
import umbra.web.Words;

/** Fills in and checks the sky. */
final class SkyResolver {

    private static final String ID = "/sky/id";
    private static final String SOURCE = "/sky/source";
    private static final String RADIUS = "/sky/radius";

    /** How near the sky may be to the camera or to the cosmological horizon, as a share of their radius. */
    private static final double CLEARANCE = 1e-7;

    record Sphere(SkyLook look, double radius) {}

    private final Setting setting;
    private final Checks checks;
    private final SkyShelf shelf;

    /** Whether any format holds a picture. The layers do not depend on what the sky shows. */
    private final boolean picture;

    SkyResolver(Setting setting, SkyShelf shelf, boolean picture) {
        this.setting = setting;
        this.checks = setting.checks();
        this.shelf = shelf;
        this.picture = picture;
    }

    Resolved<SkyRequest, Sphere> resolve(SkyRequest given, Camera camera) {
        double radius = radius(given, camera.distance());
        boolean uploaded = given.id() != null || shelf.attached().isPresent();
        Source source = requireNonNullElse(given.source(), uploaded ? Source.UPLOAD : Source.STARS);
        StoredSky upload = upload(given, source);
        boolean flat = upload != null
                && upload.picture().width() != 2L * upload.picture().height();
        boolean perspective = camera.projection() instanceof Projection.Perspective;
        Mapping forFlat = perspective ? Mapping.BACKDROP : Mapping.HEMISPHERE;
        Mapping mapping = requireNonNullElse(given.mapping(), flat ? forFlat : Mapping.PANORAMA);
        if (picture && upload != null && mapping == Mapping.BACKDROP && !perspective) {
            checks.fault(
                    "/sky/mapping",
                    "backdrop fills the flat frame that only the projection perspective has; use the mapping"
                            + " hemisphere or panorama");
        }
        double rotation = requireNonNullElse(given.rotation(), 0.0);

        SkyRequest echo = new SkyRequest(
                source,
                upload != null ? upload.id().toString() : given.id(),
                picture && upload != null ? mapping : given.mapping(),
                Double.isFinite(radius) ? Double.valueOf(setting.echo(given.radius(), radius)) : given.radius(),
                picture && source != Source.BLACK ? Double.valueOf(rotation) : given.rotation());
        warnOfIdleFields(echo, source);
        SkyLook look = new SkyLook(picture ? source : Source.BLACK, upload, mapping, rotation);
        return new Resolved<>(echo, new Sphere(look, radius));
    }

    private @Nullable StoredSky upload(SkyRequest given, Source source) {
        String id = given.id();
        if (shelf.attached().isPresent()) {
            if (id != null) {
                checks.fault(ID, "the request has both an id and a picture in the part sky; leave one out");
            }
            if (source != Source.UPLOAD) {
                checks.fault(
                        SOURCE,
                        "source " + Words.of(source)
                                + " would hide the picture in the part sky; leave source out, or use upload");
            }
            return shelf.attached().get();
        }
        if (source != Source.UPLOAD || checks.isFaulty(ID)) {
            return null;
        }
        StoredSky sky = id == null ? null : shelf.find(id).orElse(null);
        if (sky == null) {
            checks.fault(ID, whyThereIsNoSky(id));
        }
        return sky;
    }

    private static String whyThereIsNoSky(@Nullable String id) {
        String cause = id == null
                ? "source upload needs a picture"
                : id.contains("://")
                        ? "id " + Words.quoted(id) + " is an address, which Umbra never fetches"
                        : "there is no sky " + Words.quoted(id) + ": it may have expired or been deleted";
        return cause + "; send the picture to POST /v1/skies and give its id, or attach it as the multipart part sky";
    }

    private void warnOfIdleFields(SkyRequest sky, Source source) {
        String because = picture ? "the source is " + Words.of(source) : "no format holds a picture";
        if (!picture && (source == Source.GRID || source == Source.BLACK)) {
            checks.noEffect(source, SOURCE, because);
        }
        if (!picture || source != Source.UPLOAD) {
            checks.noEffect(sky.id(), ID, because);
            // The built-in skies are panoramas.
            checks.noEffect(
                    picture && sky.mapping() == Mapping.PANORAMA ? null : sky.mapping(), "/sky/mapping", because);
        }
        if (!picture || source == Source.BLACK) {
            checks.noEffect(sky.rotation(), "/sky/rotation", because);
        }
    }

    private double radius(SkyRequest given, double distance) {
        if (Double.isInfinite(distance)) {
            checks.noEffect(given.radius(), RADIUS, "bardeen stands at infinity, and so does its sky");
            return distance;
        }
        double horizon = setting.spacetime().exterior().max();
        // At the cosmological horizon φ winds without end, so the sky must stand before it.
        double radius = setting.inM(given.radius(), (distance + horizon) / 2);
        boolean between = radius > distance * (1 + CLEARANCE) && radius <= horizon * (1 - CLEARANCE);
        if (given.radius() != null && !between && !checks.isFaulty("/camera/distance")) {
            String beyondCamera = "beyond the camera at " + setting.show(distance);
            checks.fault(
                    RADIUS,
                    "radius " + setting.show(radius) + " leaves no place for the sky; use a value " + beyondCamera
                            + (Double.isFinite(horizon)
                                    ? " and inside the cosmological horizon at " + setting.show(horizon)
                                    : ""));
        }
        return radius;
    }
}
