package umbra.engine.sampling;

import java.util.Arrays;
import java.util.List;
import umbra.engine.Progress;
import umbra.engine.camera.Tile;
import umbra.engine.color.ToneCurve;
import umbra.engine.disk.Disk;
import umbra.engine.disk.Opacity;
import umbra.engine.light.LightSource;
import umbra.engine.light.SampleLight;
import umbra.engine.scene.Scene;
import umbra.engine.trace.RayHits;

/** Has each source record a tile's rays, and traces more where one a pixel is not enough. It serves one thread. */
public final class TileSampler {
    /** Against a plain edge, more rays than this make no visible difference. */
    private static final int MAX_EDGE_SAMPLES = 16;

    private final List<LightSource.Sampler> samplers;
    private final List<LightSource.Shader> steadyShaders;
    private final ToneCurve toneCurve;
    private final Progress progress;
    private final EdgeDetector edges;
    private final SampleLight steadyLight = new SampleLight();

    public TileSampler(Scene scene, Lights lights, Progress progress) {
        Disk disk = scene.disk();
        edges = new EdgeDetector(disk == null ? Opacity.OPAQUE : disk.opacity());
        samplers = lights.all().stream().map(LightSource::newSampler).toList();
        steadyShaders = lights.emitters().stream()
                .map(source -> source.steady().newShader())
                .toList();
        toneCurve = lights.toneCurve();
        this.progress = progress;
    }

    /** The centres are what the batch traced last. Extra rays overwrite them. */
    TileSamples sample(PixelGrid grid, Tile tile, RayHits centres, RayBatch batch) {
        batch.timeFeatures();
        List<LightSource.Sampler> active =
                grid.purpose() == PixelGrid.Purpose.BLOOM ? samplers.subList(0, steadyShaders.size()) : samplers;
        TileSamples samples = new TileSamples(
                SampleLight.noExtras(),
                active.stream()
                        .map(sampler -> sampler.sampleCentres(grid.viewport(), tile, centres))
                        .toList());
        if (grid.samples() > 1 && !centres.areAllSky(tile.rayCount())) {
            edges.find(tile, centres, steadyRed(tile, samples), steadyLight.channel(SampleLight.OPACITY));
            int next = tile.rayCount();
            for (EdgeDetector.Detail detail : EdgeDetector.Detail.values()) {
                int count = detail == EdgeDetector.Detail.RING
                        ? grid.samples()
                        : Math.min(grid.samples(), MAX_EDGE_SAMPLES);
                SamplePattern pattern = SamplePattern.of(count);
                int[] pixels = edges.pixels(detail);
                for (int first = 0; first < pixels.length; first += Tile.MAX_RAYS / count) {
                    int[] some =
                            Arrays.copyOfRange(pixels, first, Math.min(first + Tile.MAX_RAYS / count, pixels.length));
                    RayHits hits = batch.traceExtraRays(grid.viewport(), tile, some, pattern);
                    for (int i = 0; i < some.length; i++, next += count - 1) {
                        samples.addExtras(some[i], count - 1);
                        for (LightSource.Sampler sampler : active) {
                            sampler.sampleMore(some[i], hits, i * (count - 1), count - 1, next);
                        }
                    }
                }
            }
        }
        return samples;
    }

    /** The red of each centre as a screen would show it without the sky, and without what moves. */
    private float[] steadyRed(Tile tile, TileSamples samples) {
        steadyLight.reset(tile, samples.extras());
        for (int source = 0; source < steadyShaders.size(); source++) {
            steadyShaders.get(source).shade(samples.tables().get(source), steadyLight, progress);
        }
        float[] red = steadyLight.channel(SampleLight.EMITTED);
        if (samples.tables().subList(0, steadyShaders.size()).stream().allMatch(table -> table.size() == 0)) {
            return red;
        }
        toneCurve.apply(
                red,
                steadyLight.channel(SampleLight.EMITTED + 1),
                steadyLight.channel(SampleLight.EMITTED + 2),
                steadyLight.size());
        return red;
    }
}
