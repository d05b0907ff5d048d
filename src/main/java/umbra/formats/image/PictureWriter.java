package umbra.formats.image;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import java.util.function.Function;
import umbra.engine.display.PixelFormat;
import umbra.engine.render.Band;

/** Takes a picture from top to bottom, and writes it to a stream that the caller closes. */
public interface PictureWriter {

    /** The layout of the pixels that it takes. */
    default PixelFormat format() {
        return PixelFormat.RGB8;
    }

    /** Takes some whole rows. The caller must not change them afterwards. */
    void write(byte[] pixels) throws IOException;

    default void write(Band band) throws IOException {
        write(band.pixels(format()));
    }

    /** Ends the file, after the last row. */
    void finish() throws IOException;

    /** Writes the whole picture, from the bands that a render hands to its sink, and gives what the render returned. */
    default <T> T writeAll(Function<Consumer<Band>, T> render) throws IOException {
        T outcome = render.apply(band -> {
            try {
                write(band);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        finish();
        return outcome;
    }
}
