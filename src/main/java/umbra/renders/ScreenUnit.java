package umbra.renders;

import umbra.engine.render.Projection;
import umbra.engine.spacetime.Units;

/**
 * How callers are told a place on a camera's screen.
 *
 * @param name empty for a pure number
 * @param scale times a place of the {@link Projection} gives the caller's
 */
record ScreenUnit(String name, double scale) {

    static ScreenUnit of(RenderPlan plan) {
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
