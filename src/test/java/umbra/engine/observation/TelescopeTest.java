package umbra.engine.observation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.assertj.core.util.DoubleComparator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import umbra.engine.Workers;
import umbra.engine.stokes.Stokes;
import umbra.engine.stokes.StokesImage;
import umbra.engine.stokes.StokesSamples;
import umbra.engine.trace.mino.Kernel;
import umbra.renders.Scenes;

/** The physics of an observed disk, against closed forms. */
class TelescopeTest {
    private static final double H = 6.62607015e-34;
    private static final double K = 1.380649e-23;
    private static final double C = 299_792_458;

    /** GM/c²D for 10 solar masses at 1,000 pc. */
    private static final double ANGLE_OF_M = 14_766.250_380_5 / 3.085_677_581_491e19;

    /** Its gas moves at 0.003 c, and its light is hardly bent. */
    private static final String FAR_DISK = """
{'blackHole': {'mass': 10}, 'camera': {%s}, 'image': {'width': 48, 'height': 48},
 'disk': {'innerRadius': 1e5, 'outerRadius': 2e5, 'temperature': {'model': 'custom', 'inner': 1e4, 'outer': 1e4}, %s},
 'observation': {'frequency': 5e14, 'distance': %s, 'polarization': true}}\
""";

    private static final String X_RAY_DISK = """
{'blackHole': {'spin': 0.9, 'mass': 10}, 'camera': {%s}, 'image': {'width': %s, 'height': %2$s, 'samples': %s},
 'disk': {'atmosphere': 'scattering', 'temperature': {'peak': 5e6}, %s}, %s
 'observation': {'frequency': 4e17, 'distance': 1000, 'polarization': true}}\
""";

    private static Telescope telescope(String request) {
        return new Telescope(Scenes.of(request), Kernel.fastest(), Workers.CALLER);
    }

    private static Stokes total(String request) {
        return telescope(request).measure().image().total();
    }

    private static double planck(double frequency, double kelvin) {
        return 2e26 * H * Math.pow(frequency, 3) / (C * C) / Math.expm1(H * frequency / (K * kelvin));
    }

