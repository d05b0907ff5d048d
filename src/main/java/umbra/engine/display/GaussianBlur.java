package umbra.engine.display;

/** Blurs a picture of three floats a pixel. What lies beyond its edges counts as dark. */
final class GaussianBlur {

    /** In σ. */
    static final double REACH = 3.5;

    private GaussianBlur() {}

    /** A blurred copy, times the gain. */
    static float[] of(float[] pixels, int width, int height, double sigma, double gain) {
        int reach = (int) Math.ceil(REACH * sigma);
        float[] weights = new float[2 * reach + 1];
        double sum = 0;
        for (int i = -reach; i <= reach; i++) {
            weights[i + reach] = (float) StrictMath.exp(-i * i / (2 * sigma * sigma));
            sum += weights[i + reach];
        }
        float[] across = new float[pixels.length];
        float[] blurred = new float[pixels.length];
        for (int i = -reach; i <= reach; i++) {
            for (int row = 0; row < height; row++) {
                addShifted(pixels, across, 3 * width * row, 3 * width, 3 * i, (float) (weights[i + reach] / sum));
            }
        }
        for (int i = -reach; i <= reach; i++) {
            addShifted(across, blurred, 0, pixels.length, 3 * width * i, (float) (gain * weights[i + reach] / sum));
        }
        return blurred;
    }

    private static void addShifted(float[] from, float[] to, int start, int length, int shift, float weight) {
        int end = start + length - Math.max(0, shift);
        for (int i = start + Math.max(0, -shift); i < end; i++) {
            to[i] += weight * from[i + shift];
        }
    }
}
