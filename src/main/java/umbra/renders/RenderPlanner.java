package umbra.renders;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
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
import umbra.engine.trace.Accuracy;
import umbra.renders.request.Looks;
import umbra.renders.request.MethodResolver;
import umbra.renders.request.MovingCameraChecks;
import umbra.renders.request.ObservationResolver;
import umbra.renders.request.RenderPlan;
import umbra.renders.request.RenderRequest;
import umbra.renders.request.camera.CameraResolver;
import umbra.renders.request.context.PictureKind;
import umbra.renders.request.context.ResolveContext;
import umbra.renders.request.disk.DiskRequest;
import umbra.renders.request.disk.DiskResolver;
import umbra.renders.request.image.ImageResolver;
import umbra.renders.request.image.RenderFormat;
import umbra.renders.request.plasma.PlasmaResolver;
import umbra.renders.request.products.Products;
import umbra.renders.request.products.ProductsResolver;
import umbra.renders.request.sky.SkyRequest;
import umbra.renders.request.sky.SkyResolver;
import umbra.renders.request.sky.SkySpec;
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
public record RenderPlanner(Limits limits, Accelerator accelerator) {

    private static final List<Layer> DEFAULT_LAYERS = List.copyOf(EnumSet.range(Layer.FATE, Layer.TEMPERATURE));

    /**
     * Plans a render, or ends the request with all its errors.
     *
     * @param implied formats to make besides those in the request
     * @param skies where an uploaded sky is found. The scene can be drawn only if this has the pixels
     */
    public RenderPlan plan(RenderRequest given, List<RenderFormat> implied, ValidationErrors errors, SkyLookup skies) {
        ObjDoubleConsumer<Scene> jobLimit = (scene, coreSeconds) ->
                LimitValidator.checkWork(limits, errors, "/image", coreSeconds, RenderCost.wayOut(scene));
        return plan(given, implied, errors, skies, jobLimit);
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
        RecordBuilder<RenderRequest> request = RecordBuilder.from(sent).set(RenderRequest::formats, formats);
        if (kind == PictureKind.OBSERVED) {
            ObservationResolver.fillPictureDefaults(request);
        } else {
            Looks.apply(request, picture, skies);
        }
        RenderRequest given = request.build();
        ImageResolver imageResolver = new ImageResolver(request.nested(RenderRequest::image), errors);
        ImageSettings image = imageResolver.resolve(limits, picture);
        ResolveContext context = contextOf(request, kind, errors);

        RecordBuilder<DiskRequest> diskRequest = request.nested(RenderRequest::disk);
        diskRequest.fill(DiskRequest::enabled, given.plasma() == null);
        Disk disk = new DiskResolver(context, diskRequest)
                .resolve(context.time(given.time(), "/time"), given.subring(), Looks.diskDefaults(given));
        RecordBuilder<SkyRequest> skyRequest = request.nested(RenderRequest::sky);
        Camera camera = new CameraResolver(context, request.nested(RenderRequest::camera), disk)
                .resolve(image, skyRequest.get(SkyRequest::radius));
        SkySpec sky = new SkyResolver(context, skies)
                .resolve(skyRequest, camera, !formats.stream().allMatch(RenderFormat::isPicture));
        List<Layer> layers = layers(given, formats, sky.shift(), errors);
        request.set(RenderRequest::layers, layers.isEmpty() ? given.layers() : layers);
        Accuracy accuracy = requireNonNullElse(given.accuracy(), Accuracy.STANDARD);
        boolean lensing = request.fill(RenderRequest::lensing, true);
        boolean interpolates = imageResolver.interpolates(accuracy, given.isObserved() && !layers.isEmpty());
        TraceMethod fastest = lensing ? new TraceMethod.Mino(accuracy, interpolates) : new TraceMethod.Straight();
        Scene scene = new Scene(
                context.spacetime(),
                camera,
                lensing ? disk : null,
                Background.BLACK,
                sky.radius(),
                image,
                fastest,
                null);

        MovingCameraChecks.check(given, scene, errors);
        scene = scene.tracedBy(new MethodResolver(context).resolve(request, scene));
        scene = scene.withObservation(new ObservationResolver(context, limits).resolve(request, scene, layers));
        if (given.plasma() != null) {
            scene = new PlasmaResolver(context, accelerator)
                    .resolve(request.nested(RenderRequest::plasma), given.subring(), scene);
        }
        Outputs outputs = new Outputs(
                imageResolver.pixelFormats(formats, sky.source() == SkyRequest.Source.TRANSPARENT),
                layers.isEmpty() ? Set.of() : EnumSet.copyOf(layers),
                context.units(),
                false);
        Products products = given.products() == null
                ? Products.NONE
                : new ProductsResolver(context, scene)
                        .resolve(request.nested(RenderRequest::products), diskRequest.build());
        double coreSeconds = RenderCost.coreSeconds(scene, outputs) + products.coreSeconds();
        if (!errors.hasErrorAt("/image")) {
            workCheck.accept(scene, coreSeconds);
        }
        errors.throwIfAny();

        request.set(RenderRequest::time, time(given, scene, outputs, errors));
        imageResolver.fillDefaults(scene, picture, sky.isHdr());
        warnOfUnusedFields(given, diskRequest.build(), scene, errors);
        if (!lensing) {
            request.set(RenderRequest::disk, given.disk());
        }
        SpacetimeFacts facts = SpacetimeFacts.of(context.spacetime(), context.orbits(), context.units());
        Scene painted = scene.withBackground(sky.toBackground(skies, scene));
        return new RenderPlan(request.build(), painted, formats, outputs, products, facts, coreSeconds);
    }

    private static ResolveContext contextOf(
            RecordBuilder<RenderRequest> request, PictureKind kind, ValidationErrors errors) {
        BlackHole hole = BlackHole.withDefaults(request.get(RenderRequest::blackHole));
        request.set(RenderRequest::blackHole, hole);
        Units units = request.fill(RenderRequest::units, UnitSystem.GEOMETRIC).of(hole);
        Spacetime spacetime = hole.spacetime(units, errors, "/blackHole");
        if (spacetime == null || errors.hasErrorAt("/units")) {
            errors.throwIfAny();
        }
        return new ResolveContext(
                requireNonNull(spacetime), new CircularOrbits(spacetime), units, hole.solarMasses(), kind, errors);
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

    private static void warnOfUnusedFields(
            RenderRequest given, DiskRequest disk, Scene scene, ValidationErrors errors) {
        boolean massMatters = given.units() == UnitSystem.SI || given.isObserved() || disk.isHeatedByAccretion();
        BlackHole hole = BlackHole.withDefaults(given.blackHole());
        if (!massMatters && hole.solarMasses() != BlackHole.withDefaults(null).solarMasses()) {
            errors.noEffect(
                    hole.mass(), "/blackHole/mass", "the units are geometric, and no accretionRate heats a disk");
        }
        if (Boolean.FALSE.equals(given.lensing())) {
            errors.noEffect(given.disk(), "/disk", "lensing is false; it only frames the default camera");
            errors.noEffect(given.accuracy() == Accuracy.HIGH ? Accuracy.HIGH : null, "/accuracy", "lensing is false");
        }
        if (scene.disk() == null && given.plasma() == null) {
            errors.noEffect(given.subring(), "/subring", "there is no disk");
        }
    }
}
