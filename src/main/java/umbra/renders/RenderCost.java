package umbra.renders;

import umbra.engine.render.Film;
import umbra.engine.render.Layer;
import umbra.engine.render.Outputs;
import umbra.engine.render.Scene;
import umbra.engine.trace.Accuracy;

/** A rough estimate of a render's work, which picks its queue and refuses what would take too long. */
final class RenderCost {

    private static final double SECONDS_PER_RAY = 0.45e-6;
    private static final double SECONDS_PER_SHADED_PIXEL = 0.2e-6;
    private static final double SECONDS_PER_LAYER_VALUE = 0.06e-6;

    /** The edges and rings of a picture are about this many times as long as its width and height together. */
    private static final double EDGE_LENGTH = 3;

    private RenderCost() {}

    static double coreSeconds(Scene scene, Outputs outputs) {
        Film film = scene.film();
        double pixels = (double) film.width() * film.height();
        double rays = outputs.layers().contains(Layer.DELAY) ? 3 * pixels : pixels;
        double shading = 0;
        if (outputs.picture()) {
            rays += (film.samples() - 1) * Math.min(pixels, EDGE_LENGTH * (film.width() + film.height()));
            shading = pixels * SECONDS_PER_SHADED_PIXEL;
        }
        double perRay = SECONDS_PER_RAY
                * (scene.accuracy() == Accuracy.HIGH ? 1.5 : 1)
                * (scene.spacetime().eventHorizon().isPresent() ? 1 : 4);
        return rays * perRay + shading + pixels * outputs.layers().size() * SECONDS_PER_LAYER_VALUE;
    }
}
