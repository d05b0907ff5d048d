package umbra.formats.plot;

import java.util.List;

/** A rectangle of a {@link Figure}, which draws in the units of its axes. A point is (x, y). */
public final class Panel {

    /** A place on a figure, in pixels from its top left. */
    public record Box(double left, double top, double width, double height) {

        double right() {
            return left + width;
        }

        double bottom() {
            return top + height;
        }
    }

    /** Renderers lose precision on coordinates far outside the picture. */
    private static final double FARTHEST = 1e6;

    private static final String GRID = "#e6e6e6";
    private static final String FRAME = "#555555";

    private final Svg svg;
    private final Box box;
    private final Axis x;
    private final Axis y;
    private final String clip;

    Panel(Svg svg, String id, Box box, String title, Axis x, Axis y) {
        this.svg = svg;
        this.box = box;
        this.x = x;
        this.y = y;
        clip = "url(#" + id + ")";
        svg.open("clipPath", "id", id);
        svg.element("rect", "x", box.left, "y", box.top, "width", box.width, "height", box.height);
        svg.close("clipPath");
        svg.element(
                "rect",
                "x",
                box.left,
                "y",
                box.top,
                "width",
                box.width,
                "height",
                box.height,
                "fill",
                "none",
                "stroke",
                FRAME);
        svg.withText(
                "text",
                title,
                "x",
                box.left + box.width / 2,
                "y",
                box.top - 14,
                "text-anchor",
                "middle",
                "font-size",
                24);
    }

    /** Draws the grid, the ticks and the labels. */
    public Panel withAxes() {
        for (Axis.Tick tick : x.ticks((int) Math.max(2, box.width / 70))) {
            double at = pixelX(tick.value());
            if (at > box.left + 1 && at < box.right() - 1) {
                svg.element("line", "x1", at, "x2", at, "y1", box.top + 1, "y2", box.bottom() - 1, "stroke", GRID);
            }
            svg.withText("text", tick.label(), "x", at, "y", box.bottom() + 26, "text-anchor", "middle");
        }
        int longest = 0;
        for (Axis.Tick tick : y.ticks((int) Math.max(2, box.height / (y.logarithmic() ? 50 : 70)))) {
            double at = pixelY(tick.value());
            if (at > box.top + 1 && at < box.bottom() - 1) {
                svg.element("line", "x1", box.left + 1, "x2", box.right() - 1, "y1", at, "y2", at, "stroke", GRID);
            }
            svg.withText("text", tick.label(), "x", box.left - 8, "y", at + 7, "text-anchor", "end");
            longest = Math.max(longest, tick.label().length());
        }
        svg.withText(
                "text",
                x.label(),
                "x",
                box.left + box.width / 2,
                "y",
                box.bottom() + 58,
                "text-anchor",
                "middle",
                "font-size",
                22);
        String place = Svg.number(box.left - 22 - 11 * longest) + " " + Svg.number(box.top + box.height / 2);
        svg.withText(
                "text",
                y.label(),
                "transform",
                "translate(" + place + ") rotate(-90)",
                "text-anchor",
                "middle",
                "font-size",
                22);
        return this;
    }

    /** Joins the points. One that is not finite breaks the line. */
    public void line(List<double[]> points, Pen pen) {
        String path = path(points);
        if (path.contains("L")) {
            svg.element(
                    "path",
                    "d",
                    path,
                    "fill",
                    "none",
                    "stroke",
                    pen.color(),
                    "stroke-width",
                    pen.width(),
                    "stroke-dasharray",
                    pen.dashes(),
                    "clip-path",
                    clip);
        }
    }

    /** Fills an outline, less any holes that follow it. */
    public void fill(List<List<double[]>> outlines, String color) {
        StringBuilder path = new StringBuilder();
        outlines.stream()
                .map(this::path)
                .filter(text -> !text.isEmpty())
                .forEach(text -> path.append(text).append('Z'));
        if (!path.isEmpty()) {
            svg.element("path", "d", path, "fill", color, "fill-rule", "evenodd", "clip-path", clip);
        }
    }

    /** A dot, with its radius in pixels. */
    public void dot(double[] point, double radius, String color) {
        if (isInside(point)) {
            svg.element("circle", "cx", pixelX(point[0]), "cy", pixelY(point[1]), "r", radius, "fill", color);
        }
    }

    public void label(double[] point, String text, String color) {
        if (isInside(point)) {
            svg.withText(
                    "text",
                    text,
                    "x",
                    pixelX(point[0]),
                    "y",
                    pixelY(point[1]) + 7,
                    "text-anchor",
                    "middle",
                    "fill",
                    color);
        }
    }

    /** How many pixels a length along a linear x axis takes. */
    public double pixels(double length) {
        return box.width * length / (x.max() - x.min());
    }

    private boolean isInside(double[] point) {
        return Math.abs(x.share(point[0]) - 0.5) <= 0.5 && Math.abs(y.share(point[1]) - 0.5) <= 0.5;
    }

    private String path(List<double[]> points) {
        StringBuilder path = new StringBuilder();
        String previous = "";
        for (double[] point : points) {
            double px = pixelX(point[0]);
            double py = pixelY(point[1]);
            String next = Math.abs(px) + Math.abs(py) < FARTHEST ? Svg.number(px) + " " + Svg.number(py) : "";
            if (!next.isEmpty() && !next.equals(previous)) {
                path.append(previous.isEmpty() ? 'M' : 'L').append(next);
            }
            previous = next;
        }
        return path.toString();
    }

    private double pixelX(double value) {
        return box.left + box.width * x.share(value);
    }

    private double pixelY(double value) {
        return box.bottom() - box.height * y.share(value);
    }
}
