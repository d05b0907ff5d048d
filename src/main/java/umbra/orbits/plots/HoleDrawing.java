package umbra.orbits.plots;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import umbra.engine.numerics.Interval;
import umbra.engine.orbit.Vector;
import umbra.engine.spacetime.Ergosphere;
import umbra.engine.spacetime.Position;
import umbra.engine.spacetime.Spacetime;
import umbra.formats.plot.Figure;
import umbra.formats.plot.Panel;
import umbra.formats.plot.Pen;

/** The hole itself in a plot: its ergosphere, and its horizon or its naked singularity. */
final class HoleDrawing {

    static final String HORIZON = "#111111";
    private static final String ERGOSPHERE = "#fbe3b3";
    private static final Pen MERIDIANS = Pen.solid("#5a5a5a", 0.8);
    private static final Pen SINGULARITY = Pen.solid(HORIZON, 2.5);
    private static final Pen COSMOLOGICAL_HORIZON = Pen.solid("#888888", 2).dashed();

    private static final int LATITUDES = 48;
    private static final int LONGITUDES = 72;

    /** In pixels. A smaller hole is drawn as a dot of this radius. */
    private static final double DOT = 4;

    /** Where a solid of revolution meets one latitude. */
    private record Slice(double theta, Interval radii) {}

    private final Spacetime spacetime;
    private final double scale;
    private final List<Slice> horizon;
    private final List<Slice> ergosphere;
    private boolean drawnAsDot;
    private boolean cosmologicalHorizonShown;

    /** The scale is the length of M in the plot's unit. */
    HoleDrawing(Spacetime spacetime, double scale) {
        this.spacetime = spacetime;
        this.scale = scale;
        horizon = slices(theta -> spacetime.eventHorizon().isPresent()
                ? Optional.of(new Interval(0, spacetime.exterior().min()))
                : Optional.empty());
        ergosphere =
                spacetime.spin() == 0 ? List.of() : slices(theta -> Ergosphere.at(spacetime, StrictMath.cos(theta)));
    }

    private static List<Slice> slices(DoubleFunction<Optional<Interval>> radii) {
        List<Slice> slices = new ArrayList<>();
        for (int i = 0; i <= LATITUDES; i++) {
            double theta = Math.PI * i / LATITUDES;
            radii.apply(theta).ifPresent(interval -> slices.add(new Slice(theta, interval)));
        }
        return slices;
    }

    /** Points that a picture must hold to show all of it. */
    List<Vector> outline() {
        List<Vector> points = new ArrayList<>(ring(outerRadius(), Math.PI / 2));
        points.addAll(meridian(outerRadius(), 0));
        return points;
    }

    private double outerRadius() {
        return ergosphere.stream()
                .mapToDouble(slice -> slice.radii.max())
                .max()
                .orElse(spacetime.exterior().min());
    }

    /** What every path is drawn over. */
    void drawBackground(Panel panel, View view) {
        drawnAsDot = panel.pixels(scale * StrictMath.hypot(outerRadius(), spacetime.spin())) < DOT;
        if (!drawnAsDot) {
            fill(panel, view, ergosphere, ERGOSPHERE);
        }
    }

    /** Its circle in a flat view, if that lies within {@code reach} of the centre. */
    void drawCosmologicalHorizon(Panel panel, View view, double reach) {
        double r = spacetime.exterior().max();
        if (scale * r < reach) {
            cosmologicalHorizonShown = true;
            List<Vector> outline = view == View.SIDE ? meridian(r, 0) : ring(r, Math.PI / 2);
            panel.line(view.project(outline), COSMOLOGICAL_HORIZON);
        }
    }

    /** What hides the paths behind it. */
    void drawCentre(Panel panel, View view) {
        if (drawnAsDot) {
            panel.dot(new double[2], DOT, HORIZON);
        } else if (horizon.isEmpty()) {
            panel.line(view.project(ring(0, Math.PI / 2)), SINGULARITY);
        } else {
            fill(panel, view, horizon, HORIZON);
            if (view != View.ABOVE && view != View.SIDE) {
                drawGraticule(panel, view);
            }
        }
    }

    private void drawGraticule(Panel panel, View view) {
        double r = spacetime.exterior().min();
        for (int i = 0; i < 6; i++) {
            for (List<Vector> line : List.of(ring(r, Math.PI * i / 6), meridian(r, Math.PI * i / 6))) {
                double[] hidden = {Double.NaN, Double.NaN};
                panel.line(
                        line.stream()
                                .map(point -> view.isBehind(point) ? hidden : view.project(point))
                                .toList(),
                        MERIDIANS);
            }
        }
    }

    void explain(Figure figure) {
        String name = horizon.isEmpty() ? "naked singularity" : "horizon";
        if (drawnAsDot) {
            figure.explainDot(HORIZON, horizon.isEmpty() ? name : name + " (too small to show)");
        } else {
            figure.explain(horizon.isEmpty() ? SINGULARITY : Pen.solid(HORIZON, 18), name);
        }
        if (!drawnAsDot && !ergosphere.isEmpty()) {
            figure.explain(Pen.solid(ERGOSPHERE, 18), "ergosphere");
        }
        if (cosmologicalHorizonShown) {
            figure.explain(COSMOLOGICAL_HORIZON, "cosmological horizon");
        }
    }

    /** From the side a solid is its cross-section, and from elsewhere a stack of rings. */
    private void fill(Panel panel, View view, List<Slice> solid, String color) {
        if (view == View.SIDE) {
            panel.fill(List.of(view.project(section(solid, 0))), color);
            panel.fill(List.of(view.project(section(solid, Math.PI))), color);
            return;
        }
        for (Slice slice : solid) {
            List<double[]> outer = view.project(ring(slice.radii.max(), slice.theta));
            panel.fill(
                    horizon.isEmpty()
                            ? List.of(outer, view.project(ring(slice.radii.min(), slice.theta)))
                            : List.of(outer),
                    color);
        }
    }

    /** One half of the cross-section. Round a horizon it is solid, and reaches past the axis so that no seam shows. */
    private List<Vector> section(List<Slice> solid, double phi) {
        List<Vector> outline = new ArrayList<>();
        solid.forEach(slice -> outline.add(point(slice.radii.max(), slice.theta, phi)));
        Collections.reverse(outline);
        if (horizon.isEmpty()) {
            solid.forEach(slice -> outline.add(point(slice.radii.min(), slice.theta, phi)));
        } else {
            outline.add(point(spacetime.exterior().min(), Math.PI / 2, phi + Math.PI));
        }
        return outline;
    }

    private List<Vector> ring(double r, double theta) {
        List<Vector> points = new ArrayList<>();
        for (int i = 0; i <= LONGITUDES; i++) {
            points.add(point(r, theta, 2 * Math.PI * i / LONGITUDES));
        }
        return points;
    }

    private List<Vector> meridian(double r, double phi) {
        List<Vector> points = new ArrayList<>();
        for (int i = 0; i <= LONGITUDES; i++) {
            points.add(point(r, 2 * Math.PI * i / LONGITUDES, phi));
        }
        return points;
    }

    private Vector point(double r, double theta, double phi) {
        Position position = new Position(r, StrictMath.sin(theta), StrictMath.cos(theta), phi);
        return Vector.of(position, spacetime.spin()).times(scale);
    }
}
