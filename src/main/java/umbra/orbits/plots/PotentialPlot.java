package umbra.orbits.plots;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import umbra.engine.geodesic.Geodesic;
import umbra.engine.numerics.Notation;
import umbra.engine.numerics.TurningPoints;
import umbra.engine.orbit.Constants;
import umbra.engine.spacetime.Spacetime;
import umbra.engine.spacetime.Units;
import umbra.formats.data.Csv;
import umbra.formats.plot.Axis;
import umbra.formats.plot.Figure;
import umbra.formats.plot.Panel;
import umbra.formats.plot.Pen;

/** The effective potential of each start, with its energy and its turning points. */
public final class PotentialPlot {

    private static final double WIDTH = 840;
    private static final Panel.Box BOX = new Panel.Box(130, Figure.TOP - 30, 680, 440);
    private static final int SAMPLES = 400;

    /** As many as there are colours. */
    private static final int MAX_STARTS = 9;

    /** An orbit that keeps this many horizons away is drawn without the hole, beside which its well would be flat. */
    private static final double FAR_FROM_THE_HOLE = 15;

    private final List<PlottedPath> paths;
    private final int starts;
    private final Units units;
    private final Spacetime spacetime;
    private final double[] radii;

    /** Takes at least one run, all of one particle in one spacetime, in the order of their starts. */
    public PotentialPlot(List<PlottedPath> plotted, Units units) {
        Set<Integer> seen = new HashSet<>();
        paths = plotted.stream()
                .filter(path -> seen.add(path.start()))
                .limit(MAX_STARTS)
                .toList();
        starts = plotted.get(plotted.size() - 1).start() + 1;
        this.units = units;
        spacetime = paths.get(0).geodesic().spacetime();
        double min = paths.stream()
                .mapToDouble(path -> nearest(path.geodesic()))
                .min()
                .orElseThrow();
        double max = paths.stream()
                .mapToDouble(path -> farthest(path.geodesic()))
                .max()
                .orElseThrow();
        // The samples crowd inwards, where the potential is steepest.
        radii = IntStream.rangeClosed(0, SAMPLES)
                .mapToDouble(i -> min + (max - min) * i * i / (SAMPLES * SAMPLES))
                .toArray();
    }

    private double nearest(Geodesic geodesic) {
        double horizon = spacetime.exterior().min();
        double closest = geodesic.radialTurningPoints().min();
        return horizon > 0 && closest < FAR_FROM_THE_HOLE * horizon ? horizon : closest / 2;
    }

    private double farthest(Geodesic geodesic) {
        TurningPoints turns = geodesic.radialTurningPoints();
        double r = turns.turnsAtMax() ? Math.max(1.5 * turns.max(), 2.5 * turns.min()) : 4 * turns.min();
        return Math.min(
                Math.max(r, turns.turnsAtMax() ? 12 : 30), spacetime.exterior().max());
    }

    /** The curves, as {@code start,r,potential}. It closes the stream. */
    public void writeTable(OutputStream out) throws IOException {
        try (Csv csv = new Csv(out, List.of("start", "r", "potential"))) {
            for (PlottedPath path : paths) {
                for (double r : radii) {
                    csv.row(List.of(
                            Integer.toString(path.start()),
                            Csv.number(r * units.length()),
                            Csv.number(potential(path.geodesic(), r))));
                }
            }
        }
    }

    public Figure figure(PlotOptions options) {
        Geodesic first = paths.get(0).geodesic();
        Figure figure = new Figure(
                WIDTH,
                BOX.top() + BOX.height() + Figure.UNDER_AXIS,
                options.titleOr("The effective potential"),
                Captions.subtitle(first, units)
                        + (starts > paths.size() ? "; the first " + paths.size() + " of " + starts + " starts" : ""));
        Captions.Unit unit = Captions.length(units, radii[SAMPLES]);
        double horizon = spacetime.exterior().min();
        boolean showsHole = radii[0] == horizon;
        Axis energy = energyAxis();
        Panel panel = figure.panel(
                        BOX,
                        "",
                        Axis.linear(
                                "r",
                                unit.name(),
                                showsHole ? 0 : radii[0] * unit.scale(),
                                radii[SAMPLES] * unit.scale()),
                        energy)
                .withAxes();
        if (showsHole) {
            double edge = horizon * unit.scale();
            panel.fill(
                    List.of(List.of(
                            point(0, energy.min()),
                            point(edge, energy.min()),
                            point(edge, energy.max()),
                            point(0, energy.max()))),
                    HoleDrawing.HORIZON);
        }
        for (int i = 0; i < paths.size(); i++) {
            Pen pen = Pen.series(i, 3);
            draw(panel, paths.get(i).geodesic(), pen, unit, 0.045 * (energy.max() - energy.min()));
            figure.explain(pen, label(paths.get(i)));
        }
        String color = paths.size() == 1 ? Pen.series(0, 3).color() : "#555555";
        figure.explain(
                Pen.solid(color, 2).dashed(),
                paths.size() == 1 ? "E = " + Notation.number(first.energy(), 10) : "energy");
        if (paths.stream().anyMatch(path -> !turningPoints(path.geodesic()).isEmpty())) {
            figure.explainDot(color, "turning point");
        }
        if (showsHole) {
            figure.explain(Pen.solid(HoleDrawing.HORIZON, 18), "horizon");
        }
        return figure;
    }

