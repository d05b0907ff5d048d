package umbra.engine.sampling;

import umbra.engine.camera.Viewport;

/**
 * One of the grids of pixels that a picture is made from.
 *
 * @param samples the most rays that a pixel gets
 */
public record PixelGrid(Purpose purpose, Viewport viewport, int samples) {
    public enum Purpose {
        PICTURE,
        /** The cells that a blur takes its means of. */
        BLUR,
        /** The small picture that bloom spreads. It has no sky. */
        BLOOM
    }
}
