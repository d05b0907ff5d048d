package umbra.engine.render;

/**
 * The picture's size and finish.
 *
 * @param samples the most rays that a pixel gets
 * @param exposure stops above the automatic exposure
 * @param bloom the strength of the disk's glow
 */
public record Film(int width, int height, int samples, double exposure, double bloom) {}
