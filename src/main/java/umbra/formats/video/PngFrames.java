package umbra.formats.video;

import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import umbra.formats.image.PictureWriter;

/** Reads back the frames that {@link FrameZipWriter} wrote. */
public final class PngFrames {

    private static final int ROWS_AT_ONCE = 64;

    private PngFrames() {}

    /** Writes the frame's pixels to the picture, and finishes that. */
    public static void copy(byte[] png, PictureWriter picture) throws IOException {
        Raster frame = ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(png)))
                .getRaster();
        for (int top = 0; top < frame.getHeight(); top += ROWS_AT_ONCE) {
            int rows = Math.min(ROWS_AT_ONCE, frame.getHeight() - top);
            picture.write((byte[]) frame.getDataElements(0, top, frame.getWidth(), rows, null));
        }
        picture.finish();
    }
}
