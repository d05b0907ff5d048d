package umbra.renders.products;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.complex.Complex;
import umbra.engine.observation.Visibilities;
import umbra.formats.plot.Axis;
import umbra.formats.plot.Figure;
import umbra.formats.plot.Panel;
import umbra.formats.plot.Pen;
import umbra.renders.request.RenderPlan;

/** Plots the visibilities' amplitude and phase against the baseline's length: the two cuts as lines, and others as dots. */
final class VisibilityPlot {
    /** More would only darken the plot. */
    private static final int MAX_DOTS = 5000;

    private static final List<String> CUTS = List.of("along the spin axis", "across it");

    private VisibilityPlot() {}

    static Figure figure(RenderPlan plan, List<Visibilities.Baseline> baselines, List<Complex> values) {
        double longest = baselines.stream()
                .mapToDouble(Visibilities.Baseline::length)
                .max()
                .orElseThrow();
        PanelStack stack = new PanelStack(
                "Visibilities",
                SceneCaption.observed(plan),
                Axis.linear("baseline", "wavelengths", 0, 1.02 * longest),
                1);
        Panel amplitudes =
                stack.next(PanelStack.logAxis("amplitude", "Jy", values.stream().mapToDouble(Complex::norm)));
        Panel phases = stack.next(Axis.linear("phase", "°", -200, 200));
        boolean cuts = requireNonNull(requireNonNull(plan.request().products()).visibilities())
                        .baselines()
                == null;
        int series = cuts ? CUTS.size() : 1;
        int each = baselines.size() / series;
        int stride = 1 + baselines.size() / MAX_DOTS;
        for (int index = 0; index < series; index++) {
            Pen pen = Pen.series(index, 2.5);
            List<double[]> curve = new ArrayList<>();
            for (int i = index * each; i < (index + 1) * each; i += stride) {
                double length = baselines.get(i).length();
                curve.add(new double[] {length, values.get(i).norm()});
                phases.dot(
                        new double[] {length, Math.toDegrees(values.get(i).getArgument())}, cuts ? 2 : 4, pen.color());
            }
            if (cuts) {
                amplitudes.line(curve, pen);
                stack.figure().explain(pen, CUTS.get(index));
            } else {
                curve.forEach(point -> amplitudes.dot(point, 4, pen.color()));
            }
        }
        return stack.figure();
    }
}
