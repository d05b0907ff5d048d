package umbra.orbits.plots;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import umbra.engine.geodesic.Geodesic;
import umbra.engine.numerics.TurningPoints;
import umbra.engine.orbit.Vector;
import umbra.engine.spacetime.Units;
import umbra.formats.plot.Axis;
import umbra.formats.plot.Figure;
import umbra.formats.plot.Panel;
import umbra.formats.plot.Pen;

/** The paths from above, from the side and in perspective. */
public final class OrbitPlot {

    /** The figure's width, and the side and left edges of its square panels. */
    private record Layout(double width, double side, List<Integer> lefts) {}

    /** For one, two and three views. */
    private static final List<Layout> LAYOUTS = List.of(
            new Layout(1000, 740, List.of(140)),
            new Layout(1600, 650, List.of(115, 905)),
            new Layout(1600, 430, List.of(100, 635, 1135)));

    /** Three panels, of which the last has axes too. */
    private static final Layout WIDE = new Layout(1640, 430, List.of(100, 635, 1170));

    private static final double PADDING = 1.08;
    private static final String GUIDE = "#9a9a9a";
    private static final double[] GAP = {Double.NaN, Double.NaN};

    private final List<PlottedPath> plotted;
    private final PlotOptions options;
    private final Layout layout;
    private final Coloring coloring;
    private final Captions.Unit unit;
    private final HoleDrawing hole;
    private final Figure figure;

    /** Each orbit's points, in the plot's unit. */
    private final List<List<Vector>> paths = new ArrayList<>();

    /** The points that must be in the picture. */
    private final List<Vector> framed = new ArrayList<>();

    private OrbitPlot(List<PlottedPath> plotted, Units units, PlotOptions options) {
        this.plotted = plotted;
        this.options = options;
        layout = options.views().size() == 3 && options.views().get(2) != PlotOptions.Viewpoint.PERSPECTIVE
                ? WIDE
                : LAYOUTS.get(options.views().size() - 1);
        Geodesic first = plotted.get(0).geodesic();
        coloring = Coloring.of(plotted);
        unit = Captions.length(
                units,
                options.halfWidth() != null
                        ? options.halfWidth()
                        : first.start().r());
        hole = new HoleDrawing(first.spacetime(), unit.scale());
        double reach = plotted.stream()
                .mapToDouble(orbit -> reach(orbit.geodesic()))
                .max()
                .orElseThrow();
        for (PlottedPath orbit : plotted) {
            List<Vector> path = orbit.plotPoints().points().stream()
                    .map(point -> point.times(unit.scale()))
                    .toList();
            paths.add(path);
            path.stream()
                    .filter(point -> point.length() <= reach * unit.scale())
                    .forEach(framed::add);
        }
        framed.addAll(hole.outline());
        boolean partial = plotted.stream().anyMatch(orbit -> orbit.plotPoints().isPartial());
        figure = new Figure(
                layout.width(),
                Figure.TOP + layout.side() + Figure.UNDER_AXIS,
                options.titleOr(
                        Captions.title(first, plotted.get(plotted.size() - 1).start() > 0)),
                Captions.subtitle(first, units) + (partial ? "; only the first turns are drawn" : ""));
    }

    /** Takes at least one orbit, all of one particle in one spacetime. */
    public static Figure of(List<PlottedPath> plotted, Units units, PlotOptions options) {
        return new OrbitPlot(plotted, units, options).draw();
    }

    /** How far out a path is worth showing. Beyond that it is a straight line, or a method's mistake. */
    private static double reach(Geodesic geodesic) {
        TurningPoints turningPoints = geodesic.radialTurningPoints();
        double r = turningPoints.turnsAtMax()
                ? 1.5 * turningPoints.max()
                : Math.max(4 * geodesic.start().r(), 40);
        return r + Math.abs(geodesic.spacetime().spin());
    }

    private Figure draw() {
        double radius = options.halfWidth() != null
                ? 0.85 * options.halfWidth() * unit.scale()
                : framed.stream().mapToDouble(Vector::length).max().orElseThrow();
        for (int column = 0; column < options.views().size(); column++) {
            switch (options.views().get(column)) {
                case ABOVE -> drawFlat(column, "From above", "y", View.ABOVE, radius);
                case SIDE -> drawFlat(column, "From the side", "z", View.SIDE, radius);
                case PERSPECTIVE -> drawPerspective(column, radius);
            }
        }
        Set<String> explained = new HashSet<>();
        for (PlottedPath orbit : plotted) {
            if (explained.add(coloring.label().apply(orbit))) {
                figure.explain(coloring.pen(orbit), coloring.label().apply(orbit));
            }
        }
        figure.explainDot(coloring.pen(plotted.get(0)).color(), "start");
        hole.explain(figure);
        return figure;
    }

