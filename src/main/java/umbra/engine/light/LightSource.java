package umbra.engine.light;

import umbra.engine.Progress;
import umbra.engine.camera.Tile;
import umbra.engine.camera.Viewport;
import umbra.engine.trace.RayHits;

/**
 * Something that shines, such as the disk or the sky. Rays are traced once and shaded many times, so a source works in
 * two steps: its sampler records what does not change in a film, and its shader turns that into the light of one frame.
 *
 * <p>A sample is one ray of a tile. Those through the pixels' centres come first, with the numbers of the {@link Tile}.
 */
public interface LightSource {
    Sampler newSampler();

    Shader newShader();

    /** The same without what moves on it. Edges are looked for in this, so all frames spend their rays alike. */
    default LightSource steady() {
        return this;
    }

    /** Serves one thread. */
    interface Sampler {
        /** Records the rays through a tile's pixel centres in a new table. */
        SampleTable sampleCentres(Viewport viewport, Tile tile, RayHits centres);

        /** Adds to that table the extra rays of the pixel whose central ray has this number. */
        void sampleMore(int pixel, RayHits hits, int firstRay, int count, int firstSample);
    }

    /** Serves one thread. */
    interface Shader {
        /** Adds the source's light, behind that of the sources that were shaded before it. */
        void shade(SampleTable samples, SampleLight into, Progress progress);
    }
}
