package umbra.formats.video;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Executor;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import umbra.formats.Zips;
import umbra.formats.image.PictureWriter;
import umbra.formats.image.PngWriter;
import umbra.formats.image.TextTag;

/** Writes frames as PNG files in a zip, numbered from frame-00000.png. */
public final class FrameZipWriter implements VideoWriter {

    private final ZipOutputStream zip;
    private final VideoSpec spec;
    private final Executor executor;
    private int frames;

    public FrameZipWriter(OutputStream out, VideoSpec spec, Executor executor) {
        zip = new ZipOutputStream(out);
        this.spec = spec;
        this.executor = executor;
    }

    @Override
    public PictureWriter nextFrame(List<TextTag> tags) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        PictureWriter png = new PngWriter(bytes, spec.width(), spec.height(), tags, executor);
        return new PictureWriter() {
            @Override
            public void write(byte[] rgb) throws IOException {
                png.write(rgb);
            }

            @Override
            public void finish() throws IOException {
                png.finish();
                add(bytes.toByteArray());
            }
        };
    }

    /** Adds a frame that is a PNG file already. */
    public void add(byte[] png) throws IOException {
        CRC32 crc = new CRC32();
        crc.update(png);
        ZipEntry entry =
                Zips.storedEntry(String.format(Locale.ROOT, "frame-%05d.png", frames++), png.length, crc.getValue());
        zip.putNextEntry(entry);
        zip.write(png);
    }

    @Override
    public void finish() throws IOException {
        zip.close();
    }
}
