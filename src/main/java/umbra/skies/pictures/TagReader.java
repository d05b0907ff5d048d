package umbra.skies.pictures;

import com.drew.imaging.ImageProcessingException;
import com.drew.imaging.jpeg.JpegSegmentReader;
import com.drew.imaging.jpeg.JpegSegmentType;
import com.drew.imaging.png.PngChunk;
import com.drew.imaging.png.PngChunkReader;
import com.drew.imaging.png.PngChunkType;
import com.drew.imaging.riff.RiffReader;
import com.drew.imaging.tiff.TiffProcessingException;
import com.drew.imaging.tiff.TiffReader;
import com.drew.lang.ByteArrayReader;
import com.drew.lang.RandomAccessReader;
import com.drew.lang.StreamReader;
import com.drew.metadata.Metadata;
import com.drew.metadata.exif.ExifIFD0Directory;
import com.drew.metadata.exif.ExifReader;
import com.drew.metadata.exif.ExifTiffHandler;
import com.drew.metadata.webp.WebpDirectory;
import com.drew.metadata.webp.WebpRiffHandler;
import com.drew.metadata.xmp.XmpDirectory;
import com.drew.metadata.xmp.XmpReader;
import com.twelvemonkeys.imageio.metadata.CompoundDirectory;
import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import java.awt.Point;
import java.awt.color.ICC_Profile;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.InflaterInputStream;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.stream.ImageInputStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.w3c.dom.Element;

/**
 * Reads {@link Tags} with metadata-extractor, and skips what is unreadable. It asks for single chunks, because the
 * library's readers of whole files inflate text without limit, and drop cICP and the chunks of an animation.
 */
final class TagReader {
    private static final Logger log = LoggerFactory.getLogger(TagReader.class);
    private static final int MAX_TAG_BYTES = 4 << 20;

    private static final Map<Integer, String> UNSUPPORTED_TIFF_COMPRESSIONS = Map.of(
            34712, "JPEG 2000", 34887, "LERC", 34925, "LZMA", 50000, "Zstandard", 50001, "WebP", 50002, "JPEG XL");

    private final Tags tags = new Tags();
    private final Metadata metadata = new Metadata();

    private TagReader() {}

    static Tags read(Path file, PictureFormat format, ImageReader reader, ImageInputStream in) throws IOException {
        TagReader parser = new TagReader();
        in.mark();
        try (InputStream stream = new BufferedInputStream(Files.newInputStream(file))) {
            switch (format) {
                case JPEG -> parser.readJpeg(new BoundedReader(stream));
                case PNG -> parser.readPng(new BoundedReader(stream));
                case WEBP -> parser.readWebp(new BoundedReader(stream), in);
                case TIFF -> parser.readTiff(((CompoundDirectory) new TIFFReader().read(in)).getDirectory(0));
                case GIF -> parser.readGif(reader);
                default -> {}
            }
        } catch (IOException | ImageProcessingException | RuntimeException | StackOverflowError e) {
            // ImageIO's reader would make up the rest of a WebP that is shorter than it says.
            if (format == PictureFormat.WEBP && e instanceof EOFException cutOff) {
                throw cutOff;
            }
            log.debug("A picture's tags are unreadable", e);
        }
        if (format != PictureFormat.GIF) {
            in.reset();
        }
        return parser.collect();
    }

    private Tags collect() {
        ExifIFD0Directory exif = metadata.getFirstDirectoryOfType(ExifIFD0Directory.class);
        Integer orientation = exif == null ? null : exif.getInteger(ExifIFD0Directory.TAG_ORIENTATION);
        if (orientation != null) {
            tags.orientation = Orientation.ofExif(orientation);
        }
        XmpDirectory xmp = metadata.getFirstDirectoryOfType(XmpDirectory.class);
        if (xmp != null) {
            tags.xmp = xmp.getXMPMeta();
        }
        return tags;
    }

