package umbra.skies.pictures;

import java.io.Closeable;
import java.io.IOException;
import java.util.function.Consumer;
import umbra.engine.color.Texels;

/** Reads the pixels of one open file. */
interface Decoder extends Closeable {

    /** The width as stored, before any turn. */
    int width() throws IOException;

    int height() throws IOException;

    Texels texels() throws IOException;

    /** The most memory that decoding takes for each pixel, with the texel that it becomes. */
    int peakBytesPerPixel() throws IOException;

    /** Hands over each row of texels, from the top. The array is used again for the next. */
    void decode(Consumer<int[]> rows) throws IOException;
}
