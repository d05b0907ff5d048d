package umbra.renders.request;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import umbra.engine.camera.Camera;
import umbra.engine.camera.ImageSettings;
import umbra.engine.camera.Projection;
import umbra.engine.color.ColorMap;
import umbra.engine.color.Stretch;
import umbra.engine.disk.Atmosphere;
import umbra.engine.disk.Disk;
import umbra.engine.disk.emission.DiskStokes;
import umbra.engine.render.Layer;
import umbra.engine.scene.Scene;
import umbra.engine.spacetime.Units;
import umbra.engine.stokes.DarkSource;
import umbra.engine.stokes.Observation;
import umbra.engine.stokes.StokesSource;
import umbra.renders.request.context.ResolveContext;
import umbra.renders.request.disk.DiskRequest;
import umbra.renders.request.image.ImageRequest;
import umbra.renders.request.image.ImageResolver;
import umbra.renders.request.image.RenderFormat;
import umbra.web.limits.LimitValidator;
import umbra.web.limits.Limits;
import umbra.web.validation.RecordBuilder;
import umbra.web.validation.Words;

/** Fills in and checks the observation, and chooses its source of light. */
public record ObservationResolver(ResolveContext context, Limits limits) {
    public static final double RADIANS_PER_MICROARCSECOND = Math.toRadians(1 / 3.6e9);

    /** In metres, by the IAU's definition of 2015. */
    private static final double PARSEC = 648_000 / Math.PI * 149_597_870_700.0;

    /** In a narrower picture the labels would hide too much to be drawn unasked. */
    private static final int LABELLED_WIDTH = 240;

    private static final int LABELLED_HEIGHT = 120;

    /** Fills in the defaults that an observation gives to its picture. */
    public static void fillPictureDefaults(RecordBuilder<RenderRequest> request) {
        RecordBuilder<ImageRequest> image = request.nested(RenderRequest::image);
        ImageSettings size = ImageResolver.settings(image.build(), true);
        boolean labelled = size.width() >= LABELLED_WIDTH && size.height() >= LABELLED_HEIGHT;
        image.fill(ImageRequest::colorMap, ColorMap.AFMHOT);
        image.fill(ImageRequest::stretch, Stretch.LINEAR);
        image.fill(ImageRequest::legend, labelled);
        image.fill(ImageRequest::scaleBar, labelled);
        if (isPolarized(request.build())) {
            image.fill(ImageRequest::ticks, true);
        }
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

    /** Null if the render is no observation. */
    public @Nullable Observation resolve(RecordBuilder<RenderRequest> render, Scene scene, List<Layer> layers) {
        RenderRequest given = render.build();
        if (!given.isObserved()) {
            checkWithout(requireNonNull(given.disk()), layers);
            return null;
        }
        if (scene.disk() != null) {
            render.nested(RenderRequest::disk).fill(DiskRequest::atmosphere, Atmosphere.Kind.ISOTROPIC);
            render.nested(RenderRequest::disk).fill(DiskRequest::colorCorrection, 1.0);
        }
        RecordBuilder<ObservationRequest> request = render.nested(RenderRequest::observation);
        fillSource(request, requireNonNull(given.formats()).contains(RenderFormat.FITS));
        boolean polarized = request.fill(ObservationRequest::polarization, false);
        double distance = request.fill(ObservationRequest::distance, 8277.0) * PARSEC;
        ImageRequest image = requireNonNull(given.image());
        Observation observation = new Observation(
                light(scene, polarized, given.plasma() != null),
                request.fill(ObservationRequest::frequency, 230e9),
                Units.si(context.solarMasses()).length() / distance,
                polarized,
                requireNonNullElse(request.get(ObservationRequest::beam), 0.0) * RADIANS_PER_MICROARCSECOND,
                new Observation.Style(
                        requireNonNullElse(image.colorMap(), ColorMap.AFMHOT),
                        requireNonNullElse(image.stretch(), Stretch.LINEAR),
                        polarized && Boolean.TRUE.equals(image.ticks())));
        checkView(scene, observation);
        if (!polarized && layers.stream().anyMatch(List.of(Layer.STOKES_Q, Layer.STOKES_U, Layer.STOKES_V)::contains)) {
            context.warn(
                    "not-polarized",
                    "/layers",
                    "stokesQ, stokesU and stokesV are 0, because observation.polarization is false");
        }
        return observation;
    }

    /** A plasma takes the place of this light later. */
    private StokesSource light(Scene scene, boolean polarized, boolean hasPlasma) {
        Disk disk = scene.disk();
        double secondsToTrace = scene.method().secondsPerRay(scene.geometry());
        if (disk == null) {
            if (!hasPlasma) {
                context.warn("no-light", "/observation", "there is no disk and no plasma, so the observation is dark");
            }
            return new DarkSource(secondsToTrace);
        }
        return new DiskStokes(disk, scene.spacetime(), scene.camera(), polarized, secondsToTrace);
    }

    private void fillSource(RecordBuilder<ObservationRequest> request, boolean fits) {
        if (!fits) {
            context.noEffect(
                    request.get(ObservationRequest::source),
                    "/observation/source",
                    "only image.fits holds it; add fits to formats");
            return;
        }
        RecordBuilder<ObservationRequest.Source> source = request.nested(ObservationRequest::source);
        source.fill(ObservationRequest.Source::name, "Black hole");
        source.fill(ObservationRequest.Source::ra, 266.416817);
        source.fill(ObservationRequest.Source::dec, -29.007825);
        source.fill(ObservationRequest.Source::mjd, 57_854.0);
    }

    private void checkView(Scene scene, Observation observation) {
        Camera camera = scene.camera();
        ImageSettings image = scene.image();
        LimitValidator.checkObservation(limits, context.errors(), "/image", image.width(), image.height());
        if (!(camera.isAtInfinity() || camera.projection() instanceof Projection.Perspective)) {
            context.reject(
                    "/camera/projection",
                    "an observation is a flat picture of a small patch of sky; use the projection perspective or bardeen, or leave observation out");
            return;
        }
        double angle = observation.pixelAngle(camera, image) * Math.max(image.width(), image.height());
        if (angle > 1
                && !camera.isMoving()
                && !context.hasErrorAt("/camera")
                && !context.hasErrorAt("/observation/distance")) {
            context.reject(
                    "/observation/distance",
                    "the frame would span " + Words.number(angle, 3)
                            + " radians of the telescope's sky, which is flat only up to 1; use a larger distance, a smaller blackHole.mass or a narrower frame");
        }
    }

    private void checkWithout(DiskRequest disk, List<Layer> layers) {
        if (context.hasErrorAt("/observation")) {
            return;
        }
        layers.stream()
                .filter(Layer::isObserved)
                .findFirst()
                .ifPresent(layer -> context.reject(
                        "/layers",
                        "the layer " + layer
                                + " is an observation's; add \"observation\": {}, or leave the layer out"));

        context.noEffect(disk.atmosphere(), "/disk/atmosphere", "there is no observation");
        context.noEffect(disk.colorCorrection(), "/disk/colorCorrection", "there is no observation");
    }
}
