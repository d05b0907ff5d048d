package umbra.engine.display;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import umbra.engine.camera.Camera;
import umbra.engine.camera.ImageSettings;
import umbra.engine.camera.Labels;
import umbra.engine.camera.Tile;
import umbra.engine.camera.Typeface;
import umbra.engine.color.ColorKey;
import umbra.engine.color.Rgb;
import umbra.engine.color.Srgb;

/** The legend, the scale bar and any ticks, laid out once as shapes, of which each tile draws its own part. */
public final class Overlay {
    private static final Color PLATE = new Color(0, 0, 0, 170);
    private static final Color INK = new Color(235, 235, 235);

    // In text sizes.
    private static final double MARGIN = 0.7;
    private static final double LEGEND_LENGTH = 14;
    private static final double LONGEST_SCALE = 9;

    private record Mark(Shape shape, Color color, Rectangle bounds) {
        static Mark stroke(Line2D line, double width, Color color) {
            Shape outline = new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND)
                    .createStrokedShape(line);
            return new Mark(outline, color, outline.getBounds());
        }
    }

    private final List<Mark> marks = new ArrayList<>();
    private final ImageSettings image;
    private final Typeface typeface;
    private final double em;

    /** Null if the picture has no labels. */
    public static @Nullable Overlay of(ImageSettings image, Camera camera, Supplier<@Nullable ColorKey> key) {
        Labels labels = image.labels();
        return labels == null
                ? null
                : new Overlay(
                        image,
                        labels,
                        labels.legend() ? key.get() : null,
                        camera.pixelSize(image),
                        camera.isAtInfinity());
    }

    /** For an observation, whose scale is an angle on the telescope's sky. The ticks lie under the labels. */
    static Overlay observed(
            ImageSettings image, Labels labels, @Nullable ColorKey key, double pixelAngle, List<Line2D> ticks) {
        Overlay overlay = new Overlay(image, labels, labels.legend() ? key : null, pixelAngle, false);
        double width = Math.max(1, Math.min(image.width(), image.height()) / 330.0);
        List<Mark> marks = new ArrayList<>();
        // The dark rim shows on the colour map's bright end.
        ticks.forEach(tick -> marks.add(Mark.stroke(tick, 2.2 * width, PLATE)));
        ticks.forEach(tick -> marks.add(Mark.stroke(tick, width, Color.WHITE)));
        overlay.marks.addAll(0, marks);
        return overlay;
    }

    /** @param pixelSize in radians, or else in M */
    private Overlay(ImageSettings image, Labels labels, @Nullable ColorKey key, double pixelSize, boolean inM) {
        this.image = image;
        typeface = labels.typeface();
        em = Labels.textSize(image.width(), image.height());
        if (key != null) {
            layOutLegend(key);
        }
        if (labels.scaleBar()) {
            layOutScale(pixelSize, inM);
        }
    }

    private void layOutLegend(ColorKey key) {
        double length = Math.rint(LEGEND_LENGTH * em);
        double left = Math.rint(image.width() - (MARGIN + 1.5) * em - length);
        double top = Math.rint(image.height() - (MARGIN + 2.6) * em);
        double height = Math.ceil(0.8 * em);
        plate(left - 1.5 * em, length + 3 * em, 4.4);
        text(key.title(), left + length / 2, top - 0.5 * em);
        Rgb light = new Rgb();
        for (int x = 0; x < length; x++) {
            key.paint().color(key.range().at((x + 0.5) / length), light);
            add(
                    new Rectangle2D.Double(left + x, top, 1, height),
                    new Color(level(light.red), level(light.green), level(light.blue)));
        }
        for (ColorKey.Tick tick : key.ticks()) {
            double x = left + (length - stroke()) * tick.place();
            add(new Rectangle2D.Double(Math.rint(x), top + height, stroke(), Math.ceil(0.3 * em)), INK);
            text(tick.label(), x + stroke() / 2, top + height + 1.3 * em);
        }
    }

    private void layOutScale(double pixelSize, boolean inM) {
        double longest = LONGEST_SCALE * em * pixelSize;
        ScaleBarLength span = inM ? ScaleBarLength.lengthAtMost(longest) : ScaleBarLength.angleAtMost(longest);
        double length = Math.rint(span.size() / pixelSize);
        double left = Math.rint((MARGIN + 0.7) * em);
        double top = Math.rint(image.height() - (MARGIN + 0.9) * em);
        plate(left - 0.7 * em, length + 1.4 * em, 2.7);
        add(new Rectangle2D.Double(left, top, length, 2 * stroke()), Color.WHITE);
        text(span.label(), left + length / 2, top - 0.5 * em);
    }

    private double stroke() {
        return Math.ceil(em / 12);
    }

    /** A dark ground at the picture's foot, which keeps text readable on any sky. */
    private void plate(double left, double width, double lines) {
        double top = image.height() - (MARGIN + lines) * em;
        add(new RoundRectangle2D.Double(left, top, width, lines * em, em, em), PLATE);
    }

    private void text(String text, double centre, double baseline) {
        Shape outline = typeface.outline(text);
        double left = centre - em * outline.getBounds2D().getCenterX();
        add(new AffineTransform(em, 0, 0, em, left, Math.rint(baseline)).createTransformedShape(outline), INK);
    }

    private void add(Shape shape, Color color) {
        marks.add(new Mark(shape, color, shape.getBounds()));
    }

    private static int level(double light) {
        return Byte.toUnsignedInt(Srgb.encode((float) light));
    }

    /** Blends the marks into a tile's red, green, blue and alpha. It does so in sRGB, in which text keeps its weight. */
    void drawOn(float[][] color, Tile tile) {
        Rectangle area = new Rectangle(tile.left(), tile.top(), tile.columns(), tile.rows());
        List<Mark> within =
                marks.stream().filter(mark -> mark.bounds().intersects(area)).toList();
        if (within.isEmpty()) {
            return;
        }
        BufferedImage layer = new BufferedImage(area.width, area.height, BufferedImage.TYPE_INT_ARGB_PRE);
        Graphics2D pen = layer.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        pen.translate(-area.x, -area.y);
        for (Mark mark : within) {
            pen.setColor(mark.color());
            pen.fill(mark.shape());
        }
        pen.dispose();
        int[] rgba = new int[4];
        for (int row = 0; row < area.height; row++) {
            for (int column = 0, ray = tile.ray(0, row); column < area.width; column++, ray++) {
                layer.getRaster().getPixel(column, row, rgba);
                float cover = rgba[3] / 255f;
                for (int channel = 0; channel < 3 && cover > 0; channel++) {
                    double below = Srgb.level(color[channel][ray]) * (1 - cover);
                    color[channel][ray] = (float) Srgb.decode(below + rgba[channel] / 255.0);
                }
                color[3][ray] += cover * (1 - color[3][ray]);
            }
        }
    }
}
