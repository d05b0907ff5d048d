package umbra.formats.image;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Node;

/** Writes a JPEG. ImageIO needs the whole picture, so this holds three bytes a pixel until the end. */
public final class JpegWriter implements PictureWriter {

    private static final float QUALITY = 0.93f;
    private static final String METADATA_FORMAT = "javax_imageio_jpeg_image_1.0";
    private static final int APP1 = 0xE1;

    private final OutputStream out;
    private final BufferedImage image;
    private final @Nullable Xmp xmp;
    private int nextRow;

    public JpegWriter(OutputStream out, int width, int height, @Nullable Xmp xmp) {
        this.out = out;
        this.xmp = xmp;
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
            writer.write(null, new IIOImage(image, null, metadata(writer, settings)), settings);
        } finally {
            writer.dispose();
        }
    }

    private @Nullable IIOMetadata metadata(ImageWriter writer, ImageWriteParam settings) throws IOException {
        if (xmp == null) {
            return null;
        }
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), settings);
        IIOMetadataNode tree = (IIOMetadataNode) metadata.getAsTree(METADATA_FORMAT);
        IIOMetadataNode segment = new IIOMetadataNode("unknown");
        segment.setAttribute("MarkerTag", Integer.toString(APP1));
        segment.setUserObject(xmp.inJpeg());
        Node segments = tree.getLastChild();
        segments.insertBefore(segment, segments.getFirstChild());
        metadata.setFromTree(METADATA_FORMAT, tree);
        return metadata;
    }
}