    private void readJpeg(StreamReader in) throws IOException, ImageProcessingException {
        JpegSegmentType app1 = JpegSegmentType.APP1;
        for (byte[] segment : JpegSegmentReader.readSegments(in, List.of(app1)).getSegments(app1)) {
            if (ExifReader.startsWithJpegExifPreamble(segment)) {
                readExif(segment);
            } else {
                readXmp(segment, "http://ns.adobe.com/xap/1.0/\0");
            }
        }
    }

    /** Only the orientation: tags may overlap, so all of them can take thousands of times the chunk's size. */
    private void readExif(byte[] data) {
        ExifTiffHandler handler = new ExifTiffHandler(metadata, null, 0) {
            @Override
            public boolean customProcessTag(
                    int at, Set<Integer> seen, int base, RandomAccessReader in, int tag, int bytes) {
                return tag != ExifIFD0Directory.TAG_ORIENTATION || bytes > Integer.BYTES;
            }
        };
        try {
            int start = ExifReader.startsWithJpegExifPreamble(data) ? ExifReader.JPEG_SEGMENT_PREAMBLE.length() : 0;
            new TiffReader().processTiff(new ByteArrayReader(data, start), handler, 0);
        } catch (IOException | TiffProcessingException e) {
            log.debug("The EXIF data is unreadable", e);
        }
    }

    private void readXmp(byte[] data, String preamble) {
        String text = new String(data, StandardCharsets.ISO_8859_1);
        if (text.startsWith(preamble) && text.contains("FullPanoWidthPixels")) {
            new XmpReader().extract(Arrays.copyOfRange(data, text.indexOf('<'), text.lastIndexOf('>') + 1), metadata);
        }
    }

    private void readPng(StreamReader in) throws IOException, ImageProcessingException {
        Set<PngChunkType> types = Set.of(
                new PngChunkType("cICP"),
                PngChunkType.iCCP,
                PngChunkType.sRGB,
                PngChunkType.gAMA,
                PngChunkType.eXIf,
                PngChunkType.iTXt);
        Map<String, byte[]> chunks = new HashMap<>();
        for (PngChunk chunk : new PngChunkReader().extract(in, types)) {
            if (chunks.putIfAbsent(chunk.getType().getIdentifier(), chunk.getBytes()) == null
                    && chunk.getType().equals(PngChunkType.eXIf)) {
                readExif(chunk.getBytes());
            }
            readXmp(chunk.getBytes(), "XML:com.adobe.xmp\0\0");
        }
        byte[] cicp = chunks.get("cICP");
        byte[] iccp = chunks.get("iCCP");
        byte[] gama = chunks.get("gAMA");
        if (cicp != null) {
            ColorEncoding.applyCicp(tags, cicp[0] & 255, cicp[1] & 255, cicp[3] != 0);
        }
        if (tags.encoding == null && iccp != null) {
            // The chunk holds a name, a zero, the method of compression, and the compressed profile.
            int start = new String(iccp, StandardCharsets.ISO_8859_1).indexOf(0) + 2;
            try (InputStream data = new InflaterInputStream(new ByteArrayInputStream(iccp, start, iccp.length))) {
                tags.profile = ICC_Profile.getInstance(data.readNBytes(MAX_TAG_BYTES));
            }
        } else if (tags.encoding == null && gama != null && !chunks.containsKey("sRGB")) {
            tags.encoding = ColorEncoding.ofGamma(ByteBuffer.wrap(gama).getInt() / 1e5);
        }
    }

