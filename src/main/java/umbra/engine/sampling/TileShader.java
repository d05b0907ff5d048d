package umbra.engine.sampling;

import java.util.List;
import java.util.function.Supplier;
import umbra.engine.ObjectPool;
import umbra.engine.Progress;
import umbra.engine.camera.Tile;
import umbra.engine.light.LightSource;
import umbra.engine.light.SampleLight;
import umbra.engine.trace.RayHits;

/** Finds the linear light of tiles in one frame, from cached rays where there are some. It serves one thread. */
public final class TileShader {
    private final List<LightSource.Shader> shaders;
    private final ObjectPool<TileSampler> samplers;
    private final RayCache cache;
    private final Progress progress;
    private final SampleLight light = new SampleLight();
    private boolean traced;

    /** The samplers may be those of an earlier frame with the same rays. */
    public TileShader(Lights lights, ObjectPool<TileSampler> samplers, RayCache cache, Progress progress) {
        shaders = lights.all().stream().map(LightSource::newShader).toList();
        this.samplers = samplers;
        this.cache = cache;
        this.progress = progress;
    }

    /** The result is good until the next call. */
    public SampleLight shade(PixelGrid grid, Tile tile, RayBatch batch) {
        return shade(grid, tile, batch, () -> batch.traceTile(grid.viewport(), tile));
    }

    /** The same, for a caller who has the batch trace the tile's centres, if they are needed. */
    public SampleLight shade(PixelGrid grid, Tile tile, RayBatch batch, Supplier<RayHits> centres) {
        traced = false;
        TileSamples samples = cache.get(grid.purpose(), tile, () -> {
            traced = true;
            return samplers.use(sampler -> sampler.sample(grid, tile, centres.get(), batch));
        });
        light.reset(tile, samples.extras());
        for (int source = 0; source < samples.tables().size(); source++) {
            shaders.get(source).shade(samples.tables().get(source), light, progress);
        }
        return light;
    }

    /** How many rays the last tile took, with its apron. It is 0 if they were cached. */
    public int raysTraced() {
        return traced ? light.size() : 0;
    }
}
