package umbra.releases;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import nom.tam.fits.BasicHDU;
import nom.tam.fits.Fits;
import nom.tam.fits.HeaderCard;
import nom.tam.util.ArrayFuncs;
import org.jcodec.common.DemuxerTrackMeta;
import org.jcodec.common.io.ByteBufferSeekableByteChannel;
import org.jcodec.containers.mp4.demuxer.MP4Demuxer;
import org.w3c.dom.Element;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Compares a job's file with the one that a release made, by what a program would read from it. */
final class ResultFiles {
    /** In levels of 255. */
    private static final double MAX_MEAN_DIFFERENCE = 1.5;

    private static final JsonMapper JSON = JsonMapper.shared();

    private ResultFiles() {}

    static void assertEquivalent(String name, byte[] released, byte[] current) throws Exception {
        if (name.equals("line-profile.csv")) {
            assertSameLine(csv(released), csv(current));
            return;
        }
        switch (name.substring(name.lastIndexOf('.') + 1)) {
            case "png", "jpg", "gif" -> assertSimilar(name, frames(released), frames(current));
            case "zip", "npz" -> assertSameEntries(name, unzip(released), unzip(current));
            case "json" -> assertSame(name, JSON.readTree(released), JSON.readTree(current));
            case "csv" -> assertSame(name, csv(released), csv(current));
            case "npy" -> assertSame(name, npy(released), npy(current));
            case "fits" -> assertSame(name, fits(released), fits(current));
            case "mp4" -> assertSame(name, mp4(released), mp4(current));
            case "svg" -> assertSame(name, svg(released), svg(current));
            default -> throw new AssertionError("No way to compare " + name);
        }
    }

    /** Release 1's bins are up to 1% of the peak from their converged values. Their g is the same. */
    private static void assertSameLine(JsonNode released, JsonNode current) {
        double peak = released.valueStream()
                .skip(1)
                .mapToDouble(row -> row.get(1).asDouble())
                .max()
                .orElseThrow();
        for (int row = 1; row < released.size(); row++) {
            assertThat(current.get(row).get(1).asDouble())
                    .isCloseTo(released.get(row).get(1).asDouble(), within(0.01 * peak));
            ((ArrayNode) released.get(row)).set(1, current.get(row).get(1));
        }
        assertSame("line-profile.csv", released, current);
    }

    private static void assertSame(String name, JsonNode released, JsonNode current) {
        assertThat(JsonDiff.RESULTS.between(released, current)).as(name).isEmpty();
    }

    private static void assertSameEntries(String name, Map<String, byte[]> released, Map<String, byte[]> current)
            throws Exception {
        assertThat(current.keySet()).as(name).containsExactlyElementsOf(released.keySet());
        for (String entry : released.keySet()) {
            assertEquivalent(name + "/" + entry, released.get(entry), current.get(entry));
        }
    }

    private static void assertSimilar(String name, List<BufferedImage> released, List<BufferedImage> current) {
        assertThat(current).as(name).hasSameSizeAs(released);
        for (int frame = 0; frame < released.size(); frame++) {
            BufferedImage before = released.get(frame);
            BufferedImage now = current.get(frame);
            assertThat(layout(now)).as("width, height and bits of %s", name).isEqualTo(layout(before));
            int[] a = channels(before);
            int[] b = channels(now);
            double mean = IntStream.range(0, a.length)
                    .map(i -> Math.abs(a[i] - b[i]))
                    .average()
                    .orElseThrow();
            assertThat(mean).as("mean difference of %s", name).isLessThanOrEqualTo(MAX_MEAN_DIFFERENCE);
        }
    }

    private static List<Integer> layout(BufferedImage image) {
        return List.of(
                image.getWidth(), image.getHeight(), image.getColorModel().getPixelSize());
    }

    private static int[] channels(BufferedImage image) {
        return IntStream.of(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .flatMap(rgb -> IntStream.of(rgb >> 16 & 255, rgb >> 8 & 255, rgb & 255))
                .toArray();
    }

    private static List<BufferedImage> frames(byte[] file) throws IOException {
        try (ImageInputStream input = ImageIO.createImageInputStream(new ByteArrayInputStream(file))) {
            ImageReader reader = ImageIO.getImageReaders(input).next();
            reader.setInput(input);
            List<BufferedImage> frames = new ArrayList<>();
            for (int i = 0; i < reader.getNumImages(true); i++) {
                frames.add(reader.read(i));
            }
            return frames;
        }
    }

    private static Map<String, byte[]> unzip(byte[] file) throws IOException {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(file))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                entries.put(entry.getName(), zip.readAllBytes());
            }
        }
        return entries;
    }

    private static JsonNode csv(byte[] file) {
        return JSON.valueToTree(new String(file, UTF_8)
                .lines()
                .map(line -> List.of(line.split(",", -1)).stream()
                        .map(ResultFiles::numberOrText)
                        .toList())
                .toList());
    }

    private static Object numberOrText(String text) {
        return text.matches("-?[\\d.]+([eE][-+]?\\d+)?") ? (Object) Double.valueOf(text) : text;
    }

    private static JsonNode npy(byte[] file) {
        ByteBuffer bytes = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        String header = new String(file, 10, bytes.getShort(8), ISO_8859_1);
        ArrayNode values = JSON.createArrayNode().add(header.strip());
        bytes.position(10 + header.length());
        while (bytes.hasRemaining()) {
            values.add(header.contains("<f8") ? bytes.getDouble() : bytes.get());
        }
        return values;
    }

    private static JsonNode fits(byte[] file) throws IOException {
        ArrayNode units = JSON.createArrayNode();
        try (Fits fits = new Fits(new ByteArrayInputStream(file))) {
            for (BasicHDU<?> hdu : fits.read()) {
                ObjectNode unit = units.addObject();
                for (var cards = hdu.getHeader().iterator(); cards.hasNext(); ) {
                    HeaderCard card = cards.next();
                    if (card.getKey().equals("REQUEST")) {
                        unit.set("REQUEST", JSON.readTree(card.getValue()));
                    } else if (card.isKeyValuePair() && !card.getKey().matches("CHECKSUM|DATASUM")) {
                        unit.set(card.getKey(), JSON.valueToTree(numberOrText(card.getValue())));
                    }
                }
                if (hdu.getAxes() != null) {
                    unit.set("data", JSON.valueToTree(ArrayFuncs.convertArray(hdu.getKernel(), double.class)));
                }
            }
        }
        return units;
    }

    /** The pixels depend on the encoder at hand. The same frames are compared in the GIF and the ZIP. */
    private static JsonNode mp4(byte[] file) throws IOException {
        var channel = ByteBufferSeekableByteChannel.readFromByteBuffer(ByteBuffer.wrap(file));
        DemuxerTrackMeta track =
                MP4Demuxer.createMP4Demuxer(channel).getVideoTrack().getMeta();
        return JSON.createObjectNode()
                .put("codec", track.getCodec().toString())
                .put("frames", track.getTotalFrames())
                .put("milliseconds", Math.round(1000 * track.getTotalDuration()))
                .put("width", track.getVideoCodecMeta().getSize().getWidth())
                .put("height", track.getVideoCodecMeta().getSize().getHeight());
    }

    /** A plot is for the eye, and its numbers are compared in the CSV beside it. */
    private static JsonNode svg(byte[] file) throws Exception {
        Element root = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(file))
                .getDocumentElement();
        return JSON.createArrayNode().add(root.getTagName()).add(root.getAttribute("viewBox"));
    }
}