    /** The limb factors and the shares are Chandrasekhar's. A sheet of depth τ has 1 − e^(−τ/μ) of the light. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
'projection': 'bardeen'        | 0.5  | 'atmosphere': 'isotropic'                        | 1   | 1       | 0
'projection': 'bardeen'        | 0.25 | 'atmosphere': 'scattering'                       | 1   | 0.6577  | 0.04667
'distance': 1e10, 'fov': 0.003 | -0.5 | 'atmosphere': 'scattering', 'colorCorrection': 2 | 2   | 0.86637 | 0.02252
'projection': 'bardeen'        | 0.5  | 'atmosphere': 'scattering', 'opticalDepth': 0.5  | 1   | 0.54765 | 0.02252
""")
    void aFarDiskHasNewtonsFluxAndChandrasekharsPolarization(
            String camera, double cosine, String disk, double f, double limb, double share) {
        Stokes flux =
                total(FAR_DISK.formatted(camera + ", 'inclination': " + Math.toDegrees(Math.acos(cosine)), disk, 1000));

        double solidAngle = Math.PI * (4e10 - 1e10) * Math.abs(cosine) * ANGLE_OF_M * ANGLE_OF_M;
        assertThat(flux.i())
                .isCloseTo(limb * planck(5e14, f * 1e4) / Math.pow(f, 4) * solidAngle, withinPercentage(0.1));
        // East–west, as the disk lies.
        assertThat(flux.q() / flux.i()).isCloseTo(-share, within(5e-5));
        assertThat(flux.u() / flux.i()).isCloseTo(0, within(5e-5));
        assertThat(flux.v()).isZero();
    }

    @Test
    void fluxFallsWithTheSquareOfTheDistance() {
        String camera = "'distance': 1e6";
        assertThat(total(FAR_DISK.formatted(camera, "'enabled': true", 3000)).i())
                .isCloseTo(
                        total(FAR_DISK.formatted(camera, "'enabled': true", 1000))
                                        .i()
                                / 9,
                        withinPercentage(1e-10));
    }

    @ParameterizedTest
    @ValueSource(strings = {"'projection': 'bardeen', 'halfWidth': 24", "'distance': 1000, 'fov': 2.8"})
    void rollTurnsThePolarizationWithThePicture(String camera) {
        Stokes upright = total(X_RAY_DISK.formatted(camera + ", 'inclination': 70", 32, 16, "'enabled': true", ""));
        Stokes rolled =
                total(X_RAY_DISK.formatted(camera + ", 'inclination': 70, 'roll': 30", 32, 16, "'enabled': true", ""));

        assertThat(Math.IEEEremainder(Math.toDegrees(rolled.evpa() - upright.evpa()), 180))
                .isCloseTo(30, within(0.05));
        assertThat(rolled.linearPolarization()).isCloseTo(upright.linearPolarization(), withinPercentage(0.3));
    }

    /** The plunge begins on the last circular orbit, so its polarisation, by other formulas, goes on without a step. */
    @Test
    void plungingGasTakesOverThePolarizationAtTheInnermostStableOrbit() {
        String ring = "'innerRadius': %s, 'outerRadius': %s, 'plunging': true";
        String request = X_RAY_DISK
                .replace("'peak': 5e6", "'model': 'custom', 'inner': 5e6, 'outer': 5e6")
                .replace("0.9", "0");
        String camera = "'projection': 'bardeen', 'inclination': 60, 'halfWidth': 8";
        Stokes inside = total(request.formatted(camera, 96, 64, ring.formatted(5.95, 6), "'subring': 0,"));
        Stokes outside = total(request.formatted(camera, 96, 64, ring.formatted(6, 6.05), "'subring': 0,"));

        assertThat(inside.q() / inside.i()).isCloseTo(outside.q() / outside.i(), within(3e-4));
        assertThat(inside.u() / inside.i()).isCloseTo(outside.u() / outside.i(), within(3e-4));
    }

