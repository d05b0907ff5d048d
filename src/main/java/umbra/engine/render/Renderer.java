package umbra.engine.render;

import java.nio.ByteBuffer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import umbra.engine.shading.Disk;
import umbra.engine.shading.Weather;
import umbra.engine.trace.Fate;
import umbra.engine.trace.Kernel;
import umbra.engine.trace.RayEnds;

/** Renders a scene tile by tile. A pixel depends only on the scene, and not on the threads or the order of the tiles. */
public final class Renderer {

    private final Scene scene;
    private final Outputs outputs;
    private final Workers workers;
    private final Viewport viewport;
    private final Pool<Probe> probes;
    /** The exposure and the glow come from the fast tracer, and so are the same by every method. */
    private final Pool<Probe> fastProbes;

    private final int apron;

    /** Null unless features show in a layer. */
    private final @Nullable Weather weather;

    public Renderer(Scene scene, Outputs outputs, Kernel kernel, Workers workers) {
        this.scene = scene;
        this.outputs = outputs;
        this.workers = workers;
        Film film = scene.film();
        viewport = new Viewport(scene.camera(), film.width(), film.height());
        probes = Probe.pool(scene, kernel, workers);
        fastProbes = scene.integration() == null ? probes : Probe.pool(scene.tracedBy(null), kernel, workers);
        apron = outputs.picture() ? Tile.apronFor(scene) : 0;
        Disk disk = scene.disk();
        weather = disk != null && scene.hasFeatures() && outputs.layers().contains(Layer.TEMPERATURE)
                ? Weather.of(disk)
                : null;
    }

    /** Hands the bands to the sink from top to bottom, on the calling thread. */
    public Tally render(Consumer<Band> sink) {
        return render(0, Band.count(scene.film().height()), sink);
    }

    /** Renders only the bands from the first up to, and without, the end. They are the same as in the whole. */
    public Tally render(int firstBand, int endBand, Consumer<Band> sink) {
        Film film = scene.film();
        Lighting lighting = outputs.picture() ? Lighting.of(scene, fastProbes, workers) : Lighting.NONE;
        Pool<Painter> painters = Painter.pool(scene, viewport, lighting, probes, workers);
        int tileWidth = scene.integration() == null ? Tile.WIDTH : Tile.SLOW_WIDTH;
        int traced = scene.hasMirroredRays() ? film.width() / 2 : film.width();
        Tiling tiling = new Tiling(film, outputs, apron, tileWidth, traced, firstBand, endBand);
        Tally total = new Tally();
        workers.inOrder(
                tiling.count(),
                index -> {
                    Tile tile = tiling.next();
                    return () -> new Finished(index, tile, probes.use(probe -> renderTile(tile, probe, painters)));
                },
                finished -> {
                    total.add(finished.tally());
                    if (tiling.endsItsBand(finished.tile())) {
                        sink.accept(finished.tile().band());
                    }
                    workers.progress().report((finished.index() + 1.0) / tiling.count());
                });
        return total;
    }

    private record Finished(int index, Tile tile, Tally tally) {}

    private Tally renderTile(Tile tile, Probe probe, Pool<Painter> painters) {
        RayEnds ends = probe.traceTile(viewport, tile);
        if (!scene.hasMirroredRays()) {
            return finishTile(tile, ends, probe, painters);
        }
        probe.keepReflection(tile);
        Tally tally = finishTile(tile, ends, probe, painters);
        Tile twin = tile.mirrored();
        tally.add(finishTile(twin, probe.takeReflection(viewport, twin), probe, painters));
        return tally;
    }

    private Tally finishTile(Tile tile, RayEnds ends, Probe probe, Pool<Painter> painters) {
        Tally tally = new Tally();
        tally.countPixels(tile, ends);
        if (outputs.layers().contains(Layer.DELAY)) {
            probe.addDelays();
        }
        if (weather != null) {
            probe.timeFeatures();
        }
        for (Layer layer : outputs.layers()) {
            fill(layer, tile, ends, probe);
        }
        if (outputs.picture()) {
            tally.countExtraRays(painters.use(painter -> painter.paint(tile, ends, probe)));
        }
        return tally;
    }

    private void fill(Layer layer, Tile tile, RayEnds ends, Probe probe) {
        ByteBuffer values = tile.band().buffer(layer);
        for (int row = 0; row < tile.rows(); row++) {
            for (int column = 0; column < tile.columns(); column++) {
                int ray = tile.ray(column, row);
                double value = weather != null && layer == Layer.TEMPERATURE && ends.fate(ray) == Fate.DISK
                        ? weather.temperature(ends, ray, probe.featureDelay(ray))
                        : layer.of(ends, ray, scene.disk(), outputs.units());
                if (layer.holdsBytes()) {
                    values.put(tile.pixel(column, row), (byte) (int) value);
                } else {
                    // NaNs differ in their sign bit by how they arose, and files must not.
                    values.putLong(Double.BYTES * tile.pixel(column, row), Double.doubleToLongBits(value));
                }
            }
        }
    }
}
