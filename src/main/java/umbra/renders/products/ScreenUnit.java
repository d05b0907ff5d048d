package umbra.renders.products;

import umbra.engine.camera.Projection;
import umbra.engine.spacetime.Units;
import umbra.renders.request.RenderPlan;

/**
 * How callers are told a place on a camera's screen.
 *
 * @param name empty for a pure number
 * @param scale times a place of the {@link Projection} gives the caller's
 */
public record ScreenUnit(String name, double scale) {

    public static ScreenUnit of(RenderPlan plan) {
        Projection projection = plan.scene().camera().projection();
        if (projection instanceof Projection.Bardeen) {
            Units units = plan.outputs().units();
            return new ScreenUnit(SceneCaption.lengthUnit(units), units.length());
        }
        return projection instanceof Projection.Perspective
                ? new ScreenUnit("", 1)
                : new ScreenUnit("deg", Math.toDegrees(1));
    }

    double[] of(double[] place) {
        return new double[] {place[0] * scale, place[1] * scale};
    }
}
