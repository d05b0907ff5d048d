package umbra.engine.observation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;
import umbra.engine.Workers;
import umbra.engine.camera.ImageSettings;
import umbra.engine.stokes.StokesImage;
import umbra.engine.stokes.StokesSamples;

/** What an interferometer measures: Σ I e^(+2πi(ux + vy)), with x east and y north of the picture's centre in radians. */
public final class Visibilities {
    private static final double SECONDS_PER_TERM = 1e-9;
    private static final double SECONDS_PER_PHASE = 0.1e-6;

    /** In wavelengths, with u east and v north. */
    public record Baseline(double u, double v) {
        public double length() {
            return StrictMath.hypot(u, v);
        }
    }

    private final double[][] rows;
    private final double pixelAngle;

    public Visibilities(StokesImage image, double pixelAngle) {
        this.pixelAngle = pixelAngle;
        int width = image.width();
        rows = new double[image.rows()][];
        Arrays.setAll(rows, row -> Arrays.copyOfRange(image.plane(StokesSamples.I), row * width, (row + 1) * width));
    }

    public static double coreSeconds(ImageSettings image, int baselines) {
        return baselines
                * (SECONDS_PER_TERM * image.width() * image.height()
                        + SECONDS_PER_PHASE * (image.width() + image.height()));
    }

    /** In Jy, for each baseline in turn. */
    public List<Complex> at(List<Baseline> baselines, Workers workers) {
        List<Complex> values = new ArrayList<>();
        workers.inOrder(baselines.size(), index -> () -> at(baselines.get(index)), values::add);
        return values;
    }

    /** The phase is a sum of one for the row and one for the column, so the rows are summed first. */
    private Complex at(Baseline baseline) {
        int width = rows[0].length;
        double[] real = new double[width];
        double[] imaginary = new double[width];
        for (int row = 0; row < rows.length; row++) {
            SinCos phase = phase(baseline.v(), row, rows.length);
            addScaled(rows[row], phase.cos(), phase.sin(), real, imaginary);
        }
        Complex sum = Complex.ZERO;
        for (int column = 0; column < width; column++) {
            SinCos phase = phase(baseline.u(), column, width);
            sum = sum.add(new Complex(real[column], imaginary[column]).multiply(new Complex(phase.cos(), phase.sin())));
        }
        return sum;
    }

    /** East is left and north is up, so both fall as the index rises. */
    private SinCos phase(double wavelengths, int index, int count) {
        return FastMath.sinCos(2 * Math.PI * wavelengths * pixelAngle * ((count - 1) / 2.0 - index));
    }

    private static void addScaled(double[] row, double cos, double sin, double[] real, double[] imaginary) {
        for (int i = 0; i < row.length; i++) {
            real[i] += cos * row[i];
            imaginary[i] += sin * row[i];
        }
    }
}
