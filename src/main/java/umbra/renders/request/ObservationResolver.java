package umbra.renders.request;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import umbra.engine.camera.Camera;
import umbra.engine.camera.ImageSettings;
import umbra.engine.camera.Projection;
import umbra.engine.color.ColorMap;
import umbra.engine.color.Stretch;
import umbra.engine.disk.Disk;
import umbra.engine.disk.emission.DiskStokes;
import umbra.engine.render.Layer;
import umbra.engine.scene.Scene;
import umbra.engine.spacetime.Units;
import umbra.engine.stokes.DarkSource;
import umbra.engine.stokes.Observation;
import umbra.engine.stokes.StokesSource;
import umbra.renders.request.context.ResolveContext;
import umbra.renders.request.context.Resolved;
import umbra.renders.request.disk.DiskRequest;
import umbra.web.limits.LimitValidator;
import umbra.web.limits.Limits;
import umbra.web.problem.ValidationErrors;
import umbra.web.validation.RecordBuilder;
import umbra.web.validation.Words;

/** Fills in and checks the observation, and chooses its source of light. */
public final class ObservationResolver {
    public static final double RADIANS_PER_MICROARCSECOND = Math.toRadians(1 / 3.6e9);

    /** In metres, by the IAU's definition of 2015. */
    private static final double PARSEC = 648_000 / Math.PI * 149_597_870_700.0;

    /** In a narrower picture the labels would hide too much to be drawn unasked. */
    private static final int LABELLED_WIDTH = 240;

    private static final int LABELLED_HEIGHT = 120;

    private final ValidationErrors errors;
    private final Limits limits;
    private final double solarMasses;

    public ObservationResolver(ResolveContext context, Limits limits, double solarMasses) {
        errors = context.errors();
        this.limits = limits;
        this.solarMasses = solarMasses;
    }

    /** The request with the defaults that an observation gives to its picture. */
    public static RenderRequest withPictureDefaults(RenderRequest given) {
        ImageRequest image = requireNonNullElse(given.image(), ImageRequest.EMPTY);
        ImageSettings size = ImageResolver.settings(image, true);
        boolean labelled = size.width() >= LABELLED_WIDTH && size.height() >= LABELLED_HEIGHT;
        RecordBuilder<ImageRequest> filled = RecordBuilder.from(image)
                .fill(ImageRequest::colorMap, ColorMap.AFMHOT)
                .fill(ImageRequest::stretch, Stretch.LINEAR)
                .fill(ImageRequest::legend, labelled)
                .fill(ImageRequest::scaleBar, labelled);
        if (isPolarized(given)) {
            filled.fill(ImageRequest::ticks, true);
        }
        return RecordBuilder.from(given)
                .set(RenderRequest::image, filled.build())
                .build();
    }

    /** The layers that it adds to the default ones. */
    public static List<Layer> defaultLayers(RenderRequest given) {
        if (!given.isObserved()) {
            return List.of();
        }
        List<Layer> layers = new ArrayList<>(List.of(Layer.EMISSION_COSINE, Layer.STOKES_I));
        if (isPolarized(given)) {
            layers.addAll(List.of(Layer.STOKES_Q, Layer.STOKES_U, Layer.STOKES_V));
        }
        if (given.plasma() != null) {
            layers.add(Layer.OPTICAL_DEPTH);
        }
        return layers;
    }

    private static boolean isPolarized(RenderRequest given) {
        return given.observation() != null
                && Boolean.TRUE.equals(given.observation().polarization());
    }

