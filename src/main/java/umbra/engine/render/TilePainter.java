package umbra.engine.render;

import umbra.engine.color.Rgb;
import umbra.engine.color.Srgb;
import umbra.engine.render.Edges.Detail;
import umbra.engine.shading.DiskShader;
import umbra.engine.shading.Sky;
import umbra.engine.shading.SkyPatch;
import umbra.engine.trace.Fate;
import umbra.engine.trace.RayEnds;

/** Turns the ray ends of a tile into pixels, and spends more rays where one is not enough. It serves one thread. */
final class TilePainter {

    /** Against a plain edge, more rays than this make no visible difference. */
    private static final int MOST_EDGE_SAMPLES = 16;

    private final Viewport viewport;
    private final Sky sky;
    private final Lighting lighting;
    private final SamplePattern ringPattern;
    private final SamplePattern edgePattern;
    private final Edges edges = new Edges();
    private final Footprints footprints = new Footprints();
    private final SkyPatch patch = new SkyPatch();
    private final Rgb color = new Rgb();
    private final Rgb sum = new Rgb();
    private final float[] light = new float[3 * Tile.MOST_RAYS];
    private final float[] lit = new float[Tile.MOST_RAYS];

    TilePainter(Scene scene, Viewport viewport, Lighting lighting) {
        this.viewport = viewport;
        this.lighting = lighting;
        sky = scene.sky();
        ringPattern = new SamplePattern(scene.film().samples());
        edgePattern = new SamplePattern(Math.min(scene.film().samples(), MOST_EDGE_SAMPLES));
    }

    /** Paints the tile into its band, and returns the number of extra rays. Those overwrite the probe's ends. */
    int paint(Tile tile, RayEnds centres, Probe probe) {
        shadeCentres(tile, centres);
        int extraRays = 0;
        if (ringPattern.count() > 1) {
            edges.find(tile, centres, light);
            extraRays =
                    resample(tile, Detail.EDGE, edgePattern, probe) + resample(tile, Detail.RING, ringPattern, probe);
        }
        develop(tile);
        return extraRays;
    }

    private void shadeCentres(Tile tile, RayEnds ends) {
        footprints.survey(tile, ends);
        for (int ray = 0; ray < tile.rayCount(); ray++) {
            if (ends.fate(ray) != Fate.SKY) {
                lit[ray] = shadeDisk(ends, ray) ? 1 : 0;
                color.storeIn(light, ray);
            }
        }
        for (int row = 0; row < tile.rows(); row++) {
            for (int ray = tile.ray(0, row); ray < tile.ray(tile.columns(), row); ray++) {
                if (ends.fate(ray) == Fate.SKY) {
                    footprints.patch(ray, patch);
                    sky.shade(patch, color);
                    color.storeIn(light, ray);
                    lit[ray] = 1;
                }
            }
        }
    }

    /** Sets the colour, which is black unless the ray met the disk. */
    private boolean shadeDisk(RayEnds ends, int ray) {
        DiskShader disk = lighting.diskShader();
        if (disk == null || ends.fate(ray) != Fate.DISK) {
            color.set(0, 0, 0);
            return false;
        }
        disk.shade(ends, ray, color);
        return true;
    }

    private int resample(Tile tile, Detail detail, SamplePattern pattern, Probe probe) {
        int pixels = edges.count(detail);
        int batch = Tile.MOST_RAYS / pattern.count();
        for (int first = 0; first < pixels; first += batch) {
            int last = Math.min(first + batch, pixels);
            probe.rays().clear();
            for (int i = first; i < last; i++) {
                int column = tile.left() + edges.ray(detail, i) % tile.stride() - 1;
                int row = tile.band().top() + edges.ray(detail, i) / tile.stride() - 1;
                for (int sample = 1; sample < pattern.count(); sample++) {
                    viewport.addRay(column + pattern.across(sample), row + pattern.down(sample), probe.rays());
                }
            }
            RayEnds ends = probe.trace();
            for (int i = first; i < last; i++) {
                blend(edges.ray(detail, i), ends, (i - first) * (pattern.count() - 1), pattern.count() - 1);
            }
        }
        return pixels * (pattern.count() - 1);
    }

    /** Makes a pixel the mean of its centre and its extra rays. */
    private void blend(int centre, RayEnds ends, int firstRay, int extraRays) {
        double share = 1.0 / (1 + extraRays);
        double litRays = lit[centre];
        footprints.size(centre, patch);
        sum.set(share * light[3 * centre], share * light[3 * centre + 1], share * light[3 * centre + 2]);
        for (int ray = firstRay; ray < firstRay + extraRays; ray++) {
            if (ends.fate(ray) == Fate.SKY) {
                ends.direction(ray, patch.direction, 0);
                sky.shade(patch, color);
                litRays++;
            } else if (shadeDisk(ends, ray)) {
                litRays++;
            }
            sum.add(color, share);
        }
        sum.storeIn(light, centre);
        lit[centre] = (float) (share * litRays);
    }

    private void develop(Tile tile) {
        Glow glow = lighting.glow();
        byte[] rgb = tile.band().rgb();
        for (int row = 0; row < tile.rows(); row++) {
            int first = tile.ray(0, row);
            if (glow != null) {
                glow.addTo(light, lit, first, tile.left(), tile.band().top() + row, tile.columns());
            }
            int to = 3 * tile.pixel(0, row);
            for (int i = 0; i < 3 * tile.columns(); i++) {
                rgb[to + i] = Srgb.encode(light[3 * first + i]);
            }
        }
    }
}
