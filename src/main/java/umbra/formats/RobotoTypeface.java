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
                int id = font.getUnicodeCmapLookup().getGlyphId(character);
                GlyphData glyph = font.getGlyph().getGlyph(id);
                if (glyph != null) {
                    outline.append(glyph.getPath().getPathIterator(place), false);
                }
                place.translate(font.getAdvanceWidth(id), 0);
            }
            return outline;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
