package umbra.renders.products;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import umbra.engine.camera.Projection;
import umbra.engine.products.Outline;
import umbra.engine.products.ScreenMapping;
import umbra.engine.products.ShadowEdge;
import umbra.engine.products.ShadowShape;
import umbra.engine.products.Sightline;
import umbra.formats.plot.Axis;
import umbra.formats.plot.Figure;
import umbra.formats.plot.Panel;
import umbra.formats.plot.Pen;
import umbra.renders.request.RenderPlan;
import umbra.web.validation.Words;

/** Plots a shadow's outline on the camera's screen, beside the circle that it departs from. */
final class ShadowPlot {
    private static final double WIDTH = 900;
    private static final Panel.Box BOX = new Panel.Box(140, 110, 680, 680);
    private static final int POINTS = 1440;
    private static final double MARGIN = 1.12;
    private static final String SHADE = "#d6e8f3";
    private static final String GREY = "#555555";
    private static final double[] GAP = {Double.NaN, Double.NaN};

    private final RenderPlan plan;
    private final ScreenMapping screen;
    private final Projection projection;
    private final ScreenUnit unit;

    ShadowPlot(RenderPlan plan, ScreenMapping screen) {
        this.plan = plan;
        this.screen = screen;
        projection = plan.scene().camera().projection();
        unit = ScreenUnit.of(plan);
    }

    Figure figure(ShadowEdge edge, ShadowShape shape, ShadowResult result) {
        Figure figure = new Figure(
                WIDTH, BOX.top() + BOX.height() + Figure.UNDER_AXIS, "The shadow’s outline", SceneCaption.of(plan));
        boolean flat = edge.isSeenFromInfinity();
        Outline outline = Outline.of(edge::at, screen, POINTS);
        Panel panel = panel(figure, outline, flat);
        List<double[]> curve = curve(outline);
        if (outline.behind() == 0 && enclosedArea(curve) > 0) {
            panel.fill(List.of(curve), SHADE);
        }
        if (curve.isEmpty()) {
            panel.label(new double[] {0, 0}, "the outline lies behind the screen", GREY);
        }
        Pen edgePen = Pen.series(0, 3);
        panel.line(curve, edgePen);
        figure.explain(edgePen, String.format(Locale.ROOT, "outline, %.2f%% off a circle", 100 * shape.deviation()));

        Pen circlePen = Pen.series(1, 2).dashed();
        panel.line(curve(Outline.of(angle -> shape.circleAt(angle, flat), screen, POINTS)), circlePen);
        Double degrees = result.diameter().degrees();
        String diameter = degrees == null
                ? SceneCaption.length(shape.diameter(), plan.outputs().units())
                : Words.number(degrees, 4) + "°";
        figure.explain(circlePen, "circle, " + diameter + " across");

        double[] hole = screen.place(new Sightline(1, 0, 0));
        if (hole != null && !curve.isEmpty()) {
            panel.dot(unit.of(hole), 5, GREY);
            figure.explainDot(GREY, "the hole");
        }
        return figure;
    }

    /** Square, so that a circle looks like one. An outline that runs off to infinity is shown as far as the picture. */
    private Panel panel(Figure figure, Outline outline, boolean flat) {
        double x = 0;
        double y = 0;
        double half = screen.reach();
        if (outline.behind() == 0) {
            DoubleSummaryStatistics xs = extent(outline, 0);
            DoubleSummaryStatistics ys = extent(outline, 1);
            x = (xs.getMin() + xs.getMax()) / 2;
            y = (ys.getMin() + ys.getMax()) / 2;
            half = MARGIN * Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin()) / 2;
        }
        boolean sphere = projection instanceof Projection.Equirectangular;
        return figure.panel(
                        BOX,
                        "",
                        axis(flat ? "α" : sphere ? "longitude" : "X", x, half),
                        axis(flat ? "β" : sphere ? "latitude" : "Y", y, half))
                .withAxes();
    }

    private static DoubleSummaryStatistics extent(Outline outline, int axis) {
        return outline.places().stream().mapToDouble(place -> place[axis]).summaryStatistics();
    }

    private Axis axis(String quantity, double middle, double half) {
        return Axis.linear(quantity, unit.name(), (middle - half) * unit.scale(), (middle + half) * unit.scale());
    }

    /** In the caller's unit, closed if it is whole, and broken where it leaves a 360° picture to come in opposite. */
    private List<double[]> curve(Outline outline) {
        List<double[]> places = new ArrayList<>(outline.places());
        if (outline.behind() == 0) {
            places.add(places.get(0));
        }
        List<double[]> curve = new ArrayList<>();
        for (int i = 0; i < places.size(); i++) {
            if (projection instanceof Projection.Equirectangular
                    && i > 0
                    && Math.abs(places.get(i)[0] - places.get(i - 1)[0]) > Math.PI) {
                curve.add(GAP);
            }
            curve.add(unit.of(places.get(i)));
        }
        return curve;
    }

    /** Negative if the shadow lies outside the curve, and NaN if that is broken. */
    private static double enclosedArea(List<double[]> curve) {
        double area = 0;
        for (int i = 1; i < curve.size(); i++) {
            double[] from = curve.get(i - 1);
            double[] to = curve.get(i);
            area += (from[0] + to[0] - 2 * curve.get(0)[0]) / 2 * (to[1] - from[1]);
        }
        return area;
    }
}
