package umbra.engine.render;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import umbra.engine.camera.Tile;
import umbra.engine.camera.Viewport;
import umbra.engine.color.Rgb;
import umbra.engine.color.Srgb;
import umbra.engine.disk.DiskLight;
import umbra.engine.display.Bloom;
import umbra.engine.render.animation.BlockPainter;
import umbra.engine.render.animation.SampleRecorder;
import umbra.engine.render.animation.TracedBlock;
import umbra.engine.sampling.EdgeDetector;
import umbra.engine.sampling.EdgeDetector.Detail;
import umbra.engine.sampling.RayBatch;
import umbra.engine.sampling.RayCache;
import umbra.engine.sampling.RayCache.Place;
import umbra.engine.sampling.RayCache.Sheet;
import umbra.engine.sampling.SamplePattern;
import umbra.engine.scene.Scene;
import umbra.engine.sky.Sky;
import umbra.engine.sky.SkyFootprint;
import umbra.engine.sky.SkyFootprints;
import umbra.engine.trace.Fate;
import umbra.engine.trace.RayHits;

/** Turns the ray ends of a tile into pixels, and spends more rays where one is not enough. It serves one thread. */
public final class TilePainter implements Painter {

    /** Against a plain edge, more rays than this make no visible difference. */
    private static final int MAX_EDGE_SAMPLES = 16;

    private final Scene scene;
    private final Viewport viewport;
    private final Sky sky;
    private final Lighting lighting;
    private final SamplePattern ringPattern;
    private final SamplePattern edgePattern;
    private final EdgeDetector edges = new EdgeDetector();
    private final SkyFootprints footprints = new SkyFootprints();
    private final SkyFootprint patch = new SkyFootprint();
    private final Rgb color = new Rgb();
    private final Rgb sum = new Rgb();
    private final float[] light = new float[3 * Tile.MAX_RAYS];
    private final float[] lit = new float[Tile.MAX_RAYS];
    /** Only for a blur: the sky's part of the light. The disk's part is then not yet fitted to the screen. */
    private final float @Nullable [] skyLight;

    private final Rgb skySum = new Rgb();

    /** Null unless the disk has features, or the rays are a film's. Then each ray is noted here as well. */
    private final @Nullable SampleRecorder notes;

    private final BlockPainter blockPainter;

    public TilePainter(Scene scene, Viewport viewport, Lighting lighting) {
        this(scene, viewport, lighting, scene.hasFeatures() || lighting.kept() != RayCache.NONE);
    }

    /** @param noting whether to take notes of every tile */
    public TilePainter(Scene scene, Viewport viewport, Lighting lighting, boolean noting) {
        this.scene = scene;
        notes = noting ? new SampleRecorder(scene, viewport, lighting.kept().skyMoves()) : null;
        blockPainter = new BlockPainter(light, lit);
        this.viewport = viewport;
        this.lighting = lighting;
        sky = scene.sky();
        skyLight = scene.image().blur() > 0 ? new float[light.length] : null;
        ringPattern = new SamplePattern(scene.image().samples());
        edgePattern = new SamplePattern(Math.min(scene.image().samples(), MAX_EDGE_SAMPLES));
    }

    @Override
    public int paint(Tile tile, RayHits centres, RayBatch batch) {
        int extraRays = expose(tile, centres, batch);
        develop(tile, lighting.bloom(), light, lit);
        return extraRays;
    }

    /** Works out the light of the tile's pixels, and returns the number of extra rays. */
    private int expose(Tile tile, RayHits centres, RayBatch batch) {
        int extraRays = sample(tile, centres, batch);
        if (notes != null) {
            blockPainter.expose(notes.finish(), scene, lighting, skyLight);
        }
        return extraRays;
    }

    /** The same for a tile of a blur's cells. It returns the number of all rays, which is 0 if a film has kept them. */
    public int traceAndExpose(Tile tile, RayBatch batch) {
        if (notes == null) {
            return tile.rayCount() + sample(tile, batch.traceTile(viewport, tile), batch);
        }
        RenderStats traced = new RenderStats();
        TracedBlock block =
                lighting.kept().at(Place.of(Sheet.BLUR, tile), scene.disk(), () -> trace(tile, batch, traced));
        blockPainter.expose(block, scene, lighting, skyLight);
        return (int) traced.rays();
    }

    /** Traces a tile for its notes, and counts its rays. */
    public TracedBlock trace(Tile tile, RayBatch batch, RenderStats stats) {
        RayHits centres = batch.traceTile(viewport, tile);
        stats.countPixels(tile, centres);
        stats.countExtraRays(sample(tile, centres, batch));
        return Objects.requireNonNull(notes).finish();
    }

    /** The light here has no features, so every frame of a film spends its extra rays on the same pixels. */
    private int sample(Tile tile, RayHits centres, RayBatch batch) {
        if (notes != null) {
            notes.begin(tile, centres, batch);
        }
        shadeCentres(tile, centres);
        if (skyLight != null) {
            for (int i = 0; i < 3 * tile.rayCount(); i++) {
                skyLight[i] = centres.fate(i / 3) == Fate.SKY ? light[i] : 0;
            }
        }
        int extraRays = 0;
        if (ringPattern.count() > 1) {
            edges.find(tile, centres, light);
            extraRays =
                    resample(tile, Detail.EDGE, edgePattern, batch) + resample(tile, Detail.RING, ringPattern, batch);
        }
        return extraRays;
    }

