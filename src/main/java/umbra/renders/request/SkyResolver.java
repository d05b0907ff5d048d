package umbra.renders.request;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import umbra.engine.camera.Camera;
import umbra.engine.camera.Motion;
import umbra.engine.camera.Projection;
import umbra.renders.request.SkyRequest.Mapping;
import umbra.renders.request.SkyRequest.Source;
import umbra.renders.request.context.PictureKind;
import umbra.renders.request.context.ResolveContext;
import umbra.renders.request.context.Resolved;
import umbra.skies.SkyLookup;
import umbra.skies.StoredSky;
import umbra.web.problem.ValidationErrors;
import umbra.web.validation.RecordBuilder;
import umbra.web.validation.Words;

/** Fills in and checks the sky. */
public final class SkyResolver {

    private static final String ID = "/sky/id";
    private static final String SOURCE = "/sky/source";
    private static final String RADIUS = "/sky/radius";

    /** How near the sky may be to the camera or to the cosmological horizon, as a share of their radius. */
    private static final double CLEARANCE = 1e-7;

    public record Sphere(SkySpec spec, double radius) {}

    private final ResolveContext context;
    private final ValidationErrors errors;
    private final SkyLookup lookup;

    /** Whether a picture shows the sky. The layers do not depend on what it shows. */
    private final boolean picture;

    private final String whyNoPicture;

    public SkyResolver(ResolveContext context, SkyLookup lookup, PictureKind kind) {
        this.context = context;
        this.errors = context.errors();
        this.lookup = lookup;
        picture = kind.showsColors();
        whyNoPicture = kind.whyNoColors();
    }

    /** The shift also shows in layers, so it matters whether any format holds those. */
    public Resolved<SkyRequest, Sphere> resolve(SkyRequest given, Camera camera, boolean layers) {
        double radius = radius(given, camera);
        Source source = source(given, lookup);
        StoredSky upload = upload(given, source);
        boolean flat = upload != null
                && !upload.picture().photoSphere()
                && upload.picture().width() != 2L * upload.picture().height();
        boolean perspective = camera.projection() instanceof Projection.Perspective;
        Mapping forFlat = perspective ? Mapping.BACKDROP : Mapping.HEMISPHERE;
        Mapping mapping = requireNonNullElse(given.mapping(), flat ? forFlat : Mapping.PANORAMA);
        if (picture && upload != null && mapping == Mapping.BACKDROP && !perspective) {
            errors.reject(
                    "/sky/mapping",
                    "backdrop fills the flat frame that only the projection perspective has; use the mapping"
                            + " hemisphere or panorama");
        }
        double rotation = requireNonNullElse(given.rotation(), 0.0);

        boolean shift = requireNonNullElse(given.shift(), camera.isMoving());
        boolean shiftShows = layers || (picture && !source.isDark());

        SkyRequest echo = RecordBuilder.from(given)
                .set(SkyRequest::source, source)
                .set(SkyRequest::id, upload != null ? upload.id().toString() : given.id())
                .set(SkyRequest::mapping, picture && upload != null ? mapping : given.mapping())
                .set(
                        SkyRequest::radius,
                        Double.isFinite(radius) ? Double.valueOf(context.echo(given.radius(), radius)) : given.radius())
                .set(SkyRequest::rotation, picture && !source.isDark() ? Double.valueOf(rotation) : given.rotation())
                .set(SkyRequest::shift, (shift && shiftShows) ? Boolean.TRUE : given.shift())
                .build();
        errors.noEffect(
                (shift && !shiftShows) ? given.shift() : null, "/sky/shift", "the source is " + Words.of(source));
        warnOfUnusedFields(echo, source);
        SkySpec spec = new SkySpec(
                picture ? source : Source.BLACK,
                upload,
                mapping,
                rotation,
                requireNonNullElse(given.brightness(), 0.0),
                shift);
        return new Resolved<>(echo, new Sphere(spec, radius));
    }

    static Source source(SkyRequest given, SkyLookup lookup) {
        boolean uploaded = given.id() != null || lookup.attached().isPresent();
        return requireNonNullElse(given.source(), uploaded ? Source.UPLOAD : Source.STARS);
    }

    private @Nullable StoredSky upload(SkyRequest given, Source source) {
        String id = given.id();
        if (lookup.attached().isPresent()) {
            if (id != null) {
                errors.reject(ID, "the request has both an id and a picture in the part sky; leave one out");
            }
            if (source != Source.UPLOAD) {
                errors.reject(
                        SOURCE,
                        "source " + Words.of(source)
                                + " would hide the picture in the part sky; leave source out, or use upload");
            }
            return lookup.attached().get();
        }
        if (source != Source.UPLOAD || errors.hasErrorAt(ID)) {
            return null;
        }
        StoredSky sky = id == null ? null : lookup.find(id).orElse(null);
        if (sky == null) {
            errors.reject(ID, missingSkyMessage(id));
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

    private void warnOfUnusedFields(SkyRequest sky, Source source) {
        String because = picture ? "the source is " + Words.of(source) : whyNoPicture;
        if (!picture && (source == Source.GRID || source.isDark())) {
            errors.noEffect(source, SOURCE, because);
        }
        if (!picture || source != Source.UPLOAD) {
            errors.noEffect(sky.id(), ID, because);
            // The built-in skies are panoramas.
            errors.noEffect(
                    picture && sky.mapping() == Mapping.PANORAMA ? null : sky.mapping(), "/sky/mapping", because);
        }
        if (!picture || source.isDark()) {
            errors.noEffect(sky.rotation(), "/sky/rotation", because);
            errors.noEffect(sky.brightness(), "/sky/brightness", because);
        }
    }

    /** How far out a camera may go that starts at this distance. */
    static double reach(ResolveContext context, SkyRequest given, double distance) {
        return radiusOrDefault(context, given, distance) * (1 - CLEARANCE);
    }

    /** At the cosmological horizon φ winds without end, so the sky must stand before it. */
    private static double radiusOrDefault(ResolveContext context, SkyRequest given, double distance) {
        return context.inM(
                given.radius(), (distance + context.spacetime().exterior().max()) / 2);
    }

    private double radius(SkyRequest given, Camera camera) {
        double distance = camera.atRest().distance();
        if (Double.isInfinite(distance)) {
            errors.noEffect(given.radius(), RADIUS, "bardeen stands at infinity, and so does its sky");
            return distance;
        }
        double horizon = context.spacetime().exterior().max();
        double radius = radiusOrDefault(context, given, distance);
        boolean between = radius > distance * (1 + CLEARANCE) && radius <= horizon * (1 - CLEARANCE);
        if (given.radius() != null
                && !between
                && !errors.hasErrorAt("/camera/distance")
                && !errors.hasErrorAt(RideResolver.START)) {
            String beyondCamera =
                    (camera.motion() instanceof Motion.Ride ? "beyond the ride's start at " : "beyond the camera at ")
                            + context.show(distance);
            errors.reject(
                    RADIUS,
                    "radius " + context.show(radius) + " leaves no place for the sky; use a value " + beyondCamera
                            + (Double.isFinite(horizon)
                                    ? " and inside the cosmological horizon at " + context.show(horizon)
                                    : ""));
        }
        return radius;
    }
}
