package umbra.renders;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import umbra.engine.camera.Camera;
import umbra.engine.camera.ImageSettings;
import umbra.engine.disk.Disk;
import umbra.engine.formula.Accelerator;
import umbra.engine.render.Layer;
import umbra.engine.render.Outputs;
import umbra.engine.scene.Scene;
import umbra.engine.scene.TraceMethod;
import umbra.engine.sky.Background;
import umbra.engine.spacetime.CircularOrbits;
import umbra.engine.spacetime.Spacetime;
import umbra.engine.spacetime.Units;
import umbra.engine.stokes.Observation;
import umbra.engine.trace.Accuracy;
import umbra.renders.request.CameraRequest;
import umbra.renders.request.CameraResolver;
import umbra.renders.request.ImageRequest;
import umbra.renders.request.ImageResolver;
import umbra.renders.request.Looks;
import umbra.renders.request.MethodResolver;
import umbra.renders.request.MovingCameraChecks;
import umbra.renders.request.ObservationRequest;
import umbra.renders.request.ObservationResolver;
import umbra.renders.request.Products;
import umbra.renders.request.ProductsRequest;
import umbra.renders.request.ProductsResolver;
import umbra.renders.request.RenderFormat;
import umbra.renders.request.RenderPlan;
import umbra.renders.request.RenderRequest;
import umbra.renders.request.SkyRequest;
import umbra.renders.request.SkyResolver;
import umbra.renders.request.SkyResolver.Sphere;
import umbra.renders.request.context.PictureKind;
import umbra.renders.request.context.ResolveContext;
import umbra.renders.request.context.Resolved;
import umbra.renders.request.disk.DiskRequest;
import umbra.renders.request.disk.DiskResolver;
import umbra.renders.request.disk.FeatureResolver;
import umbra.renders.request.plasma.PlasmaRequest;
import umbra.renders.request.plasma.PlasmaResolver;
import umbra.skies.SkyLookup;
import umbra.spacetimes.BlackHole;
import umbra.spacetimes.SpacetimeFacts;
import umbra.spacetimes.UnitSystem;
import umbra.web.limits.LimitValidator;
import umbra.web.limits.Limits;
import umbra.web.problem.ValidationErrors;
import umbra.web.validation.RecordBuilder;

/** The one place where a render request gets its defaults, is checked, and becomes a scene in G = c = M = 1. */
@Component
public final class RenderPlanner {

    private static final List<Layer> DEFAULT_LAYERS = List.copyOf(EnumSet.range(Layer.FATE, Layer.TEMPERATURE));

    private final Limits limits;
    private final Accelerator accelerator;

    public RenderPlanner(Limits limits, Accelerator accelerator) {
        this.limits = limits;
        this.accelerator = accelerator;
    }

    /**
     * Plans a render, or ends the request with all its faults.
     *
     * @param implied formats to make besides those in the request
     * @param skies where an uploaded sky is found. The scene can be drawn only if this has the pixels
     */
    public RenderPlan plan(RenderRequest given, List<RenderFormat> implied, ValidationErrors errors, SkyLookup skies) {
        return plan(
                given,
                implied,
                errors,
                skies,
                (scene, coreSeconds) ->
                        LimitValidator.checkWork(limits, errors, "/image", coreSeconds, RenderCost.wayOut(scene)));
    }

