package umbra.renders.products;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import umbra.formats.plot.Axis;
import umbra.formats.plot.Figure;
import umbra.formats.plot.Panel;

/** A figure of panels one above the other: a tall one, and low ones below it that share its x axis. */
final class PanelStack {
    private static final double WIDTH = 1200;
    private static final double LEFT = 130;
    private static final double TOP = 110;
    private static final double TALL = 440;
    private static final double LOW = 220;
    private static final double GAP = Figure.UNDER_AXIS + 10;

    /** A logarithmic axis spans no more than this ratio, or a Wien tail or a null would take all of it. */
    private static final double LOG_RANGE = 1e-5;

    private final Figure figure;
    private final Axis x;
    private double top = TOP;

    PanelStack(String title, String subtitle, Axis x, int lowPanels) {
        figure = new Figure(WIDTH, TOP + TALL + lowPanels * (GAP + LOW) + Figure.UNDER_AXIS, title, subtitle);
        this.x = x;
    }

    /** A logarithmic axis for the upper part of these values. */
    static Axis logAxis(String quantity, String unit, DoubleStream values) {
        DoubleSummaryStatistics range = values.filter(value -> value > 1e-290).summaryStatistics();
        return range.getCount() == 0
                ? Axis.log(quantity, unit, 1, 1)
                : Axis.log(quantity, unit, Math.max(range.getMin(), LOG_RANGE * range.getMax()), range.getMax());
    }

    Panel next(Axis y) {
        double height = top == TOP ? TALL : LOW;
        Panel panel = figure.panel(new Panel.Box(LEFT, top, WIDTH - LEFT - 50, height), "", x, y)
                .withAxes();
        top += height + GAP;
        return panel;
    }

    Figure figure() {
        return figure;
    }
}
