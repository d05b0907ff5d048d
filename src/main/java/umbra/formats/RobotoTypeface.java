package umbra.formats;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import umbra.engine.camera.Typeface;

/** The font in the jar. Its file is read directly, because Java's own text needs fontconfig, which a slim image lacks. */
public final class RobotoTypeface implements Typeface {
    public static final RobotoTypeface REGULAR = new RobotoTypeface();

    private static final String FILE = "/com/formdev/flatlaf/fonts/roboto/Roboto-Regular.ttf";

    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";

    private final TrueTypeFont font;

    private RobotoTypeface() {
        try (InputStream file = Objects.requireNonNull(RobotoTypeface.class.getResourceAsStream(FILE), FILE)) {
            font = new TTFParser().parse(new RandomAccessReadBuffer(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public synchronized Shape outline(String text) {
        try {
            Path2D outline = new Path2D.Double();
            double size = 1.0 / font.getUnitsPerEm();
            AffineTransform place = AffineTransform.getScaleInstance(size, -size);
            for (int character : text.codePoints().toArray()) {
                // The font lacks most superscripts, so all are drawn as small, raised digits.
                int raised = SUPERSCRIPTS.indexOf(character);
                int id = font.getUnicodeCmapLookup().getGlyphId(raised < 0 ? character : "0123456789-".charAt(raised));
                double scale = raised < 0 ? 1 : 0.7;
                AffineTransform own = new AffineTransform(place);
                own.translate(0, raised < 0 ? 0 : 0.38 / size);
                own.scale(scale, scale);
                GlyphData glyph = font.getGlyph().getGlyph(id);
                if (glyph != null) {
                    outline.append(glyph.getPath().getPathIterator(own), false);
                }
                place.translate(scale * font.getAdvanceWidth(id), 0);
            }
            return outline;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
