package umbra.renders;

import umbra.engine.camera.ImageSettings;
import umbra.engine.geodesic.integration.Integration;
import umbra.engine.orbit.CostEstimate;
import umbra.engine.render.Layer;
import umbra.engine.render.Outputs;
import umbra.engine.render.Scene;
import umbra.engine.render.post.BlurLattice;
import umbra.engine.trace.Accuracy;
import umbra.engine.trace.reference.MethodTracer;

/** A rough estimate of a render's work, which picks its queue and refuses what would take too long. */
public final class RenderCost {

    private static final double SECONDS_PER_RAY = 0.45e-6;
    /** What a ray by one of the paper's methods costs besides its steps. */
    private static final double SECONDS_TO_SET_UP = 30e-6;

    private static final double SECONDS_PER_SHADED_PIXEL = 0.2e-6;
    private static final double SECONDS_PER_BLURRED_PIXEL = 0.2e-6;
    private static final double SECONDS_PER_LAYER_VALUE = 0.06e-6;
    private static final double SECONDS_PER_LINE_RAY = 1.5e-6;

    /** The edges and rings of a picture are about this many times as long as its width and height together. */
    private static final double EDGE_LENGTH = 3;

    private RenderCost() {}

    public static double coreSeconds(Scene scene, Outputs outputs) {
        ImageSettings image = scene.image();
        double pixels = (double) image.width() * image.height();
        double rays = outputs.layers().contains(Layer.DELAY) && scene.integration() == null ? 3 * pixels : pixels;
        double shading = 0;
        if (outputs.picture()) {
            rays += (image.samples() - 1) * Math.min(pixels, EDGE_LENGTH * (image.width() + image.height()));
            shading = pixels * SECONDS_PER_SHADED_PIXEL;
            if (image.blur() > 0) {
                double cellRays = new BlurLattice(image).rays();
                rays += cellRays;
                shading += cellRays * SECONDS_PER_SHADED_PIXEL + pixels * SECONDS_PER_BLURRED_PIXEL;
            }
        }
        return rays * secondsPerRay(scene) + shading + pixels * outputs.layers().size() * SECONDS_PER_LAYER_VALUE;
    }

    /** The line's rays are always those of the fast tracer. */
    public static double lineProfileSeconds(Scene scene, double rays) {
        return rays * SECONDS_PER_LINE_RAY * slowdown(scene);
    }

    public static double secondsPerRay(Scene scene) {
        Integration integration = scene.integration();
        double seconds = integration == null
                ? SECONDS_PER_RAY * (scene.accuracy() == Accuracy.HIGH ? 1.5 : 1)
                : SECONDS_TO_SET_UP + steps(scene, integration) * secondsPerStep(integration);
        return seconds * slowdown(scene);
    }

    private static double slowdown(Scene scene) {
        return scene.spacetime().eventHorizon().isPresent() ? 1 : 4;
    }

    /** How a refusal of too much work ends. */
    public static String wayOut(Scene scene) {
        Integration integration = scene.integration();
        if (integration == null) {
            return "use fewer pixels, samples or layers";
        }
        return "use the method auto, fewer pixels or samples, or "
                + (integration.hasFixedStep() ? "fewer steps" : "a larger tolerance");
    }

    private static double steps(Scene scene, Integration integration) {
        // A path changes notably about twice each time r halves, and a ray goes in and comes out.
        double changes = 4 * Math.log(Math.max(2, MethodTracer.passage(scene.geometry()) / 10)) / Math.log(2);
        return integration.hasFixedStep()
                ? 0.7 * integration.steps() + 10 * changes
                : new CostEstimate(changes).steps(integration);
    }

    /** As measured on the scene of the paper's comparison. */
    private static double secondsPerStep(Integration integration) {
        double bySolver = switch (integration.solver()) {
            case DOP853 -> 4.2e-6;
            case ADAMS -> 3.2e-6;
            case RK45 -> 0.7e-6;
            case RK4 -> 2e-6;
        };
        return switch (integration.method()) {
            case CARTER, HAMILTON -> bySolver;
            case EULER_LAGRANGE -> 1.5 * bySolver;
            case POLAR -> 0.5 * bySolver;
            case WEIERSTRASS -> 0.8 * bySolver;
            case VERLET -> 0.9e-6;
            case STORMER_VERLET -> 1.8e-6;
            case SYMPLECTIC_EULER_P, SYMPLECTIC_EULER_Q -> 1.25e-6;
        };
    }
}
