package umbra.formats.film;

import java.io.Closeable;
import java.io.IOException;
import umbra.formats.PictureWriter;

/** Takes a film frame after frame, and keeps none of them. It writes to a stream that the caller closes. */
public interface FilmWriter extends Closeable {

    /** The writer of the next frame, which must be finished before another is asked for. */
    PictureWriter nextFrame() throws IOException;

    /** Ends the file, after the last frame. */
    void finish() throws IOException;

    /** Lets go of what it holds, finished or not. */
    @Override
    default void close() throws IOException {}
}