    /** Both flat views have one scale. */
    private void drawFlat(int column, String title, String vertical, View view, double radius) {
        Panel panel = panel(column, title, vertical, view, framed, halfSize(List.of(View.ABOVE, View.SIDE), framed));
        hole.drawBackground(panel.withAxes(), view);
        hole.drawCosmologicalHorizon(panel, view, 1.3 * radius);
        drawPaths(panel, view);
    }

    private void drawPerspective(int column, double radius) {
        View view = View.perspective(4 * radius);
        List<Vector> tips =
                List.of(new Vector(radius, 0, 0), new Vector(0, radius, 0), new Vector(0, 0, 0.75 * radius));
        List<Vector> shown = new ArrayList<>(framed);
        tips.forEach(tip -> shown.add(tip.times(1.08)));
        Panel panel = panel(column, "In perspective", "", view, shown, halfSize(List.of(view), shown));
        hole.drawBackground(panel, view);
        for (int i = 0; i < tips.size(); i++) {
            panel.line(view.project(List.of(tips.get(i).times(-1), tips.get(i))), Pen.solid(GUIDE, 1));
        }
        drawPaths(panel, view);
        for (int i = 0; i < tips.size(); i++) {
            panel.label(view.project(tips.get(i).times(1.08)), "xyz".substring(i, i + 1), "#222222");
        }
    }

    /** The first orbit lies on top, since with all methods it is the most exact. */
    private void drawPaths(Panel panel, View view) {
        for (int i = plotted.size() - 1; i >= 0; i--) {
            panel.line(side(paths.get(i), view, true), coloring.pen(plotted.get(i)));
        }
        hole.drawCentre(panel, view);
        for (int i = plotted.size() - 1; i >= 0; i--) {
            Pen pen = coloring.pen(plotted.get(i));
            panel.line(side(paths.get(i), view, false), pen);
            panel.dot(view.project(paths.get(i).get(0)), plotted.size() > 9 ? 3.5 : 6, pen.color());
        }
    }

    /** The stretches of a path that lie behind the hole, or those that do not, on the page. */
    private static List<double[]> side(List<Vector> path, View view, boolean behind) {
        List<double[]> points = new ArrayList<>();
        for (int i = 0; i < path.size(); i++) {
            boolean wanted =
                    view.isBehind(path.get(i)) == behind || (i > 0 && view.isBehind(path.get(i - 1)) == behind);
            points.add(wanted ? view.project(path.get(i)) : GAP);
        }
        return points;
    }

    /** A square panel with one scale on both axes, centred on the points, or on the hole if its size is given. */
    private Panel panel(int column, String title, String vertical, View view, List<Vector> points, double half) {
        return figure.panel(
                new Panel.Box(layout.lefts().get(column), Figure.TOP, layout.side(), layout.side()),
                title,
                axis("x", range(view, points, 0), half),
                axis(vertical, range(view, points, 1), half));
    }

    private Axis axis(String quantity, DoubleSummaryStatistics range, double half) {
        double middle = options.halfWidth() != null ? 0 : (range.getMin() + range.getMax()) / 2;
        return Axis.linear(quantity, unit.name(), middle - half, middle + half);
    }

    private double halfSize(List<View> views, List<Vector> points) {
        return options.halfWidth() != null
                ? options.halfWidth() * unit.scale()
                : views.stream()
                        .mapToDouble(view -> halfSize(view, points))
                        .max()
                        .orElseThrow();
    }

    private static double halfSize(View view, List<Vector> points) {
        DoubleSummaryStatistics across = range(view, points, 0);
        DoubleSummaryStatistics up = range(view, points, 1);
        return PADDING * Math.max(across.getMax() - across.getMin(), up.getMax() - up.getMin()) / 2;
    }

    private static DoubleSummaryStatistics range(View view, List<Vector> points, int direction) {
        return points.stream()
                .mapToDouble(point -> view.project(point)[direction])
                .summaryStatistics();
    }
}