    /** Adds a share of an exposed pixel to one of {@link BlurCells}. */
    public void addToCell(int ray, float share, float[] cells, int cell) {
        float[] fromSky = Objects.requireNonNull(skyLight);
        for (int channel = 0; channel < 3; channel++) {
            int at = 3 * ray + channel;
            cells[cell + BlurCells.DISK + channel] += share * Math.max(0, light[at] - fromSky[at]);
            cells[cell + BlurCells.SKY + channel] += share * fromSky[at];
        }
        cells[cell + BlurCells.LIT] += share * lit[ray];
    }

    private void shadeCentres(Tile tile, RayHits hits) {
        footprints.survey(tile, hits);
        for (int ray = 0; ray < tile.rayCount(); ray++) {
            if (hits.fate(ray) != Fate.SKY) {
                lit[ray] = shadeDisk(hits, ray) ? 1 : 0;
                color.storeIn(light, ray);
            }
        }
        for (int row = 0; row < tile.rows(); row++) {
            for (int ray = tile.ray(0, row); ray < tile.ray(tile.columns(), row); ray++) {
                if (hits.fate(ray) == Fate.SKY) {
                    footprints.patch(ray, patch);
                    shadeSky(ray);
                    color.storeIn(light, ray);
                    lit[ray] = 1;
                }
            }
        }
    }

    /** Sets the colour to that of the patch, which a ray of this pixel saw. */
    private void shadeSky(int pixel) {
        sky.shade(patch, color);
        if (notes != null) {
            notes.sawSky(pixel, patch, color);
        }
    }

    /** Sets the colour, which is black unless the ray met the disk. */
    private boolean shadeDisk(RayHits hits, int ray) {
        DiskLight disk = lighting.diskShader();
        if (disk == null || hits.fate(ray) != Fate.DISK) {
            color.set(0, 0, 0);
            return false;
        }
        disk.light(hits, ray, color);
        if (skyLight == null) {
            disk.fitToScreen(color);
        }
        return true;
    }

    private int resample(Tile tile, Detail detail, SamplePattern pattern, RayBatch batch) {
        int pixels = edges.count(detail);
        int perBatch = Tile.MAX_RAYS / pattern.count();
        for (int first = 0; first < pixels; first += perBatch) {
            int last = Math.min(first + perBatch, pixels);
            batch.rays().clear();
            for (int i = first; i < last; i++) {
                int column = tile.left() + edges.ray(detail, i) % tile.stride() - 1;
                int row = tile.band().top() + edges.ray(detail, i) / tile.stride() - 1;
                for (int sample = 1; sample < pattern.count(); sample++) {
                    viewport.addRay(column + pattern.across(sample), row + pattern.down(sample), batch.rays());
                }
            }
            RayHits hits = batch.trace();
            batch.timeFeatures();
            for (int i = first; i < last; i++) {
                int firstRay = (i - first) * (pattern.count() - 1);
                blend(edges.ray(detail, i), hits, firstRay, pattern.count() - 1);
                if (notes != null) {
                    notes.sawMore(edges.ray(detail, i), hits, batch, firstRay, pattern.count() - 1);
                }
            }
        }
        return pixels * (pattern.count() - 1);
    }

    /** Makes a pixel the mean of its centre and its extra rays. */
    private void blend(int centre, RayHits hits, int firstRay, int extraRays) {
        double share = 1.0 / (1 + extraRays);
        double litRays = lit[centre];
        footprints.size(centre, patch);
        sum.set(share * light[3 * centre], share * light[3 * centre + 1], share * light[3 * centre + 2]);
        skySum.set(0, 0, 0);
        for (int ray = firstRay; ray < firstRay + extraRays; ray++) {
            if (hits.fate(ray) == Fate.SKY) {
                hits.direction(ray, patch.direction, 0);
                shadeSky(centre);
                skySum.add(color, share);
                litRays++;
            } else if (shadeDisk(hits, ray)) {
                litRays++;
            }
            sum.add(color, share);
        }
        sum.storeIn(light, centre);
        if (skyLight != null) {
            color.set(skyLight[3 * centre], skyLight[3 * centre + 1], skyLight[3 * centre + 2]);
            skySum.add(color, share);
            skySum.storeIn(skyLight, centre);
        }
        lit[centre] = (float) (share * litRays);
    }

    /** Adds the glow to a tile's light, and writes its pixels. */
    public static void develop(Tile tile, @Nullable Bloom bloom, float[] light, float[] lit) {
        byte[] rgb = tile.band().rgb();
        for (int row = 0; row < tile.rows(); row++) {
            int first = tile.ray(0, row);
            if (bloom != null) {
                bloom.addTo(light, lit, first, tile.left(), tile.band().top() + row, tile.columns());
            }
            int to = 3 * tile.pixel(0, row);
            for (int i = 0; i < 3 * tile.columns(); i++) {
                rgb[to + i] = Srgb.encode(light[3 * first + i]);
            }
        }
    }
}
