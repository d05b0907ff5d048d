package umbra.engine.disk.features;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import umbra.engine.numerics.Interval;

/**
 * Threads of denser, hotter gas at many scales: a log-normal field, from octaves of {@link RingNoise}.
 *
 * <p>The field is not linear in the noise, so filtering the noise alone would alias or blur. It is supersampled across
 * the threads, at four taps within each ray's footprint. An octave that is too fine for those is left out, and its
 * mean is put in its place.
 */
final class Filaments implements FeaturePattern {
    // The first octave's rings for each e-folding of the radius, and its cells round a ring.
    private static final double FIRST_RINGS = 1.9;
    private static final double FIRST_CELLS = 4;

    // From each octave to the next. Cells shrink more slowly than rings, so finer threads are longer for their width.
    private static final double RINGS_GROWTH = 2.03;
    private static final double CELLS_GROWTH = 1.5;

    private static final double[] AMPLITUDES = {0.28, 0.4, 0.5, 0.54, 0.52, 0.46, 0.4, 0.34, 0.28};

    /** How far each coarse octave bends the finer ones, in log r. */
    private static final double[] WARPS = {0.026, 0.013, 0.004, 0, 0, 0, 0, 0, 0};

    // How strongly the flux and the optical depth follow the field.
    private static final double FLUX_POWER = 0.8;
    private static final double DEPTH_POWER = 0.9;

    /** A denser thread is also more opaque, so only this share of the hidden variance raises the mean depth. */
    private static final double HIDDEN_DEPTH = 0.3;

    // In σ of the footprint, and their weights. Together they are little wider than the pixel.
    private static final double[] TAPS = {-1, -1.0 / 3, 1.0 / 3, 1};
    private static final double[] TAP_WEIGHTS = {0.2, 0.3, 0.3, 0.2};

    // An octave is gone where the footprint's σ is this many of its rings, or of its cells round a ring.
    private static final double MAX_RINGS = 1;
    private static final double MAX_CELLS = 0.7;

    private final RingNoise[] octaves = new RingNoise[AMPLITUDES.length];
    private final double contrast;
    private final double variance =
            Arrays.stream(AMPLITUDES).map(FastShapes::square).sum();

    /** @param rate the gas's dφ/dt in turns, by radius */
    Filaments(double contrast, Interval radii, DoubleUnaryOperator rate) {
        this.contrast = contrast;
        Arrays.setAll(
                octaves,
                index -> new RingNoise(
                        index,
                        FIRST_RINGS * StrictMath.pow(RINGS_GROWTH, index),
                        (int) Math.round(FIRST_CELLS * StrictMath.pow(CELLS_GROWTH, index)),
                        radii,
                        rate));
    }

    @Override
    public void apply(GasPoints gas, double time, GasFlux flux) {
        double[] logRadii = new double[TAPS.length];
        double[] values = new double[TAPS.length];
        double[] field = new double[TAPS.length];
        for (int i = 0; i < gas.size(); i++) {
            for (int tap = 0; tap < TAPS.length; tap++) {
                logRadii[tap] = gas.logRadius()[i] + TAPS[tap] * gas.radialSigma()[i];
                field[tap] = 0;
            }
            double shown = 0;
            for (int index = 0; index < octaves.length; index++) {
                RingNoise octave = octaves[index];
                double left = Math.min(
                        1,
                        1.3
                                * (1
                                        - FastShapes.square(
                                                octave.ringsPerFolding * gas.radialSigma()[i] * (1 / MAX_RINGS))
                                        - FastShapes.square(octave.cells * gas.turnSigma()[i] * (1 / MAX_CELLS))));
                if (left <= 0) {
                    break;
                }
                octave.sample(logRadii, gas.turn()[i], time - gas.delay()[i], values);
                for (int tap = 0; tap < TAPS.length; tap++) {
                    field[tap] += left * AMPLITUDES[index] * values[tap];
                    logRadii[tap] += WARPS[index] * values[tap];
                }
                shown += FastShapes.square(left * AMPLITUDES[index]);
            }
            resolve(field, shown, flux, i);
        }
    }

    /** Takes the mean of the taps. e^(kx) has the mean e^(k²σ²/2), which is divided out. */
    private void resolve(double[] field, double shown, GasFlux flux, int point) {
        double halfVariance = 0.5 * RingNoise.VARIANCE * contrast * contrast;
        double fluxBias = FLUX_POWER * halfVariance * shown;
        double depthBias = DEPTH_POWER * halfVariance * (variance - HIDDEN_DEPTH * (variance - shown));
        double density = 0;
        double light = 0;
        for (int tap = 0; tap < TAPS.length; tap++) {
            double tapDensity = TAP_WEIGHTS[tap] * FastShapes.exp(DEPTH_POWER * (contrast * field[tap] - depthBias));
            density += tapDensity;
            light += tapDensity * FastShapes.exp(FLUX_POWER * (contrast * field[tap] - fluxBias));
        }
        flux.exact()[point] *= light / density;
        flux.filtered()[point] *= light / density;
        flux.density()[point] = density;
    }
}
