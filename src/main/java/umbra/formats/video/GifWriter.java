package umbra.formats.video;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import umbra.formats.image.PictureWriter;
import umbra.formats.image.TextTag;

/** Writes a GIF that loops. Its dither is fixed to the pixels, so what stands still does not shimmer. */
public final class GifWriter implements VideoWriter {

    /** A GIF counts time in hundredths of a second, and browsers slow down a frame that lasts less than two. */
    public static final int MAX_FPS = 50;

    private static final String METADATA = "javax_imageio_gif_image_1.0";

    /** Bayer's matrix, in levels. */
    private static final int[] DITHER = {-4, 0, -3, 1, 2, -2, 3, -1, -2, 2, -3, 1, 4, 0, 3, -1};

    private final VideoSpec spec;
    private final Palette palette;
    private final BufferedImage image;
    private final ImageOutputStream stream;
    private final ImageWriter writer =
            ImageIO.getImageWritersByFormatName("gif").next();
    private int frames;

    public GifWriter(OutputStream out, VideoSpec spec, Palette palette) throws IOException {
        this.spec = spec;
        this.palette = palette;
        image = new BufferedImage(spec.width(), spec.height(), BufferedImage.TYPE_BYTE_INDEXED, palette.model());
        stream = new MemoryCacheImageOutputStream(out);
        writer.setOutput(stream);
        writer.prepareWriteSequence(null);
    }

    @Override
    public PictureWriter nextFrame(List<TextTag> tags) {
        return new PictureWriter() {
            private int row;

            @Override
            public void write(byte[] rgb) {
                for (int from = 0; from < rgb.length; from += 3 * spec.width()) {
                    putRow(rgb, from, row++);
                }
            }

            @Override
            public void finish() throws IOException {
                addFrame();
            }
        };
    }

    private void putRow(byte[] rgb, int from, int row) {
        byte[] indices = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        for (int column = 0; column < spec.width(); column++) {
            int red = rgb[from + 3 * column] & 255;
            int green = rgb[from + 3 * column + 1] & 255;
            int blue = rgb[from + 3 * column + 2] & 255;
            // The shadow stays black.
            int dither = (red | green | blue) == 0 ? 0 : DITHER[4 * (row & 3) + (column & 3)];
            indices[row * spec.width() + column] =
                    palette.indexOf(clip(red + dither), clip(green + dither), clip(blue + dither));
        }
    }

    private static int clip(int level) {
        return Math.max(0, Math.min(level, 255));
    }

    private void addFrame() throws IOException {
        ImageWriteParam param = writer.getDefaultWriteParam();
        param.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), param);
        IIOMetadataNode root = new IIOMetadataNode(METADATA);
        root.appendChild(timing(hundredthsAt(frames + 1) - hundredthsAt(frames)));
        if (frames == 0) {
            root.appendChild(looping());
        }
        metadata.mergeTree(METADATA, root);
        writer.writeToSequence(new IIOImage(image, null, metadata), param);
        stream.flush();
        frames++;
    }

    /** Each frame's start is rounded, and not its length, so that the frame rate does not drift. */
    private long hundredthsAt(int frame) {
        double fps = (double) spec.ticksPerSecond() / spec.ticksPerFrame();
        return Math.round(frame * (100 / Math.min(fps, MAX_FPS)));
    }

    private static IIOMetadataNode timing(long hundredths) {
        IIOMetadataNode control = new IIOMetadataNode("GraphicControlExtension");
        control.setAttribute("disposalMethod", "none");
        control.setAttribute("userInputFlag", "FALSE");
        control.setAttribute("transparentColorFlag", "FALSE");
        control.setAttribute("transparentColorIndex", "0");
        control.setAttribute("delayTime", Long.toString(hundredths));
        return control;
    }

    private static IIOMetadataNode looping() {
        IIOMetadataNode loop = new IIOMetadataNode("ApplicationExtension");
        loop.setAttribute("applicationID", "NETSCAPE");
        loop.setAttribute("authenticationCode", "2.0");
        loop.setUserObject(new byte[] {1, 0, 0});
        IIOMetadataNode extensions = new IIOMetadataNode("ApplicationExtensions");
        extensions.appendChild(loop);
        return extensions;
    }

    @Override
    public void finish() throws IOException {
        writer.endWriteSequence();
        stream.close();
    }

    @Override
    public void close() {
        writer.dispose();
    }
}
