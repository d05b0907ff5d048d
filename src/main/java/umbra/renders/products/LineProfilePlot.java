package umbra.renders.products;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import umbra.engine.numerics.Interval;
import umbra.engine.products.LineEmission;
import umbra.engine.products.LineProfile;
import umbra.engine.products.LineProfiler;
import umbra.engine.spacetime.Units;
import umbra.formats.plot.Axis;
import umbra.formats.plot.Figure;
import umbra.formats.plot.Panel;
import umbra.formats.plot.Pen;
import umbra.renders.request.RenderPlan;
import umbra.web.validation.Words;

/** Plots a line's flux against g, bin by bin. */
final class LineProfilePlot {
    private static final double WIDTH = 1200;
    private static final Panel.Box BOX = new Panel.Box(130, 110, 1020, 520);
    private static final double MARGIN = 0.05;

    private LineProfilePlot() {}

    static Figure figure(RenderPlan plan, LineProfiler.Line line, LineProfile profile) {
        Figure figure = new Figure(
                WIDTH, BOX.top() + BOX.height() + Figure.UNDER_AXIS, "The profile of a line", SceneCaption.of(plan));
        Interval range = profile.binned();
        double top = (1 + MARGIN) * Arrays.stream(profile.flux()).max().orElseThrow();
        Panel panel = figure.panel(
                        BOX,
                        "",
                        Axis.linear("redshift g", "", range.at(-MARGIN), range.at(1 + MARGIN)),
                        Axis.linear("photon flux per unit of g", "", 0, top))
                .withAxes();
        Pen flux = Pen.series(0, 2.5);
        panel.line(steps(profile), flux);
        Interval radii = requireNonNull(plan.scene().disk()).radii();
        Units units = plan.outputs().units();
        figure.explain(
                flux,
                describe(line.emission(), units) + ", from " + SceneCaption.length(radii.min(), units) + " to "
                        + SceneCaption.length(radii.max(), units));
        if (range.contains(1)) {
            Pen unshifted = Pen.solid("#555555", 1.5).dashed();
            panel.line(List.of(new double[] {1, 0}, new double[] {1, top}), unshifted);
            figure.explain(unshifted, "as emitted");
        }
        return figure;
    }

    private static String describe(LineEmission emission, Units units) {
        return "emissivity index " + SceneCaption.number(emission.index())
                + (Double.isFinite(emission.breakRadius())
                        ? ", and " + SceneCaption.number(emission.outerIndex()) + " beyond "
                                + SceneCaption.length(emission.breakRadius(), units)
                        : "")
                + (emission.limb() == LineEmission.Limb.ISOTROPIC ? "" : ", limb " + Words.of(emission.limb()));
    }

    private static List<double[]> steps(LineProfile profile) {
        double[] flux = profile.flux();
        List<double[]> corners = new ArrayList<>();
        for (int edge = 0; edge <= flux.length; edge++) {
            double g = profile.binned().at((double) edge / flux.length);
            corners.add(new double[] {g, edge == 0 ? 0 : flux[edge - 1]});
            corners.add(new double[] {g, edge == flux.length ? 0 : flux[edge]});
        }
        return corners;
    }
}
