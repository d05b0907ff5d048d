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
        svg.add("<clipPath id='%s'>", id);
        svg.add("<rect x='%s' y='%s' width='%s' height='%s'/>", box.left, box.top, box.width, box.height);
        svg.add("</clipPath>");
        svg.add(
                "<rect x='%s' y='%s' width='%s' height='%s' fill='none' stroke='%s'/>",
                box.left, box.top, box.width, box.height, FRAME);
        svg.add(
                "<text x='%s' y='%s' text-anchor='middle' font-size='24'>%s</text>",
                box.left + box.width / 2, box.top - 14, title);
    }

    /** Draws the grid, the ticks and the labels. */
    public Panel withAxes() {
        for (Axis.Tick tick : x.ticks((int) Math.max(2, box.width / 70))) {
            double at = pixelX(tick.value());
            if (at > box.left + 1 && at < box.right() - 1) {
                svg.add(
                        "<line x1='%s' x2='%s' y1='%s' y2='%s' stroke='%s'/>",
                        at, at, box.top + 1, box.bottom() - 1, GRID);
            }
            svg.add("<text x='%s' y='%s' text-anchor='middle'>%s</text>", at, box.bottom() + 26, tick.label());
        }
        int longest = 0;
        for (Axis.Tick tick : y.ticks((int) Math.max(2, box.height / (y.logarithmic() ? 50 : 70)))) {
            double at = pixelY(tick.value());
            if (at > box.top + 1 && at < box.bottom() - 1) {
                svg.add(
                        "<line x1='%s' x2='%s' y1='%s' y2='%s' stroke='%s'/>",
                        box.left + 1, box.right() - 1, at, at, GRID);
            }
            svg.add("<text x='%s' y='%s' text-anchor='end'>%s</text>", box.left - 8, at + 7, tick.label());
            longest = Math.max(longest, tick.label().length());
        }
        svg.add(
                "<text x='%s' y='%s' text-anchor='middle' font-size='22'>%s</text>",
                box.left + box.width / 2, box.bottom() + 58, x.label());

        svg.add(
                "<text transform='translate(%s %s) rotate(-90)' text-anchor='middle' font-size='22'>%s</text>",
                box.left - 22 - 11 * longest, box.top + box.height / 2, y.label());
        return this;
    }

    /** Joins the points. One that is not finite breaks the line. */
    public void line(List<double[]> points, Pen pen) {
        String path = path(points);
        if (path.contains("L")) {
            svg.add(
                    "<path d='%s' fill='none' stroke='%s' stroke-width='%s' stroke-dasharray='%s' clip-path='%s'/>",
                    path, pen.color(), pen.width(), pen.dashes(), clip);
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
            svg.add("<path d='%s' fill='%s' fill-rule='evenodd' clip-path='%s'/>", path, color, clip);
        }
    }

    /** A dot, with its radius in pixels. */
    public void dot(double[] point, double radius, String color) {
        if (isInside(point)) {
            svg.add("<circle cx='%s' cy='%s' r='%s' fill='%s'/>", pixelX(point[0]), pixelY(point[1]), radius, color);
        }
    }

    public void label(double[] point, String text, String color) {
        if (isInside(point)) {
            svg.add(
                    "<text x='%s' y='%s' text-anchor='middle' fill='%s'>%s</text>",
                    pixelX(point[0]), pixelY(point[1]) + 7, color, text);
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
