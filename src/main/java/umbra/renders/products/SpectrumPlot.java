package umbra.renders.products;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import umbra.engine.stokes.Stokes;
import umbra.formats.plot.Axis;
import umbra.formats.plot.Figure;
import umbra.formats.plot.Panel;
import umbra.formats.plot.Pen;
import umbra.renders.request.RenderPlan;

/** Plots the flux against frequency, and below it the polarisation. */
record SpectrumPlot(List<Double> frequencies, List<Stokes> fluxes) {

    static Figure figure(RenderPlan plan, List<Double> frequencies, List<Stokes> fluxes) {
        boolean polarized = fluxes.stream().anyMatch(flux -> flux.linearPolarization() > 0);
        Axis x = Axis.log("frequency", "Hz", frequencies.get(0), frequencies.get(frequencies.size() - 1));
        PanelStack stack = new PanelStack("The spectrum", SceneCaption.observed(plan), x, polarized ? 2 : 0);
        SpectrumPlot plot = new SpectrumPlot(frequencies, fluxes);
        plot.draw(stack.next(PanelStack.logAxis("flux", "Jy", fluxes.stream().mapToDouble(Stokes::i))), Stokes::i, 0);
        if (polarized) {
            plot.drawPolarization(stack);
        }
        return stack.figure();
    }

    private void drawPolarization(PanelStack stack) {
        ToDoubleFunction<Stokes> linear = flux -> 100 * flux.linearPolarization();
        ToDoubleFunction<Stokes> circular = flux -> 100 * Math.abs(flux.circularPolarization());
        double most = fluxes.stream()
                .mapToDouble(flux -> Math.max(linear.applyAsDouble(flux), circular.applyAsDouble(flux)))
                .max()
                .orElseThrow();
        Panel shares = stack.next(Axis.linear("polarised", "%", 0, 1.1 * most));
        draw(shares, linear, 0);
        if (fluxes.stream().anyMatch(flux -> flux.v() != 0)) {
            draw(shares, circular, 1);
            stack.figure().explain(Pen.series(0, 2.5), "total and linear");
            stack.figure().explain(Pen.series(1, 2.5), "circular, in size");
        }
        // An angle is known only up to 180°, so it is kept near the one before.
        List<double[]> angles = points(flux -> Math.toDegrees(flux.evpa()));
        for (int i = 1; i < angles.size(); i++) {
            angles.get(i)[1] += 180 * Math.rint((angles.get(i - 1)[1] - angles.get(i)[1]) / 180);
        }
        DoubleSummaryStatistics range =
                angles.stream().mapToDouble(point -> point[1]).summaryStatistics();
        stack.next(Axis.linear("angle east of north", "°", range.getMin() - 5, range.getMax() + 5))
                .line(angles, Pen.series(0, 2.5));
    }

    private void draw(Panel panel, ToDoubleFunction<Stokes> value, int series) {
        Pen pen = Pen.series(series, 2.5);
        List<double[]> points = points(value);
        panel.line(points, pen);
        if (points.size() == 1) {
            panel.dot(points.get(0), 5, pen.color());
        }
    }

    /** Where there is light. */
    private List<double[]> points(ToDoubleFunction<Stokes> value) {
        return IntStream.range(0, fluxes.size())
                .filter(i -> fluxes.get(i).i() > 0)
                .mapToObj(i -> new double[] {frequencies.get(i), value.applyAsDouble(fluxes.get(i))})
                .toList();
    }
}
