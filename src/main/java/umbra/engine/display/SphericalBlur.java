package umbra.engine.display;

/** Blurs an equirectangular picture of three floats a pixel as the sphere that it is, with no seam and no pinched pole. */
final class SphericalBlur {
    private SphericalBlur() {}

    /** A blurred copy, times the gain. The σ is in columns at the equator. */
    static float[] of(float[] pixels, int width, int height, double sigma, double gain) {
        float[] down = new float[pixels.length];
        float[] weights = weightsRound(2 * height, sigma * 2 * height / width, gain);
        for (int row = 0; row < height; row++) {
            for (int offset = 0; offset < weights.length; offset++) {
                // A meridian goes on over the pole, half a turn further round.
                int along = (row + offset) % (2 * height);
                int from = along < height ? along : 2 * height - 1 - along;
                addTurned(pixels, from, down, row, width, along < height ? 0 : width / 2, weights[offset]);
            }
        }
        float[] blurred = new float[pixels.length];
        for (int row = 0; row < height; row++) {
            weights = weightsRound(width, sigma / StrictMath.sin(Math.PI * (row + 0.5) / height), 1);
            for (int offset = 0; offset < width; offset++) {
                addTurned(down, row, blurred, row, width, offset, weights[offset]);
            }
        }
        return blurred;
    }

    /** A Gaussian about the first of some points on a circle, whose weights add up to the gain. */
    private static float[] weightsRound(int points, double sigma, double gain) {
        float[] weights = new float[points];
        double sum = 0;
        for (int i = 0; i < points; i++) {
            double sigmas = Math.min(i, points - i) / sigma;
            weights[i] = sigmas < GaussianBlur.REACH ? (float) StrictMath.exp(-sigmas * sigmas / 2) : 0;
            sum += weights[i];
        }
        for (int i = 0; i < points; i++) {
            weights[i] *= (float) (gain / sum);
        }
        return weights;
    }

    private static void addTurned(float[] from, int fromRow, float[] to, int toRow, int width, int turn, float weight) {
        int length = 3 * width;
        for (int i = 0; i < length && weight > 0; i++) {
            int source = i + 3 * turn;
            to[length * toRow + i] += weight * from[length * fromRow + (source < length ? source : source - length)];
        }
    }
}
