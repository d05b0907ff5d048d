package umbra.formats.plot;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** One SVG picture, sized for a slide: a title, panels, and under them a legend that adds its own height. */
public final class Figure {

    /** Room that the title takes, and a panel's own title below it. */
    public static final double TOP = 130;

    /** Room that an x axis takes below its panel. */
    public static final double UNDER_AXIS = 75;

    private static final double LEGEND_LINE = 36;
    private static final double SAMPLE = 34;

    /** About the width of a letter, since no font is at hand to measure. */
    private static final double LETTER = 10.6;

    private record Entry(String label, Pen pen, boolean isDot) {

        double width() {
            return SAMPLE + 10 + LETTER * label.length() + 26;
        }
    }

    private final double width;
    private final double height;
    private final String title;
    private final Svg content = new Svg();
    private final List<Entry> legend = new ArrayList<>();
    private int panels;

    /** The height is that of everything above the legend. */
    public Figure(double width, double height, String title, String subtitle) {
        this.width = width;
        this.height = height;
        this.title = title;
        content.add(
                "<text x='%s' y='42' text-anchor='middle' font-size='%s' font-weight='bold'>%s</text>",
                width / 2, fitted(title, 30), title);
        content.add(
                "<text x='%s' y='74' text-anchor='middle' fill='#555555' font-size='%s'>%s</text>",
                width / 2, fitted(subtitle, 20), subtitle);
    }

    /** A font size, made smaller if the line would not fit. A letter is at most about 0.58 of that wide, on average. */
    private double fitted(String line, double size) {
        return Math.min(size, (width - 40) / (0.58 * line.length()));
    }

    public Panel panel(Panel.Box box, String panelTitle, Axis x, Axis y) {
        return new Panel(content, "panel" + panels++, box, panelTitle, x, y);
    }

    /** Adds a line to the legend. A wide pen stands for an area. */
    public void explain(Pen pen, String label) {
        legend.add(new Entry(label, pen, false));
    }

    public void explainDot(String color, String label) {
        legend.add(new Entry(label, Pen.solid(color, 12), true));
    }

    public void writeTo(OutputStream out) throws IOException {
        List<List<Entry>> lines = legendLines();
        double fullHeight = height + LEGEND_LINE * lines.size() + 16;
        Svg frame = new Svg();
        frame.add(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%s' height='%s' viewBox='0 0 %s %s' role='img'"
                        + " font-family='Helvetica, Arial, sans-serif' font-size='20' fill='#222222' stroke-linejoin='round'>",
                width, fullHeight, width, fullHeight);
        frame.add("<title>%s</title>", title);
        frame.add("<rect width='%s' height='%s' fill='#ffffff'/>", width, fullHeight);
        for (int i = 0; i < lines.size(); i++) {
            drawLegendLine(frame, lines.get(i), height + LEGEND_LINE * (i + 0.5));
        }
        out.write((frame.toString() + content + "</svg>\n").getBytes(StandardCharsets.UTF_8));
    }

    private List<List<Entry>> legendLines() {
        List<List<Entry>> lines = new ArrayList<>();
        double used = Double.POSITIVE_INFINITY;
        for (Entry entry : legend) {
            if (used + entry.width() > width - 80) {
                lines.add(new ArrayList<>());
                used = 0;
            }
            lines.get(lines.size() - 1).add(entry);
            used += entry.width();
        }
        return lines;
    }

    private void drawLegendLine(Svg svg, List<Entry> entries, double y) {
        double x = (width - entries.stream().mapToDouble(Entry::width).sum()) / 2;
        for (Entry entry : entries) {
            Pen pen = entry.pen;
            if (entry.isDot) {
                svg.add(
                        "<circle cx='%s' cy='%s' r='%s' fill='%s'/>",
                        x + SAMPLE - pen.width() / 2, y, pen.width() / 2, pen.color());
            } else {
                svg.add(
                        "<line x1='%s' x2='%s' y1='%s' y2='%s' stroke='%s' stroke-width='%s' stroke-dasharray='%s'/>",
                        x, x + SAMPLE, y, y, pen.color(), Math.max(4, pen.width()), pen.dashes());
            }
            svg.add("<text x='%s' y='%s'>%s</text>", x + SAMPLE + 10, y + 7, entry.label);
            x += entry.width();
        }
    }
}
