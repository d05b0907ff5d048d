package umbra.formats.video;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import umbra.formats.image.PictureWriter;
import umbra.formats.image.TextTag;

/** Takes a video frame by frame, in bounded memory. It writes to a stream that the caller closes. */
public interface VideoWriter extends Closeable {

    /**
     * The writer of the next frame, which must be finished before another is asked for.
     *
     * @param tags what the frame carries if it becomes a file of its own
     */
    PictureWriter nextFrame(List<TextTag> tags) throws IOException;

    /** Ends the file, after the last frame. */
    void finish() throws IOException;

    /** Releases its resources, finished or not. */
    @Override
    default void close() throws IOException {}
}