    /** The same, with another check of the work than a job's. */
    public RenderPlan plan(
            RenderRequest sent,
            List<RenderFormat> implied,
            ValidationErrors errors,
            SkyLookup skies,
            ObjDoubleConsumer<Scene> workCheck) {
        List<RenderFormat> asked =
                requireNonNullElse(sent.formats(), implied.isEmpty() ? List.of(RenderFormat.PNG) : implied);
        List<RenderFormat> formats =
                Stream.concat(asked.stream(), implied.stream()).distinct().toList();
        boolean picture = formats.stream().anyMatch(RenderFormat::isPicture);
        PictureKind kind = !picture ? PictureKind.NONE : sent.isObserved() ? PictureKind.OBSERVED : PictureKind.COLOR;
        RenderRequest given = kind == PictureKind.OBSERVED
                ? ObservationResolver.withPictureDefaults(sent)
                : Looks.apply(sent, picture, skies);

        ImageResolver imageResolver = new ImageResolver(requireNonNullElse(given.image(), ImageRequest.EMPTY), errors);
        ImageSettings image = imageResolver.resolve(limits, picture);

        UnitSystem system = requireNonNullElse(given.units(), UnitSystem.GEOMETRIC);
        BlackHole hole = BlackHole.withDefaults(given.blackHole());
        ResolveContext context = contextOf(hole, system.of(hole), errors);
        double time = FeatureResolver.time(context, given.time(), "/time");
        Resolved<DiskRequest, Optional<Disk>> disk = new DiskResolver(context, hole.solarMasses(), kind, time)
                .resolve(PlasmaResolver.disk(given.disk(), given.plasma()), given.subring(), Looks.diskDefaults(given));
        SkyRequest givenSky = requireNonNullElse(given.sky(), SkyRequest.EMPTY);
        Resolved<CameraRequest, Camera> camera = new CameraResolver(
                        context, disk.value().orElse(null))
                .resolve(requireNonNullElse(given.camera(), CameraRequest.EMPTY), image, givenSky);
        Resolved<SkyRequest, Sphere> sky = new SkyResolver(context, skies, kind)
                .resolve(givenSky, camera.value(), !formats.stream().allMatch(RenderFormat::isPicture));
        List<Layer> layers = layers(given, formats, sky.value().spec().shift(), errors);
        Accuracy accuracy = requireNonNullElse(given.accuracy(), Accuracy.STANDARD);
        boolean lensing = requireNonNullElse(given.lensing(), true);

        Scene scene = new Scene(
                context.spacetime(),
                camera.value(),
                lensing ? disk.value().orElse(null) : null,
                Background.BLACK,
                sky.value().radius(),
                image,
                lensing
                        ? new TraceMethod.Mino(
                                accuracy, imageResolver.interpolates(accuracy, given.isObserved() && !layers.isEmpty()))
                        : new TraceMethod.Straight());
        MovingCameraChecks.check(given, scene, errors);
        MethodResolver.Choice method = new MethodResolver(context).resolve(given, scene);
        scene = scene.tracedBy(method.tracing());
        Resolved<Optional<ObservationRequest>, Optional<Observation>> observation =
                new ObservationResolver(context, limits, hole.solarMasses()).resolve(given, scene, formats, layers);
        scene = scene.withObservation(observation.value().orElse(null));
        Resolved<PlasmaRequest, Scene> plasma = given.plasma() == null
                ? null
                : new PlasmaResolver(context, hole.solarMasses(), accelerator)
                        .resolve(given.plasma(), given.subring(), scene);
        scene = plasma == null ? scene : plasma.value();
        Outputs outputs = new Outputs(
                imageResolver.pixelFormats(formats, sky.value().spec().source() == SkyRequest.Source.TRANSPARENT),
                layers.isEmpty() ? Set.of() : EnumSet.copyOf(layers),
                context.units(),
                false);
        Resolved<Optional<ProductsRequest>, Products> products = new ProductsResolver(context).resolve(given, scene);
        double coreSeconds =
                RenderCost.coreSeconds(scene, outputs) + products.value().coreSeconds();
        if (!errors.hasErrorAt("/image")) {
            workCheck.accept(scene, coreSeconds);
        }
        errors.throwIfAny();

        RenderRequest request = RecordBuilder.from(given)
                .set(RenderRequest::units, system)
                .set(RenderRequest::blackHole, hole)
                .set(RenderRequest::camera, camera.request())
                .set(
                        RenderRequest::disk,
                        !lensing
                                ? given.disk()
                                : given.isObserved() ? disk.request().observed() : disk.request())
                .set(RenderRequest::plasma, plasma == null ? null : plasma.request())
                .set(RenderRequest::observation, observation.request().orElse(null))
                .set(RenderRequest::time, time(given, scene, outputs, errors))
                .set(RenderRequest::sky, sky.request())
                .set(
                        RenderRequest::image,
                        imageResolver.echo(scene, picture, sky.value().spec().isHdr()))
                .set(RenderRequest::lensing, lensing)
                .set(RenderRequest::method, method.method())
                .set(RenderRequest::solver, method.solver())
                .set(RenderRequest::tolerance, method.tolerance())
                .set(RenderRequest::steps, method.steps())
                .set(RenderRequest::accuracy, method.accuracy())
                .set(RenderRequest::formats, formats)
                .set(RenderRequest::layers, layers.isEmpty() ? given.layers() : layers)
                .set(RenderRequest::products, products.request().orElse(null))
                .build();
        warnOfIdleFields(
                given,
                system == UnitSystem.SI || given.isObserved() || disk.request().isHeatedByAccretion(),
                errors);
        errors.noEffect(
                scene.disk() == null && plasma == null ? given.subring() : null, "/subring", "there is no disk");
        SpacetimeFacts facts = SpacetimeFacts.of(context.spacetime(), context.orbits(), context.units());
        Background painted = sky.value().spec().toBackground(skies, scene);
        return new RenderPlan(
                request, scene.withBackground(painted), formats, outputs, products.value(), facts, coreSeconds);
    }

