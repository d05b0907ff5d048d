package umbra.orbits.plots;

import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import umbra.engine.geodesic.Geodesic;
import umbra.engine.geodesic.State;
import umbra.engine.geodesic.integration.IntegrationStep;
import umbra.engine.geodesic.integration.Method;
import umbra.engine.orbit.Envelope;
import umbra.engine.spacetime.Units;
import umbra.formats.plot.Axis;
import umbra.formats.plot.Figure;
import umbra.formats.plot.Panel;
import umbra.formats.plot.Pen;
import umbra.web.validation.Words;

/** Gathers both drifts of each method as it runs, and plots them on a log scale. Of several starts it keeps the worst. */
public final class DriftPlot {

    private static final double WIDTH = 1600;
    private static final double PANEL_WIDTH = 650;
    private static final double PANEL_HEIGHT = 480;

    /** Where a drift of 0 is drawn. */
    private static final double FLOOR = 1e-17;

    private final Map<Method, Envelope> hamiltonian = new EnumMap<>(Method.class);
    private final Map<Method, Envelope> carter = new EnumMap<>(Method.class);
    private double longest;

    /** What takes the steps of one run. */
    public Consumer<IntegrationStep> stepHandler(Method method, Geodesic geodesic) {
        Envelope hamiltonianErrors = hamiltonian.computeIfAbsent(method, unused -> new Envelope());
        Envelope carterErrors = carter.computeIfAbsent(method, unused -> new Envelope());
        return step -> {
            longest = Math.max(longest, step.end().affine());
            add(hamiltonianErrors, step, geodesic::hamiltonianError);
            add(carterErrors, step, geodesic::carterError);
        };
    }

    private static void add(Envelope errors, IntegrationStep step, ToDoubleFunction<State> error) {
        errors.add(
                new Envelope.Peak(step.start().affine(), error.applyAsDouble(step.start())),
                new Envelope.Peak(step.end().affine(), error.applyAsDouble(step.end())));
    }

    public Figure figure(List<Geodesic> starts, Units units) {
        Geodesic first = starts.get(0);
        Figure figure = new Figure(
                WIDTH,
                Figure.TOP + PANEL_HEIGHT + Figure.UNDER_AXIS,
                "How well each method keeps the constants of motion",
                Captions.subtitle(first, units)
                        + (starts.size() > 1 ? "; the worst of " + starts.size() + " starts" : ""));
        Captions.Unit unit = Captions.time(units, longest);
        Axis time = Axis.linear(
                first.particle().isMassive() ? "proper time" : "affine parameter",
                unit.name(),
                0,
                longest * unit.scale());
        draw(figure, 120, "Hamiltonian", "|2H − μ|", hamiltonian, time, unit);
        draw(figure, 910, "Carter’s constant", "|C − C₀|", carter, time, unit);
        hamiltonian.keySet().forEach(method -> figure.explain(pen(method), Words.of(method)));
        return figure;
    }

    private void draw(
            Figure figure,
            double left,
            String title,
            String quantity,
            Map<Method, Envelope> drifts,
            Axis time,
            Captions.Unit unit) {
        DoubleSummaryStatistics range = drifts.values().stream()
                .flatMap(envelope -> envelope.peaks().stream())
                .mapToDouble(Envelope.Peak::value)
                .summaryStatistics();
        double high = Math.max(range.getMax(), 100 * FLOOR);
        double low = Math.min(Math.max(range.getMin(), FLOOR), high / 100);
        Axis size = Axis.log(quantity, "", low / 2, 2 * high);
        Panel panel = figure.panel(new Panel.Box(left, Figure.TOP, PANEL_WIDTH, PANEL_HEIGHT), title, time, size)
                .withAxes();
        drifts.forEach((method, envelope) -> {
            List<double[]> points = envelope.peaks().stream()
                    .map(peak -> new double[] {peak.at() * unit.scale(), Math.max(peak.value(), FLOOR)})
                    .toList();
            panel.line(points, pen(method));
            if (points.size() == 1) {
                panel.dot(points.get(0), 4, pen(method).color());
            }
        });
        if (range.getMax() == 0) {
            panel.label(new double[] {time.max() / 2, 10 * FLOOR}, "kept exactly", "#555555");
        }
    }

    /** The two Euler schemes drift alike, so the second lets the first show through. */
    private Pen pen(Method method) {
        Pen pen = Pen.series(hamiltonian.size() == 1 ? 0 : Coloring.seriesOf(method), 2.5);
        return method == Method.SYMPLECTIC_EULER_Q ? pen.dashed() : pen;
    }
}
