package umbra.renders.products;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import umbra.engine.stokes.Stokes;
import umbra.formats.plot.Axis;
import umbra.formats.plot.Figure;
import umbra.formats.plot.Panel;
import umbra.formats.plot.Pen;
import umbra.renders.request.RenderPlan;

/** Plots an observed film's flux against time, and beside it the path of its polarisation in Q and U. */
public final class LightCurvePlot {
    private static final double SIDE = 460;
    private static final double TOP = 110;
    private static final double MARGIN = 1.12;

    private LightCurvePlot() {}

    /** The times are in the caller's units. */
    public static Figure figure(RenderPlan opening, List<Double> times, List<Stokes> fluxes) {
        boolean polarized = fluxes.stream().anyMatch(flux -> flux.linearPolarization() > 0);
        Figure figure =
                new Figure(1300, TOP + SIDE + Figure.UNDER_AXIS, "The light curve", SceneCaption.observed(opening));
        Pen pen = Pen.series(0, 2.5);
        List<double[]> curve = IntStream.range(0, times.size())
                .mapToObj(i -> new double[] {times.get(i), fluxes.get(i).i()})
                .toList();
        DoubleSummaryStatistics span = range(curve, 0);
        figure.panel(
                        new Panel.Box(130, TOP, polarized ? 520 : 1120, SIDE),
                        "",
                        Axis.linear(
                                "time",
                                opening.outputs().units().isGeometric() ? "M" : "s",
                                span.getMin(),
                                span.getMax()),
                        Axis.linear("flux", "Jy", 0, MARGIN * range(curve, 1).getMax()))
                .withAxes()
                .line(curve, pen);
        if (polarized) {
            drawLoop(
                    figure,
                    fluxes.stream()
                            .map(flux -> new double[] {flux.q(), flux.u()})
                            .toList(),
                    pen);
        }
        return figure;
    }

    /** Both axes have one scale, so that the loop keeps its shape. */
    private static void drawLoop(Figure figure, List<double[]> loop, Pen pen) {
        DoubleSummaryStatistics q = range(loop, 0);
        DoubleSummaryStatistics u = range(loop, 1);
        double width = Math.max(q.getMax() - q.getMin(), u.getMax() - u.getMin());
        double half = MARGIN / 2 * Math.max(width, 0.01 * StrictMath.hypot(q.getAverage(), u.getAverage()));
        Panel panel = figure.panel(new Panel.Box(790, TOP, SIDE, SIDE), "", around("Q", q, half), around("U", u, half))
                .withAxes();
        panel.line(loop, pen);
        String first = Pen.series(1, 1).color();
        panel.dot(loop.get(0), 6, first);
        figure.explainDot(first, "the first frame");
    }

    private static Axis around(String name, DoubleSummaryStatistics range, double half) {
        double middle = (range.getMin() + range.getMax()) / 2;
        return Axis.linear(name, "Jy", middle - half, middle + half);
    }

    private static DoubleSummaryStatistics range(List<double[]> points, int axis) {
        return points.stream().mapToDouble(point -> point[axis]).summaryStatistics();
    }
}
