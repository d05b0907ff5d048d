package umbra.formats.video;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import umbra.engine.render.Band;
import umbra.formats.image.PictureWriter;
import umbra.formats.image.TextTag;

/** Writes one film to several videos at once. The caller closes them. */
public record VideoGroup(List<VideoWriter> videos) implements VideoWriter {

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
}