    private static ResolveContext contextOf(BlackHole hole, Units units, ValidationErrors errors) {
        Spacetime spacetime = hole.spacetime(units, errors, "/blackHole");
        if (spacetime == null || errors.hasErrorAt("/units")) {
            errors.throwIfAny();
        }
        return new ResolveContext(requireNonNull(spacetime), new CircularOrbits(spacetime), units, errors);
    }

    /** The time to echo. Only the disk's features heed it, and only the picture and the temperature show those. */
    private static @Nullable Double time(RenderRequest given, Scene scene, Outputs outputs, ValidationErrors errors) {
        if (!scene.hasFeatures()) {
            errors.noEffect(given.time(), "/time", "no disk.features are drawn, and all else stands still");
            return given.time();
        }
        if (!given.isObserved() && !outputs.picture() && !outputs.layers().contains(Layer.TEMPERATURE)) {
            String because = "no format holds a picture or the temperature layer";
            DiskRequest disk = requireNonNull(given.disk());
            errors.noEffect(disk.features(), "/disk/features", because);
            errors.noEffect(disk.filaments(), "/disk/filaments", because);
            errors.noEffect(given.time(), "/time", because);
            return given.time();
        }
        return requireNonNullElse(given.time(), 0.0);
    }

    private static List<Layer> layers(
            RenderRequest given, List<RenderFormat> formats, boolean shiftedSky, ValidationErrors errors) {
        if (Boolean.TRUE.equals(given.axes()) && !formats.contains(RenderFormat.NPZ)) {
            errors.noEffect(true, "/axes", "no format is npz");
        }
        if (formats.stream().allMatch(RenderFormat::isPicture)) {
            errors.noEffect(given.layers(), "/layers", "no format holds layers; add npz or fits to formats");
            return List.of();
        }
        List<Layer> defaults = new ArrayList<>(DEFAULT_LAYERS);
        if (shiftedSky) {
            defaults.add(Layer.SKY_REDSHIFT);
        }
        defaults.addAll(ObservationResolver.defaultLayers(given));
        return requireNonNullElse(given.layers(), defaults).stream().distinct().toList();
    }

    private static void warnOfIdleFields(RenderRequest given, boolean massMatters, ValidationErrors errors) {
        BlackHole hole = BlackHole.withDefaults(given.blackHole());
        if (!massMatters && hole.solarMasses() != BlackHole.withDefaults(null).solarMasses()) {
            errors.noEffect(
                    hole.mass(), "/blackHole/mass", "the units are geometric, and no accretionRate heats a disk");
        }
        if (Boolean.FALSE.equals(given.lensing())) {
            errors.noEffect(given.disk(), "/disk", "lensing is false; it only frames the default camera");
            errors.noEffect(given.accuracy() == Accuracy.HIGH ? Accuracy.HIGH : null, "/accuracy", "lensing is false");
        }
    }
}