    /** Both parts are absent without an observation. */
    public Resolved<Optional<ObservationRequest>, Optional<Observation>> resolve(
            RenderRequest request, Scene scene, List<RenderFormat> formats, List<Layer> layers) {
        if (!request.isObserved()) {
            checkWithout(request, layers);
            return new Resolved<>(Optional.empty(), Optional.empty());
        }
        ObservationRequest given = requireNonNullElse(request.observation(), ObservationRequest.EMPTY);
        ObservationRequest echo = RecordBuilder.from(given)
                .fill(ObservationRequest::frequency, 230e9)
                .fill(ObservationRequest::distance, 8277.0)
                .fill(ObservationRequest::polarization, false)
                .set(ObservationRequest::source, source(given.source(), formats.contains(RenderFormat.FITS)))
                .build();
        boolean polarized = isPolarized(request);
        ImageRequest image = requireNonNullElse(request.image(), ImageRequest.EMPTY);
        Observation observation = new Observation(
                light(scene, polarized, request.plasma() != null),
                requireNonNull(echo.frequency()),
                Units.si(solarMasses).length() / (requireNonNull(echo.distance()) * PARSEC),
                polarized,
                requireNonNullElse(given.beam(), 0.0) * RADIANS_PER_MICROARCSECOND,
                new Observation.Style(
                        requireNonNullElse(image.colorMap(), ColorMap.AFMHOT),
                        requireNonNullElse(image.stretch(), Stretch.LINEAR),
                        polarized && Boolean.TRUE.equals(image.ticks())));
        checkView(scene, observation);
        if (!polarized && layers.stream().anyMatch(List.of(Layer.STOKES_Q, Layer.STOKES_U, Layer.STOKES_V)::contains)) {
            errors.warn(
                    "not-polarized",
                    "/layers",
                    "stokesQ, stokesU and stokesV are 0, because observation.polarization is false");
        }
        return new Resolved<>(Optional.of(echo), Optional.of(observation));
    }

    /** A plasma takes the place of this light later. */
    private StokesSource light(Scene scene, boolean polarized, boolean hasPlasma) {
        Disk disk = scene.disk();
        double secondsToTrace = scene.method().secondsPerRay(scene.geometry());
        if (disk == null) {
            if (!hasPlasma) {
                errors.warn("no-light", "/observation", "there is no disk and no plasma, so the observation is dark");
            }
            return new DarkSource(secondsToTrace);
        }
        return new DiskStokes(disk, scene.spacetime(), scene.camera(), polarized, secondsToTrace);
    }

    private ObservationRequest.@Nullable Source source(ObservationRequest.@Nullable Source given, boolean fits) {
        if (!fits) {
            errors.noEffect(given, "/observation/source", "only image.fits holds it; add fits to formats");
            return given;
        }
        return RecordBuilder.from(requireNonNullElse(given, ObservationRequest.Source.EMPTY))
                .fill(ObservationRequest.Source::name, "Black hole")
                .fill(ObservationRequest.Source::ra, 266.416817)
                .fill(ObservationRequest.Source::dec, -29.007825)
                .fill(ObservationRequest.Source::mjd, 57_854.0)
                .build();
    }

    private void checkView(Scene scene, Observation observation) {
        Camera camera = scene.camera();
        ImageSettings image = scene.image();
        LimitValidator.checkObservation(limits, errors, "/image", image.width(), image.height());
        if (!(camera.isAtInfinity() || camera.projection() instanceof Projection.Perspective)) {
            errors.reject(
                    "/camera/projection",
                    "an observation is a flat picture of a small patch of sky; use the projection perspective or bardeen, or leave observation out");
            return;
        }
        double angle = observation.pixelAngle(camera, image) * Math.max(image.width(), image.height());
        if (angle > 1
                && !camera.isMoving()
                && !errors.hasErrorAt("/camera")
                && !errors.hasErrorAt("/observation/distance")) {
            errors.reject(
                    "/observation/distance",
                    "the frame would span " + Words.number(angle, 3)
                            + " radians of the telescope's sky, which is flat only up to 1; use a larger distance, a smaller blackHole.mass or a narrower frame");
        }
    }

    private void checkWithout(RenderRequest request, List<Layer> layers) {
        if (errors.hasErrorAt("/observation")) {
            return;
        }
        layers.stream()
                .filter(Layer::isObserved)
                .findFirst()
                .ifPresent(layer -> errors.reject(
                        "/layers",
                        "the layer " + layer
                                + " is an observation's; add \"observation\": {}, or leave the layer out"));
        DiskRequest disk = requireNonNullElse(request.disk(), DiskRequest.EMPTY);
        errors.noEffect(disk.atmosphere(), "/disk/atmosphere", "there is no observation");
        errors.noEffect(disk.colorCorrection(), "/disk/colorCorrection", "there is no observation");
    }
}
