package umbra.formats.video;

import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import umbra.formats.image.PictureWriter;

/** Reads back the frames that {@link FrameZipWriter} wrote. */
public final class PngFrames {

    private static final int ROWS_AT_ONCE = 64;

    private PngFrames() {}

    /** Writes the frame's pixels to pictures of their format, and finishes those. */
    public static void copy(byte[] png, List<PictureWriter> pictures) throws IOException {
        Raster frame = ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(png)))
                .getRaster();
        for (int top = 0; top < frame.getHeight(); top += ROWS_AT_ONCE) {
            int rows = Math.min(ROWS_AT_ONCE, frame.getHeight() - top);
            byte[] pixels = bytes(frame.getDataElements(0, top, frame.getWidth(), rows, null));
            for (PictureWriter picture : pictures) {
                picture.write(pixels);
            }
        }
        for (PictureWriter picture : pictures) {
            picture.finish();
        }
    }

    private static byte[] bytes(Object samples) {
        if (samples instanceof short[] wide) {
            ByteBuffer bytes = ByteBuffer.allocate(Short.BYTES * wide.length);
            bytes.asShortBuffer().put(wide);
            return bytes.array();
        }
        return (byte[]) samples;
    }
}
