package umbra.skies.pictures;

import java.io.Closeable;
import java.io.IOException;
import java.util.function.ObjIntConsumer;
import umbra.engine.color.Texels;

/** Reads the pixels of one open file. */
interface Decoder extends Closeable {

    /**
     * What is known before decoding. The size is as stored, before the orientation is applied.
     *
     * @param peakBytesPerPixel the most memory that decoding takes for each pixel, with the texel that it becomes
     */
    record Header(int width, int height, Texels texels, int peakBytesPerPixel, Tags tags) {}

    Header header() throws IOException;

    /** Hands over each row of texels with its index, from the top. The array is used again for the next. */
    void decode(ObjIntConsumer<int[]> rows) throws IOException;

    @Override
    default void close() throws IOException {}
}
