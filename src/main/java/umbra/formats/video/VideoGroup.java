package umbra.formats.video;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import umbra.engine.render.Band;
import umbra.formats.image.PictureWriter;
import umbra.formats.image.TextTag;

/** Writes one film to several videos at once, and closes what it was given. */
public final class VideoGroup implements VideoWriter {

    private final List<VideoWriter> videos = new ArrayList<>();
    private final Deque<Closeable> open = new ArrayDeque<>();

    /** Has a stream closed after the videos that are added later. */
    public OutputStream own(OutputStream out) {
        open.push(out);
        return out;
    }

    public void add(VideoWriter video) {
        open.push(video);
        videos.add(video);
    }

    /** Videos that differ in their pixels' format must be written band by band. */
    @Override
    public PictureWriter nextFrame(List<TextTag> tags) throws IOException {
        List<PictureWriter> pictures = new ArrayList<>();
        for (VideoWriter video : videos) {
            pictures.add(video.nextFrame(tags));
        }
        return new PictureWriter() {
            @Override
            public void write(byte[] pixels) throws IOException {
                for (PictureWriter picture : pictures) {
                    picture.write(pixels);
                }
            }

            @Override
            public void write(Band band) throws IOException {
                for (PictureWriter picture : pictures) {
                    picture.write(band);
                }
            }

            @Override
            public void finish() throws IOException {
                for (PictureWriter picture : pictures) {
                    picture.finish();
                }
            }
        };
    }

    @Override
    public void finish() throws IOException {
        for (VideoWriter video : videos) {
            video.finish();
        }
    }

    /** Closes all, even if some fail. */
    @Override
    public void close() throws IOException {
        if (!open.isEmpty()) {
            try (Closeable unused = open.removeLast()) {
                close();
            }
        }
    }
}
