package umbra.renders;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import umbra.engine.render.Camera;
import umbra.engine.render.Film;
import umbra.engine.render.Layer;
import umbra.engine.render.Outputs;
import umbra.engine.render.Scene;
import umbra.engine.shading.Disk;
import umbra.engine.shading.Sky;
import umbra.engine.spacetime.CircularOrbits;
import umbra.engine.spacetime.Spacetime;
import umbra.engine.spacetime.Units;
import umbra.engine.trace.Accuracy;
import umbra.renders.SkyResolver.Sphere;
import umbra.skies.SkyShelf;
import umbra.spacetimes.BlackHole;
import umbra.spacetimes.SpacetimeFacts;
import umbra.spacetimes.UnitSystem;
import umbra.web.Checks;
import umbra.web.Limits;

/** The one place where a render request gets its defaults, is checked, and becomes a scene in G = c = M = 1. */
@Component
public final class RenderPlanner {

    private static final List<Layer> DEFAULT_LAYERS = List.copyOf(EnumSet.complementOf(EnumSet.of(Layer.DELAY)));

    private final Limits limits;

    public RenderPlanner(Limits limits) {
        this.limits = limits;
    }

    /**
     * Plans a render, or ends the request with all its faults.
     *
     * @param implied formats to make besides those in the request
     * @param skies where an uploaded sky is found. The scene can be drawn only if this has the pixels
     */
    public RenderPlan plan(RenderRequest given, List<Format> implied, Checks checks, SkyShelf skies) {
        return plan(
                given,
                implied,
                checks,
                skies,
                (scene, coreSeconds) -> limits.checkWork(checks, "/image", coreSeconds, RenderCost.wayOut(scene)));
    }

    /** The same, with another check of the work than a job's. */
    public RenderPlan plan(
            RenderRequest given,
            List<Format> implied,
            Checks checks,
            SkyShelf skies,
            ObjDoubleConsumer<Scene> workCheck) {
        List<Format> asked = requireNonNullElse(given.formats(), implied.isEmpty() ? List.of(Format.PNG) : implied);
        List<Format> formats =
                Stream.concat(asked.stream(), implied.stream()).distinct().toList();
        boolean picture = formats.stream().anyMatch(Format::isPicture);
        List<Layer> layers = layers(given, formats, checks);
        ImageResolver image = new ImageResolver(requireNonNullElse(given.image(), ImageRequest.EMPTY), checks);
        Film film = image.film(limits, picture);

        UnitSystem system = requireNonNullElse(given.units(), UnitSystem.GEOMETRIC);
        BlackHole hole = BlackHole.withDefaults(given.blackHole());
        Setting setting = setting(hole, system.of(hole), checks);
        double time = FeatureResolver.time(setting, given.time(), "/time");
        Resolved<DiskRequest, Optional<Disk>> disk = new DiskResolver(setting, hole.solarMasses(), picture, time)
                .resolve(requireNonNullElse(given.disk(), DiskRequest.EMPTY));
        Resolved<CameraRequest, Camera> camera = new CameraResolver(
                        setting, disk.value().orElse(null))
                .resolve(requireNonNullElse(given.camera(), CameraRequest.EMPTY), film);
        Resolved<SkyRequest, Sphere> sky = new SkyResolver(setting, skies, picture)
                .resolve(requireNonNullElse(given.sky(), SkyRequest.EMPTY), camera.value());
        Accuracy accuracy = requireNonNullElse(given.accuracy(), Accuracy.STANDARD);
        boolean lensing = requireNonNullElse(given.lensing(), true);

        Scene scene = new Scene(
                setting.spacetime(),
                camera.value(),
                lensing ? disk.value().orElse(null) : null,
                Sky.BLACK,
                sky.value().radius(),
                film,
                accuracy,
                lensing,
                null);
        MethodResolver.Choice method = new MethodResolver(setting).resolve(given, scene);
        scene = scene.tracedBy(method.integration());
        Outputs outputs = new Outputs(picture, layers.isEmpty() ? Set.of() : EnumSet.copyOf(layers), setting.units());
        Resolved<Optional<ProductsRequest>, Products> products = new ProductsResolver(setting).resolve(given, scene);
        double coreSeconds = RenderCost.coreSeconds(scene, outputs)
                + FeatureCost.coreSeconds(scene)
                + products.value().coreSeconds();
        if (!checks.isFaulty("/image")) {
            workCheck.accept(scene, coreSeconds);
        }
        checks.throwIfFaulty();

        RenderRequest request = new RenderRequest(
                system,
                hole,
                camera.request(),
                lensing ? disk.request() : given.disk(),
                time(given, scene, outputs, checks),
                sky.request(),
                image.echo(scene, picture, sky.value().look().isHdr()),
                lensing,
                method.method(),
                method.solver(),
                method.tolerance(),
                method.steps(),
                method.accuracy(),
                formats,
                layers.isEmpty() ? given.layers() : layers,
                products.request().orElse(null));
        warnOfIdleFields(given, system == UnitSystem.SI || disk.request().isHeatedByAccretion(), checks);
        SpacetimeFacts facts = SpacetimeFacts.of(setting.spacetime(), setting.orbits(), setting.units());
        Sky painted = sky.value().look().paint(skies, scene.stage(), scene.camera(), film);
        return new RenderPlan(request, scene.withSky(painted), formats, outputs, products.value(), facts, coreSeconds);
    }

    private static Setting setting(BlackHole hole, Units units, Checks checks) {
        Spacetime spacetime = hole.spacetime(units, checks, "/blackHole");
        if (spacetime == null || checks.isFaulty("/units")) {
            checks.throwIfFaulty();
        }
        return new Setting(requireNonNull(spacetime), new CircularOrbits(spacetime), units, checks);
    }

    /** The time to echo. Only the disk's features heed it, and only the picture and the temperature show those. */
    private static @Nullable Double time(RenderRequest given, Scene scene, Outputs outputs, Checks checks) {
        if (!scene.hasFeatures()) {
            checks.noEffect(given.time(), "/time", "no disk.features are drawn, and all else stands still");
            return given.time();
        }
        if (!outputs.picture() && !outputs.layers().contains(Layer.TEMPERATURE)) {
            String because = "no format holds a picture or the temperature layer";
            checks.noEffect(given.disk(), "/disk/features", because);
            checks.noEffect(given.time(), "/time", because);
            return given.time();
        }
        return requireNonNullElse(given.time(), 0.0);
    }

    private static List<Layer> layers(RenderRequest given, List<Format> formats, Checks checks) {
        if (formats.stream().allMatch(Format::isPicture)) {
            checks.noEffect(given.layers(), "/layers", "no format holds layers; add npz or fits to formats");
            return List.of();
        }
        return requireNonNullElse(given.layers(), DEFAULT_LAYERS).stream()
                .distinct()
                .toList();
    }

    private static void warnOfIdleFields(RenderRequest given, boolean massMatters, Checks checks) {
        BlackHole hole = BlackHole.withDefaults(given.blackHole());
        if (!massMatters && hole.solarMasses() != BlackHole.withDefaults(null).solarMasses()) {
            checks.noEffect(
                    hole.mass(), "/blackHole/mass", "the units are geometric, and no accretionRate heats a disk");
        }
        if (Boolean.FALSE.equals(given.lensing())) {
            checks.noEffect(given.disk(), "/disk", "lensing is false; it only frames the default camera");
            checks.noEffect(given.accuracy() == Accuracy.HIGH ? Accuracy.HIGH : null, "/accuracy", "lensing is false");
        }
    }
}
