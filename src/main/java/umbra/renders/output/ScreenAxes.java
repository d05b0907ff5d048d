package umbra.renders.output;

import java.util.List;
import java.util.stream.IntStream;
import umbra.engine.camera.Attitude;
import umbra.engine.camera.Camera;
import umbra.engine.camera.Projection;
import umbra.formats.data.Npz;
import umbra.renders.products.ScreenUnit;
import umbra.renders.request.RenderPlan;

/** The screen's coordinates of the pixels' centres, in the unit of shadow.csv. */
final class ScreenAxes {

    private ScreenAxes() {}

    /** x for each column, and y for each row from the top. */
    static List<Npz.Series> of(RenderPlan plan) {
        Camera camera = plan.scene().camera();
        int width = plan.scene().image().width();
        int height = plan.scene().image().height();
        double[] centre = new double[3];
        if (camera.projection() instanceof Projection.Bardeen screen) {
            // A roll turns x and y against α and β, about the hole.
            new Attitude(camera).toOwnAxes(0, screen.alpha(), screen.beta(), centre);
        }
        double scale = ScreenUnit.of(plan).scale();
        return List.of(
                axis("x", width, scale * centre[1], scale * camera.projection().columnStep(width, height)),
                axis(
                        "y",
                        height,
                        scale * centre[2],
                        -scale * camera.projection().rowStep(width, height)));
    }

    private static Npz.Series axis(String name, int pixels, double centre, double step) {
        return new Npz.Series(
                name,
                IntStream.range(0, pixels)
                        .mapToObj(i -> centre + (i + 0.5 - pixels / 2.0) * step)
                        .toList());
    }
}
