package umbra.engine.render;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import umbra.engine.ObjectPool;
import umbra.engine.Workers;
import umbra.engine.camera.ImageSettings;
import umbra.engine.camera.Tile;
import umbra.engine.display.Bloom;
import umbra.engine.display.DisplayChain;
import umbra.engine.display.Overlay;
import umbra.engine.light.SampleLight;
import umbra.engine.sampling.PixelGrid;
import umbra.engine.sampling.RayBatch;
import umbra.engine.sampling.RenderStats;
import umbra.engine.sampling.TileShader;
import umbra.engine.scene.Scene;
import umbra.engine.trace.RayHits;

/** Paints the tiles of one frame: shades them, blurs their light, and runs the display chain. Any thread may call it. */
final class FramePainter implements TilePainter {
    private final Scene scene;
    private final Outputs outputs;
    private final Lighting lighting;
    private final Workers workers;
    private final PixelGrid picture;
    private final ObjectPool<TileShader> shaders;
    private final ObjectPool<TileBlur> blurs;
    private final DisplayChain display;

    /** Null without a blur, or if its cells are so many that each tile makes its own. */
    private final @Nullable BlurCells sharedCells;

    /** Does the work that comes before the first tile, for this part of the picture. */
    FramePainter(Scene scene, Outputs outputs, Tile part, Lighting lighting, Workers workers) {
        this.scene = scene;
        this.outputs = outputs;
        this.lighting = lighting;
        this.workers = workers;
        ImageSettings image = scene.image();
        picture = new PixelGrid(PixelGrid.Purpose.PICTURE, scene.viewport(), image.samples());
        shaders = lighting.shaders(scene);
        blurs = new ObjectPool<>(() -> new TileBlur(scene));
        display = new DisplayChain(
                picture.viewport(),
                scene.toneCurve(),
                scene.background(),
                scene.disk() != null && image.bloom() > 0
                        ? new Bloom(image, scene.camera().projection(), this::renderThumbnail, workers)
                        : null,
                Overlay.of(image, scene.camera(), () -> lighting.key(scene.toneCurve())));

        sharedCells = image.blur() > 0 && new BlurLattice(image).isShared() ? fillCells(part) : null;
    }

    /** The centres are not traced for a tile whose rays are cached. */
    @Override
    public void paint(Tile tile, Band band, RayBatch batch, Supplier<RayHits> centres, RenderStats stats) {
        shaders.borrow(shader -> {
            if (scene.image().blur() == 0) {
                develop(shadeSharp(tile, shader, batch, centres, stats), tile, band);
                return;
            }
            if (outputs.flux()) {
                shadeSharp(tile, shader, batch, centres, stats);
            } else {
                RayHits unused = centres.get();
            }
            BlurCells cells = sharedCells != null ? sharedCells : new BlurCells(scene, tile);
            for (int strip = 0; sharedCells == null && strip < cells.strips(); strip++) {
                stats.countExtraRays(cells.fill(strip, shader, batch));
            }
            blurs.borrow(blur -> develop(blur.blur(cells, tile), tile, band));
        });
    }

    private SampleLight shadeSharp(
            Tile tile, TileShader shader, RayBatch batch, Supplier<RayHits> centres, RenderStats stats) {
        SampleLight light = shader.shade(picture, tile, batch, centres);
        stats.countExtraRays(Math.max(0, shader.raysTraced() - tile.rayCount()));
        stats.addFlux(light.flux());
        return light;
    }

    private void develop(SampleLight light, Tile tile, Band band) {
        display.develop(light, tile, band.pictures(), band.width());
    }

    private BlurCells fillCells(Tile part) {
        BlurCells cells = new BlurCells(scene, part);
        workers.forEach(
                cells.strips(),
                strip -> lighting.batches.borrow(batch -> shaders.borrow(shader -> cells.fill(strip, shader, batch))));
        return cells;
    }

    private void renderThumbnail(int columns, int rows, int samples, BiConsumer<Tile, SampleLight> consumer) {
        PixelGrid grid =
                new PixelGrid(PixelGrid.Purpose.BLOOM, picture.viewport().resized(columns, rows), samples);
        List<Tile> tiles =
                Tile.covering(0, 0, columns, rows, Tile.WIDTH / 2, scene.hasFeatures() || samples > 1 ? 1 : 0);
        workers.forEach(
                tiles.size(),
                index -> lighting.fastBatches.borrow(batch -> shaders.borrow(
                        shader -> consumer.accept(tiles.get(index), shader.shade(grid, tiles.get(index), batch)))));
    }
}
