package umbra.formats;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes a JPEG. ImageIO needs the whole picture, so this holds three bytes a pixel until the end. */
public final class JpegWriter implements PictureWriter {

    private static final float QUALITY = 0.93f;

    private final OutputStream out;
    private final BufferedImage image;
    private int nextRow;

    public JpegWriter(OutputStream out, int width, int height) {
        this.out = out;
        image = new BufferedImage(width, height, BufferedImage.TYPE_3BYTE_BGR);
    }

    @Override
    public void write(byte[] rgb) {
        int rows = rgb.length / (3 * image.getWidth());
        image.getRaster().setDataElements(0, nextRow, image.getWidth(), rows, rgb);
        nextRow += rows;
    }

    @Override
    public void finish() throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageWriteParam settings = writer.getDefaultWriteParam();
            settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            settings.setCompressionQuality(QUALITY);
            writer.setOutput(stream);
            writer.write(null, new IIOImage(image, null, null), settings);
        } finally {
            writer.dispose();
        }
    }
}