    @Test
    void theSpectrumHoldsThePicturesFluxAndSumsToTheBolometricOne() {
        Telescope telescope = telescope(X_RAY_DISK.formatted(
                "'projection': 'bardeen'", 32, 4, "'opticalDepth': 1, 'colorCorrection': 1.7", ""));
        double step = Math.log(10) / 20;
        double[] frequencies = IntStream.rangeClosed(-100, 40)
                .mapToDouble(i -> 4e17 * Math.exp(i * step))
                .toArray();
        List<Stokes> spectrum = telescope.spectrum(frequencies);
        Telescope.Measurement picture = telescope.measure();

        assertThat(spectrum.get(100))
                .usingRecursiveComparison()
                .withComparatorForType(
                        new DoubleComparator(1e-8 * spectrum.get(100).i()), Double.class)
                .isEqualTo(picture.image().total());
        double sum = IntStream.range(0, frequencies.length)
                .mapToDouble(i -> 1e-26 * spectrum.get(i).i() * frequencies[i] * step)
                .sum();
        assertThat(sum).isCloseTo(picture.stats().flux() * ANGLE_OF_M * ANGLE_OF_M, withinPercentage(1e-4));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
'projection': 'bardeen', 'inclination': 75 | 'outerRadius': 20                      | ""            | 0.3
'projection': 'bardeen', 'inclination': 17 | 'outerRadius': 20, 'opticalDepth': 0.1 | 'subring': 1, | 2
'inclination': 89                          | 'outerRadius': 2000                    | ""            | 0.3
""")
    void aSmallPictureHasTheFluxOfALargeOne(String camera, String disk, String subring, double percent) {
        double large =
                total(X_RAY_DISK.formatted(camera, 384, 64, disk, subring)).i();

        for (int side : List.of(3, 64)) {
            assertThat(total(X_RAY_DISK.formatted(camera, side, 64, disk, subring))
                            .i())
                    .isCloseTo(large, withinPercentage(percent));
        }
    }

    @Test
    void theSubringsOfAThinDiskAddUpToIt() {
        String camera = "'inclination': 60";
        String disk = "'opticalDepth': 1e-6";
        Stokes whole = total(X_RAY_DISK.formatted(camera, 48, 1, disk, ""));
        List<Stokes> parts = IntStream.range(0, 5)
                .mapToObj(n -> total(X_RAY_DISK.formatted(camera, 48, 1, disk, "'subring': " + n + ",")))
                .toList();

        assertThat(parts.get(1).i()).isGreaterThan(0.02 * whole.i());
        assertThat(parts.stream().mapToDouble(Stokes::i).sum()).isCloseTo(whole.i(), withinPercentage(0.01));
        assertThat(parts.stream().mapToDouble(Stokes::q).sum()).isCloseTo(whole.q(), withinPercentage(0.01));
    }

    @Test
    void interpolatedRaysGiveTheTracedLight() {
        String request = X_RAY_DISK.formatted("'inclination': 70", 256, 1, "'opticalDepth': 1", "");
        StokesImage interpolated = telescope(request).measure().image();
        StokesImage traced = telescope(request.replace("'samples'", "'interpolate': false, 'samples'"))
                .measure()
                .image();

        for (int parameter = StokesSamples.I; parameter <= StokesSamples.U; parameter++) {
            double[] values = interpolated.plane(parameter);
            double[] exact = traced.plane(parameter);
            assertThat(IntStream.range(0, exact.length)
                            .mapToDouble(i -> Math.abs(values[i] - exact[i]))
                            .sum())
                    .isStrictlyBetween(0.0, 1e-4 * traced.total().i());
        }
    }

    @Test
    void interpolatedRaysShowNoFalseEdges() {
        String request = X_RAY_DISK.formatted("'inclination': 80", 256, 2, "'enabled': true", "");

        assertThat(telescope(request).measure().stats().rays())
                .isCloseTo(
                        telescope(request.replace("'samples'", "'interpolate': false, 'samples'"))
                                .measure()
                                .stats()
                                .rays(),
                        withinPercentage(0.1));
    }

    @Test
    void anyDiskIsFiniteAndNoMorePolarizedThanItsLimb() {
        Random random = new Random(16);
        for (int scene = 0; scene < 30; scene++) {
            String camera = "'distance': %s, 'inclination': %s, 'roll': %s"
                    .formatted(random.nextDouble(4, 80), 15 * random.nextInt(13), random.nextDouble(360));
            String request = X_RAY_DISK
                    .formatted(
                            camera,
                            8,
                            2,
                            "'plunging': " + random.nextBoolean() + ", 'opticalDepth': "
                                    + Math.exp(random.nextDouble(-4, 4)),
                            "")
                    .replace("'peak'", "'model': 'custom', 'inner'")
                    .replace(
                            "'spin': 0.9",
                            "'spin': %s, 'charge': %s, 'cosmologicalConstant': %s"
                                    .formatted(
                                            random.nextDouble(-0.9, 0.9),
                                            random.nextDouble(0.4),
                                            random.nextDouble(-1e-3, 1e-4)));
            StokesImage image = telescope(request).measure().image();

            assertThat(image.total().i()).as(request).isPositive().isFinite();
            for (int pixel = 0; pixel < 64; pixel++) {
                assertThat(image.sum(pixel % 8, pixel / 8, 1, 1).linearPolarization())
                        .as(request)
                        .isBetween(0.0, 0.11714);
            }
        }
    }

    @Test
    void aBeamSpreadsAPointToItsWidthAndKeepsItsFlux() {
        StokesImage point = new StokesImage(61, 41, 1, false);
        point.plane(StokesSamples.I)[20 * 61 + 35] = 2;
        StokesImage spread = new Beam(3).smooth(point, Workers.CALLER);

        assertThat(spread.total().i()).isCloseTo(2, within(1e-12));
        assertThat(spread.plane(StokesSamples.I)[24 * 61 + 32])
                .isCloseTo(2 / (18 * Math.PI) * Math.exp(-25.0 / 18), withinPercentage(1e-3));
    }
}
