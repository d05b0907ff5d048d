package umbra.engine.plasma;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;
import umbra.engine.Progress;
import umbra.engine.Workers;
import umbra.engine.camera.Tile;
import umbra.engine.observation.Telescope;
import umbra.engine.scene.Scene;
import umbra.engine.stokes.StokesImage;
import umbra.engine.stokes.StokesSamples;
import umbra.engine.trace.mino.Kernel;

/** What the tests of every kernel share. */
public final class PlasmaScenes {

    /** The scenes of observations.json that have a plasma. */
    public static final List<String> REFERENCES = List.of(
            "cloud-1",
            "cloud-2",
            "cloud-3",
            "cloud-4",
            "cloud-5",
            "riaf-unpolarised",
            "riaf",
            "riaf-m87",
            "riaf-knds",
            "riaf-cold",
            "disk-in-plasma");

    private static final List<String> STOKES_LAYERS = List.of("stokesI", "stokesQ", "stokesU", "stokesV");

    private PlasmaScenes() {}

    public static StokesImage measure(Scene scene, Kernel kernel, Progress progress) {
        Tile whole = new Tile(0, 0, scene.image().width(), scene.image().height(), 0);
        return new Telescope(scene, kernel, new Workers(Runnable::run, 1, progress))
                .measure(whole, true)
                .image();
    }

    /** Allows each Stokes layer this share of the flux, and the optical depth three times that share of its sum. */
    public static void assertMeets(JsonNode layers, StokesImage image, double allowed) {
        double flux = error(new double[144], layers.get("stokesI"));
        for (int parameter = 0; parameter < 4 && layers.has(STOKES_LAYERS.get(parameter)); parameter++) {
            String name = STOKES_LAYERS.get(parameter);
            assertThat(error(image.plane(parameter), layers.get(name))).as(name).isLessThan(allowed * flux);
        }
        JsonNode depth = layers.get("opticalDepth");
        assertThat(error(image.plane(StokesSamples.OPTICAL_DEPTH), depth))
                .as("opticalDepth")
                .isLessThanOrEqualTo(3 * allowed * error(new double[144], depth));
    }

    /** The sum of the errors' sizes. */
    static double error(double[] plane, JsonNode rows) {
        return IntStream.range(0, 144)
                .mapToDouble(pixel -> Math.abs(
                        plane[pixel] - rows.get(pixel / 12).get(pixel % 12).asDouble()))
                .sum();
    }

    /** A polarised picture of 7 × 7, of any hole, camera and gas. */
    public static String random(Random random) {
        DoubleBinaryOperator between = (min, max) -> min * Math.pow(max / min, random.nextDouble());
        double spin = random.nextInt(4) == 0 ? 0.998 : random.nextDouble(-0.99, 0.99);
        double charge = random.nextInt(2) * random.nextDouble(0.99) * Math.sqrt(1 - spin * spin);
        boolean far = random.nextBoolean();
        double lambda = far ? 0 : (random.nextInt(3) - 1) * 1e-4;
        double inclination = random.nextInt(3) == 0 ? 90 * random.nextInt(3) : random.nextDouble(180);
        String camera = far
                ? "'projection': 'bardeen', 'halfWidth': " + between.applyAsDouble(2, 200)
                : "'distance': " + between.applyAsDouble(2.1, 100) + ", 'fov': " + between.applyAsDouble(10, 160);
        String radii = random.nextBoolean()
                ? ""
                : "'innerRadius': %s, 'outerRadius': %s, "
                        .formatted(random.nextDouble(2.01, 6), between.applyAsDouble(6.1, 120));
        String gas = random.nextInt(4) == 0
                ? "'model': 'cloud', 'absorption': %s, 'spectralIndex': %s, 'size': %s, 'flattening': %s"
                        .formatted(
                                between.applyAsDouble(1e-16, 1e-4),
                                random.nextDouble(-4, 4),
                                between.applyAsDouble(1, 100),
                                between.applyAsDouble(0.1, 1000))
                : ("'density': %s, 'temperature': %s, 'thickness': %s, 'beta': %s, 'infall': %s,"
                                + " 'field': {'radial': %s, 'toroidal': %s, 'vertical': %s}")
                        .formatted(
                                between.applyAsDouble(1e-3, 1e14),
                                between.applyAsDouble(1e9, 1e13),
                                between.applyAsDouble(1e-3, 10),
                                between.applyAsDouble(0.01, 1e4),
                                random.nextDouble(),
                                random.nextInt(2) * random.nextGaussian(),
                                random.nextInt(2) * random.nextGaussian(),
                                random.nextGaussian());
        return """
            {'blackHole': {'spin': %s, 'charge': %s, 'cosmologicalConstant': %s, 'mass': %s}, 'camera': {%s, 'inclination': %s},
             'plasma': {%s%s, 'rotation': %s}, 'disk': {'enabled': %s}, 'image': {'width': 7, 'height': 7, 'samples': 1},
             'observation': {'frequency': %s, 'polarization': true}, 'accuracy': '%s'}""".formatted(
                        spin,
                        charge,
                        lambda,
                        between.applyAsDouble(10, 1e10),
                        camera,
                        inclination,
                        radii,
                        gas,
                        random.nextDouble(),
                        random.nextInt(5) == 0,
                        between.applyAsDouble(1e9, 1e14),
                        random.nextInt(4) == 0 ? "high" : "standard");
    }
}
