package umbra.engine.observation;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.stream.IntStream;
import umbra.engine.Workers;
import umbra.engine.camera.ImageSettings;
import umbra.engine.scene.Scene;
import umbra.engine.stokes.Observation;
import umbra.engine.stokes.StokesImage;

/**
 * Smooths an image with a Gaussian. What lies beyond its edges counts as dark, and what is spread there is lost.
 *
 * @param sigma in pixels, or 0 for none
 */
public record Beam(double sigma) {
    /** The full width at half height, in σ. */
    private static final double WIDTH = 2 * Math.sqrt(2 * StrictMath.log(2));

    /** In σ. It leaves out 6e-7 of the light, which the rest makes up for. */
    private static final double REACH = 5;

    private static final double SECONDS_PER_TAP = 0.5e-9;
    private static final int ROWS_PER_TASK = 16;

    /** That of an observed scene's telescope. */
    public static Beam of(Scene scene) {
        Observation observation = requireNonNull(scene.observation());
        return new Beam(observation.beam() / WIDTH / observation.pixelAngle(scene.camera(), scene.image()));
    }

    /** The estimated work for so many planes of a picture. */
    public double coreSeconds(ImageSettings image, int planes) {
        double taps = Math.min(2 * REACH * sigma, image.width()) + Math.min(2 * REACH * sigma, image.height());
        return SECONDS_PER_TAP * taps * planes * image.width() * image.height();
    }

    public StokesImage smooth(StokesImage image, Workers workers) {
        if (REACH * sigma < 1e-3) {
            return image;
        }
        double[] weights = weights(Math.max(image.width(), image.rows()));
        return image.map(plane -> Arrays.stream(plane).allMatch(flux -> flux == 0)
                ? plane
                : smoothTransposed(
                        smoothTransposed(plane, image.width(), weights, workers), image.rows(), weights, workers));
    }

    /** By the distance in pixels, up to the picture's side. */
    private double[] weights(int side) {
        int reach = (int) Math.min(Math.ceil(REACH * sigma), Integer.MAX_VALUE);
        double[] weights = new double[Math.min(reach, side - 1) + 1];
        Arrays.setAll(weights, this::gaussian);
        // The sum for a wide Gaussian is its integral.
        double sum = reach >= side && sigma > 2
                ? sigma * Math.sqrt(2 * Math.PI)
                : IntStream.rangeClosed(-reach, reach)
                        .mapToDouble(this::gaussian)
                        .sum();
        Arrays.setAll(weights, distance -> weights[distance] / sum);
        return weights;
    }

    private double gaussian(int distance) {
        return StrictMath.exp(-0.5 * (distance / sigma) * (distance / sigma));
    }

    /** Smooths down the columns, by sums of whole rows, which vectorise. The result has rows for columns. */
    private static double[] smoothTransposed(double[] plane, int width, double[] weights, Workers workers) {
        int height = plane.length / width;
        double[][] rows = new double[height][];
        Arrays.setAll(rows, row -> Arrays.copyOfRange(plane, row * width, (row + 1) * width));
        double[] transposed = new double[plane.length];
        workers.forEach((height + ROWS_PER_TASK - 1) / ROWS_PER_TASK, task -> {
            for (int row = task * ROWS_PER_TASK; row < Math.min((task + 1) * ROWS_PER_TASK, height); row++) {
                double[] sum = new double[width];
                int first = Math.max(0, row - weights.length + 1);
                int end = Math.min(height, row + weights.length);
                for (int other = first; other < end; other++) {
                    addScaled(rows[other], weights[Math.abs(other - row)], sum);
                }
                for (int column = 0; column < width; column++) {
                    transposed[column * height + row] = sum[column];
                }
                workers.progress().spend(SECONDS_PER_TAP * width * (end - first));
            }
        });
        return transposed;
    }

    private static void addScaled(double[] row, double weight, double[] sum) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += weight * row[i];
        }
    }
}
