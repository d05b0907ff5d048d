package umbra.engine.render;

import static java.util.Objects.requireNonNull;

import java.nio.DoubleBuffer;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import umbra.engine.Workers;
import umbra.engine.camera.Tile;
import umbra.engine.disk.emission.Exposure;
import umbra.engine.display.FalseColor;
import umbra.engine.observation.Beam;
import umbra.engine.sampling.RayBatch;
import umbra.engine.sampling.RenderStats;
import umbra.engine.scene.Scene;
import umbra.engine.stokes.StokesImage;
import umbra.engine.trace.RayHits;

/** Fills bands with the picture and the layers of an observation that has been measured. */
final class ObservedPainter implements TilePainter {
    private final StokesImage image;
    private final List<Layer> layers;
    private final boolean needsCentres;
    private final @Nullable FalseColor picture;

    /** @param image after the beam */
    ObservedPainter(Scene scene, Outputs outputs, StokesImage image, @Nullable Exposure exposure, Workers workers) {
        this.image = image;
        layers = outputs.layers().stream().filter(Layer::isObserved).toList();
        needsCentres = layers.size() < outputs.layers().size();
        picture = outputs.picture()
                ? new FalseColor(
                        new Beam(scene.image().blur()).smooth(image, workers),
                        requireNonNull(scene.observation()),
                        scene.camera(),
                        scene.image(),
                        exposure == null ? null : exposure.white())
                : null;
    }

    @Override
    public void paint(Tile tile, Band band, RayBatch batch, Supplier<RayHits> centres, RenderStats stats) {
        if (needsCentres) {
            RayHits unused = centres.get();
        }
        for (Layer layer : layers) {
            DoubleBuffer values = band.buffer(layer).asDoubleBuffer();
            for (int row = 0; row < tile.rows() && image.has(layer.plane()); row++) {
                int at = row * band.width() + tile.left();
                values.put(at, image.plane(layer.plane()), tile.top() * band.width() + at, tile.columns());
            }
        }
        if (picture != null) {
            picture.develop(tile, band.pictures());
        }
    }
}