    private static String label(PlottedPath path) {
        Geodesic geodesic = path.geodesic();
        return path.label() != null
                ? path.label()
                : "L = " + Notation.number(geodesic.angularMomentum(), 5)
                        + (geodesic.carter() == 0 ? "" : ", C = " + Notation.number(geodesic.carter(), 5));
    }

    /** @param labelOffset how far above the energy's line its labels stand */
    private void draw(Panel panel, Geodesic geodesic, Pen pen, Captions.Unit unit, double labelOffset) {
        panel.line(
                Arrays.stream(radii)
                        .mapToObj(r -> point(r * unit.scale(), potential(geodesic, r)))
                        .toList(),
                pen);
        TurningPoints turns = geodesic.radialTurningPoints();
        double energy = geodesic.energy();
        panel.line(
                List.of(
                        point(turns.min() * unit.scale(), energy),
                        point(Math.min(turns.max(), radii[SAMPLES]) * unit.scale(), energy)),
                Pen.solid(pen.color(), 2).dashed());
        double width = radii[SAMPLES] - radii[0];
        for (double r : turningPoints(geodesic)) {
            panel.dot(point(r * unit.scale(), energy), 7, pen.color());
            // Each label stands on the side where the potential falls away, if there is room between the two.
            double aside = turns.isAtRest() ? 0 : r == turns.min() ? 0.06 * width : -0.06 * width;
            if (paths.size() == 1 && (turns.isAtRest() || turns.max() - turns.min() > 0.24 * width)) {
                panel.label(
                        point((r + aside) * unit.scale(), energy + labelOffset),
                        Notation.number(r * unit.scale(), 4),
                        "#222222");
            }
        }
    }

    private static List<Double> turningPoints(Geodesic geodesic) {
        TurningPoints turns = geodesic.radialTurningPoints();
        List<Double> found = new ArrayList<>();
        if (turns.turnsAtMin()) {
            found.add(turns.min());
        }
        if (turns.turnsAtMax() && !turns.isAtRest()) {
            found.add(turns.max());
        }
        return found;
    }

    private Axis energyAxis() {
        DoubleSummaryStatistics shown = new DoubleSummaryStatistics();
        paths.forEach(path -> shown.combine(worthShowing(path.geodesic())));
        double margin = Math.max(0.15 * (shown.getMax() - shown.getMin()), 1e-14 * Math.abs(shown.getMax()));
        return Axis.linear("V", "", shown.getMin() - margin, shown.getMax() + margin);
    }

    /** The energy, the potential outside its barrier, and the barrier unless that would dwarf the well. */
    private DoubleSummaryStatistics worthShowing(Geodesic geodesic) {
        double[] values = Arrays.stream(radii).map(r -> potential(geodesic, r)).toArray();
        int barrier = IntStream.range(1, SAMPLES)
                .filter(i -> values[i] > values[i - 1] && values[i] > values[i + 1])
                .findFirst()
                .orElse(0);
        TurningPoints turns = geodesic.radialTurningPoints();
        double from = turns.turnsAtMin()
                ? turns.min()
                : Math.min(radii[barrier], geodesic.start().r());
        DoubleSummaryStatistics shown = IntStream.rangeClosed(0, SAMPLES)
                .filter(i -> radii[i] >= from && Double.isFinite(values[i]))
                .mapToDouble(i -> values[i])
                .summaryStatistics();
        shown.accept(geodesic.energy());
        if (barrier > 0 && values[barrier] < shown.getMax() + 3 * (shown.getMax() - shown.getMin())) {
            shown.accept(values[barrier]);
        }
        return shown;
    }

    private static double potential(Geodesic geodesic, double r) {
        return Constants.of(geodesic).potential(geodesic.spacetime(), geodesic.particle(), r);
    }

    private static double[] point(double x, double y) {
        return new double[] {x, y};
    }
}
