package umbra.renders.request.sky;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import umbra.engine.camera.Camera;
import umbra.engine.camera.Motion;
import umbra.engine.camera.Projection;
import umbra.renders.request.context.ResolveContext;
import umbra.renders.request.sky.SkyRequest.Mapping;
import umbra.renders.request.sky.SkyRequest.Source;
import umbra.skies.SkyLookup;
import umbra.skies.StoredSky;
import umbra.web.validation.RecordBuilder;
import umbra.web.validation.Words;

/** Fills in and checks the sky. */
public record SkyResolver(ResolveContext context, SkyLookup lookup) {

    private static final String ID = "/sky/id";
    private static final String SOURCE = "/sky/source";
    private static final String RADIUS = "/sky/radius";

    /** How near the sky may be to the camera or to the cosmological horizon, as a share of their radius. */
    private static final double CLEARANCE = 1e-7;

    /** The shift also shows in layers, so it matters whether any format holds those. */
    public SkySpec resolve(RecordBuilder<SkyRequest> request, Camera camera, boolean layers) {
        SkyRequest given = request.build();
        boolean picture = context.picture().showsColors();
        double radius = radius(request, camera);
        Source source = request.fill(SkyRequest::source, source(given, lookup));
        StoredSky upload = upload(given, source);
        boolean flat = upload != null
                && !upload.picture().photoSphere()
                && upload.picture().width() != 2L * upload.picture().height();
        boolean perspective = camera.projection() instanceof Projection.Perspective;
        Mapping forFlat = perspective ? Mapping.BACKDROP : Mapping.HEMISPHERE;
        Mapping mapping = requireNonNullElse(given.mapping(), flat ? forFlat : Mapping.PANORAMA);
        if (picture && upload != null && mapping == Mapping.BACKDROP && !perspective) {
            context.reject(
                    "/sky/mapping",
                    "backdrop fills the flat frame that only the projection perspective has; use the mapping"
                            + " hemisphere or panorama");
        }
        if (upload != null) {
            request.set(SkyRequest::id, upload.id().toString());
            request.set(SkyRequest::mapping, picture ? mapping : given.mapping());
        }
        boolean shows = picture && !source.isDark();
        double rotation = shows ? request.fill(SkyRequest::rotation, 0.0) : requireNonNullElse(given.rotation(), 0.0);
        boolean shift = requireNonNullElse(given.shift(), camera.isMoving());
        if (shift && (layers || shows)) {
            request.set(SkyRequest::shift, true);
        } else if (shift) {
            context.noEffect(given.shift(), "/sky/shift", "the source is " + Words.of(source));
        }
        warnOfUnusedFields(request.build(), source, picture);
        double brightness = requireNonNullElse(given.brightness(), 0.0);
        return new SkySpec(picture ? source : Source.BLACK, upload, mapping, radius, rotation, brightness, shift);
    }

    public static Source source(SkyRequest given, SkyLookup lookup) {
        boolean uploaded = given.id() != null || lookup.attached().isPresent();
        return requireNonNullElse(given.source(), uploaded ? Source.UPLOAD : Source.STARS);
    }

    private @Nullable StoredSky upload(SkyRequest given, Source source) {
        String id = given.id();
        if (lookup.attached().isPresent()) {
            if (id != null) {
                context.reject(ID, "the request has both an id and a picture in the part sky; leave one out");
            }
            if (source != Source.UPLOAD) {
                context.reject(
                        SOURCE,
                        "source " + Words.of(source)
                                + " would hide the picture in the part sky; leave source out, or use upload");
            }
            return lookup.attached().get();
        }
        if (source != Source.UPLOAD || context.hasErrorAt(ID)) {
            return null;
        }
        StoredSky sky = id == null ? null : lookup.find(id).orElse(null);
        if (sky == null) {
            context.reject(ID, missingSkyMessage(id));
        }
        return sky;
    }

    private static String missingSkyMessage(@Nullable String id) {
        String cause = id == null
                ? "source upload needs a picture"
                : id.contains("://")
                        ? "id " + Words.quoted(id) + " is an address, which Umbra never fetches"
                        : "there is no sky " + Words.quoted(id) + ": it may have expired or been deleted";
        return cause + "; send the picture to POST /v1/skies and give its id, or attach it as the multipart part sky";
    }

    private void warnOfUnusedFields(SkyRequest sky, Source source, boolean picture) {
        String because = picture
                ? "the source is " + Words.of(source)
                : context.picture().whyNoColors();
        if (!picture && (source == Source.GRID || source.isDark())) {
            context.noEffect(source, SOURCE, because);
        }
        if (!picture || source != Source.UPLOAD) {
            context.noEffect(sky.id(), ID, because);
            // The built-in skies are panoramas.
            context.noEffect(
                    picture && sky.mapping() == Mapping.PANORAMA ? null : sky.mapping(), "/sky/mapping", because);
        }
        if (!picture || source.isDark()) {
            context.noEffect(sky.rotation(), "/sky/rotation", because);
            context.noEffect(sky.brightness(), "/sky/brightness", because);
        }
    }

    /** How far out a camera may go that starts at this distance. */
    public static double reach(ResolveContext context, @Nullable Double radius, double distance) {
        return context.inM(radius, defaultRadius(context, distance)) * (1 - CLEARANCE);
    }

    /** At the cosmological horizon φ winds without end, so the sky must stand before it. */
    private static double defaultRadius(ResolveContext context, double distance) {
        return (distance + context.spacetime().exterior().max()) / 2;
    }

    private double radius(RecordBuilder<SkyRequest> request, Camera camera) {
        Double given = request.get(SkyRequest::radius);
        double distance = camera.atRest().distance();
        if (Double.isInfinite(distance)) {
            context.noEffect(given, RADIUS, "bardeen stands at infinity, and so does its sky");
            return distance;
        }
        double horizon = context.spacetime().exterior().max();
        double radius = context.inM(given, defaultRadius(context, distance));
        if (Double.isFinite(radius)) {
            request.fill(SkyRequest::radius, radius * context.units().length());
        }
        boolean between = radius > distance * (1 + CLEARANCE) && radius <= horizon * (1 - CLEARANCE);
        if (given != null
                && !between
                && !context.hasErrorAt("/camera/distance")
                && !context.hasErrorAt("/camera/ride/start")) {
            String beyondCamera =
                    (camera.motion() instanceof Motion.Ride ? "beyond the ride's start at " : "beyond the camera at ")
                            + context.show(distance);
            context.reject(
                    RADIUS,
                    "radius " + context.show(radius) + " leaves no place for the sky; use a value " + beyondCamera
                            + (Double.isFinite(horizon)
                                    ? " and inside the cosmological horizon at " + context.show(horizon)
                                    : ""));
        }
        return radius;
    }
}
