package umbra.engine.sky;

import umbra.engine.camera.Tile;
import umbra.engine.camera.Viewport;
import umbra.engine.color.Rgb;
import umbra.engine.light.LightSource;
import umbra.engine.light.SampleLight;
import umbra.engine.light.SampleTable;
import umbra.engine.trace.Fate;
import umbra.engine.trace.RayHits;

/**
 * The sky as a source of light.
 *
 * @param rotates whether it turns from frame to frame. Then a sample keeps its footprint, and else just its colour
 */
public record SkyLight(Background background, boolean rotates) implements LightSource {
    @Override
    public Sampler newSampler() {
        return new SkySampler();
    }

    @Override
    public Shader newShader() {
        return (samples, into, progress) -> {
            SampleTable colors = rotates ? colorsOf(samples) : samples;
            float[] opacity = into.channel(SampleLight.OPACITY);
            float[] coverage = into.channel(SampleLight.SKY_COVERAGE);
            float[] red = into.channel(SampleLight.SKY);
            float[] green = into.channel(SampleLight.SKY + 1);
            float[] blue = into.channel(SampleLight.SKY + 2);
            for (int row = 0; row < colors.size(); row++) {
                int sample = colors.sample(row);
                float transmittance = 1 - opacity[sample];
                coverage[sample] = transmittance;
                red[sample] = transmittance * colors.floats(0)[row];
                green[sample] = transmittance * colors.floats(1)[row];
                blue[sample] = transmittance * colors.floats(2)[row];
            }
        };
    }

    private SampleTable colorsOf(SampleTable footprints) {
        SampleTable colors = new SampleTable(3, 0, footprints.size());
        SkyFootprint footprint = new SkyFootprint();
        Rgb color = new Rgb();
        for (int row = 0; row < footprints.size(); row++) {
            for (int axis = 0; axis < 3; axis++) {
                footprint.direction[axis] = footprints.doubles(axis)[row];
                footprint.across[axis] = footprints.doubles(3 + axis)[row];
                footprint.down[axis] = footprints.doubles(6 + axis)[row];
            }
            footprint.redshift = footprints.floats(0)[row];
            addColor(footprint, color, colors, footprints.sample(row));
        }
        return colors;
    }

    private void addColor(SkyFootprint footprint, Rgb color, SampleTable colors, int sample) {
        background.sky().shade(footprint, color);
        color.scale(background.gain());
        int row = colors.add(sample);
        colors.floats(0)[row] = (float) color.red;
        colors.floats(1)[row] = (float) color.green;
        colors.floats(2)[row] = (float) color.blue;
    }

    private final class SkySampler implements Sampler {
        private final SkyFootprints footprints = new SkyFootprints();
        private final SkyFootprint footprint = new SkyFootprint();
        private final Rgb color = new Rgb();
        private SampleTable table = new SampleTable(0, 0, 0);

        @Override
        public SampleTable sampleCentres(Viewport viewport, Tile tile, RayHits centres) {
            table = new SampleTable(rotates ? 1 : 3, rotates ? 9 : 0, footprints.survey(tile, centres));
            for (int row = 0; row < tile.rows(); row++) {
                for (int ray = tile.ray(0, row); ray < tile.ray(tile.columns(), row); ray++) {
                    if (footprints.onSky(ray)) {
                        footprints.of(ray, footprint);
                        record(ray, centres, centres.end(ray));
                    }
                }
            }
            return table;
        }

        @Override
        public void sampleMore(int pixel, RayHits hits, int firstRay, int count, int firstSample) {
            footprints.size(pixel, footprint);
            for (int i = 0; i < count; i++) {
                int end = hits.end(firstRay + i);
                if (hits.fate(end) == Fate.SKY) {
                    hits.direction(end, footprint.direction, 0);
                    record(firstSample + i, hits, end);
                }
            }
        }

        private void record(int sample, RayHits hits, int hit) {
            float redshift = (float) background.redshift().of(hits, hit);
            footprint.redshift = redshift;
            if (!rotates) {
                addColor(footprint, color, table, sample);
                return;
            }
            int row = table.add(sample);
            table.floats(0)[row] = redshift;
            for (int axis = 0; axis < 3; axis++) {
                table.doubles(axis)[row] = footprint.direction[axis];
                table.doubles(3 + axis)[row] = footprint.across[axis];
                table.doubles(6 + axis)[row] = footprint.down[axis];
            }
        }
    }
}