    /** The chunks are those of RFC 9649. */
    private void readWebp(StreamReader stream, ImageInputStream in) throws IOException, ImageProcessingException {
        in.setByteOrder(ByteOrder.LITTLE_ENDIAN);
        // Some writers leave out the last byte of padding.
        if (8 + Integer.toUnsignedLong(intAt(in, 4)) > in.length() + 1) {
            throw new EOFException();
        }
        Map<String, Long> offsets = new HashMap<>();
        new RiffReader().processRiff(stream, new WebpRiffHandler(metadata) {
            @Override
            public boolean shouldAcceptChunk(String name) {
                offsets.putIfAbsent(name, stream.getPosition());
                return Set.of("VP8X", "EXIF", "XMP ").contains(name);
            }

            @Override
            public void processChunk(String name, byte[] data) {
                switch (name) {
                    case "EXIF" -> readExif(data);
                    case "XMP " -> readXmp(data, "");
                    default -> super.processChunk(name, data);
                }
            }
        });
        tags.lossyWebp = offsets.containsKey("VP8 ") || offsets.containsKey("ANMF");
        Long alpha = offsets.get("ALPH");
        Long frame = offsets.get("ANMF");
        WebpDirectory canvas = metadata.getFirstDirectoryOfType(WebpDirectory.class);
        if (frame != null && canvas != null) {
            tags.canvasWidth = canvas.getInteger(WebpDirectory.TAG_IMAGE_WIDTH);
            tags.canvasHeight = canvas.getInteger(WebpDirectory.TAG_IMAGE_HEIGHT);
            tags.frameOffset = new Point(2 * (intAt(in, frame) & 0xFFFFFF), 2 * (intAt(in, frame + 3) & 0xFFFFFF));
            alpha = intAt(in, frame + 16) == 0x48504C41 /* ALPH */ ? Long.valueOf(frame + 24) : null;
        }
        // The lowest two bits give the compression, and the next two the filter.
        if (alpha != null && (intAt(in, alpha) & 0b1111) == 0) {
            tags.rawAlphaOffset = alpha + 1;
        } else if (alpha != null && (intAt(in, alpha) & 0b11) == 0) {
            tags.unsupported = "an alpha plane that is filtered but not compressed";
        }
    }

    /** By TwelveMonkeys, which reads BigTIFF too. */
    private void readTiff(Directory directory) {
        tags.orientation = Orientation.ofExif(number(directory, TIFF.TAG_ORIENTATION));
        tags.photometric = number(directory, TIFF.TAG_PHOTOMETRIC_INTERPRETATION);
        String compression = UNSUPPORTED_TIFF_COMPRESSIONS.get(number(directory, TIFF.TAG_COMPRESSION));
        tags.unsupported = compression == null ? null : compression + " compression";
        Entry xmp = directory.getEntryById(TIFF.TAG_XMP);
        if (xmp != null && xmp.getValue() instanceof byte[] data && data.length <= MAX_TAG_BYTES) {
            readXmp(data, "");
        }
    }

    private void readGif(ImageReader reader) throws IOException {
        IIOMetadata stream = reader.getStreamMetadata();
        IIOMetadata frame = reader.getImageMetadata(0);
        tags.canvasWidth = attribute(stream, "LogicalScreenDescriptor", "logicalScreenWidth");
        tags.canvasHeight = attribute(stream, "LogicalScreenDescriptor", "logicalScreenHeight");
        tags.frameOffset = new Point(
                attribute(frame, "ImageDescriptor", "imageLeftPosition"),
                attribute(frame, "ImageDescriptor", "imageTopPosition"));
    }

    private static int attribute(IIOMetadata metadata, String node, String name) {
        Element root = (Element) metadata.getAsTree(metadata.getNativeMetadataFormatName());
        return Integer.parseInt(((Element) root.getElementsByTagName(node).item(0)).getAttribute(name));
    }

    private static int number(Directory directory, int tag) {
        Entry entry = directory.getEntryById(tag);
        return entry != null && entry.getValue() instanceof Number number ? number.intValue() : 0;
    }

    private static int intAt(ImageInputStream in, long offset) throws IOException {
        in.seek(offset);
        return in.readInt();
    }

    /** The library allocates whatever length a chunk claims, and keeps any number of chunks. */
    private static final class BoundedReader extends StreamReader {
        private long budget = 4L * MAX_TAG_BYTES;

        BoundedReader(InputStream stream) {
            super(stream);
        }

        @Override
        public byte[] getBytes(int count) throws IOException {
            if (count > MAX_TAG_BYTES) {
                skip(count);
                return new byte[0];
            }
            budget -= count + 64;
            if (budget < 0) {
                throw new IOException("Too many tags");
            }
            return super.getBytes(count);
        }
    }
}
