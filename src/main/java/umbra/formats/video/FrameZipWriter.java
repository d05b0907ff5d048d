package umbra.formats.video;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Executor;
import java.util.zip.CRC32;
import java.util.zip.ZipOutputStream;
import umbra.engine.display.PixelFormat;
import umbra.formats.Zips;
import umbra.formats.image.ExrWriter;
import umbra.formats.image.PictureWriter;
import umbra.formats.image.PngWriter;
import umbra.formats.image.TextTag;

/** Writes frames in a zip, as frame-00000.png and so on, or as OpenEXR files if their pixels are linear. */
public final class FrameZipWriter implements VideoWriter {

    private final ZipOutputStream zip;
    private final VideoSpec spec;
    private final PixelFormat format;
    private final Path scratch;
    private final Executor executor;
    private int number;

    public FrameZipWriter(
            OutputStream out, VideoSpec spec, PixelFormat format, int firstNumber, Path scratch, Executor executor) {
        zip = new ZipOutputStream(out);
        this.spec = spec;
        this.format = format;
        this.scratch = scratch;
        this.executor = executor;
        number = firstNumber;
    }

    @Override
    public PictureWriter nextFrame(List<TextTag> tags) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        PictureWriter file = format.isLinear()
                ? new ExrWriter(bytes, spec.width(), spec.height(), tags, scratch, executor)
                : new PngWriter(bytes, spec.width(), spec.height(), format, tags, executor);
        return new PictureWriter() {
            @Override
            public PixelFormat format() {
                return format;
            }

            @Override
            public void write(byte[] pixels) throws IOException {
                file.write(pixels);
            }

            @Override
            public void finish() throws IOException {
                file.finish();
                add(bytes.toByteArray());
            }
        };
    }

    /** Adds a frame that is a file already. */
    public void add(byte[] file) throws IOException {
        CRC32 crc = new CRC32();
        crc.update(file);
        String name = String.format(Locale.ROOT, "frame-%05d.%s", number++, format.isLinear() ? "exr" : "png");
        zip.putNextEntry(Zips.storedEntry(name, file.length, crc.getValue()));
        zip.write(file);
    }

    @Override
    public void finish() throws IOException {
        zip.close();
    }
}
