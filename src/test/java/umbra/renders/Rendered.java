package umbra.renders;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.imageio.ImageIO;
import tools.jackson.databind.JsonNode;
import umbra.testing.Api;

/** A render that has succeeded, read as a caller would read it. */
public final class Rendered {

    private static final Pattern NPY_HEADER = Pattern.compile(
            "\\{'descr': '(\\|u1|<f8)', 'fortran_order': False, 'shape': \\((\\d+), (\\d+)\\), \\} *\n");

    private final Api api;
    private final JsonNode job;
    private Map<String, double[][]> layers;

    private Rendered(Api api, JsonNode job) {
        this.api = api;
        this.job = job;
    }

    /** Renders the request, in which single quotes may stand for double ones. */
    public static Rendered of(Api api, String request) {
        return new Rendered(api, api.run("/v1/renders", request.replace('\'', '"')));
    }

    public JsonNode job() {
        return job;
    }

    public byte[] file(String name) {
        return api.file(job, name);
    }

    public long pixels(String fate) {
        return job.at("/result/fates").required(fate).asLong();
    }

    public BufferedImage picture() {
        try {
            return ImageIO.read(new ByteArrayInputStream(file("image.png")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The rows of a CSV file, which must have this header. */
    public double[][] table(String name, String header) {
        List<String> lines =
                new String(file(name), StandardCharsets.UTF_8).lines().toList();
        assertThat(lines.get(0)).isEqualTo(header);
        return lines.stream()
                .skip(1)
                .map(line -> Arrays.stream(line.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toArray(double[][]::new);
    }

    /** A layer by row and column. */
    public double[][] layer(String name) {
        return layers().get(name);
    }

    public Map<String, double[][]> layers() {
        if (layers == null) {
            layers = new LinkedHashMap<>();
            try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(file("layers.npz")))) {
                for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                    layers.put(entry.getName().replace(".npy", ""), array(zip.readAllBytes()));
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return layers;
    }

    private static double[][] array(byte[] npy) {
        ByteBuffer bytes = ByteBuffer.wrap(npy).order(ByteOrder.LITTLE_ENDIAN);
        int headerLength = bytes.getShort(8);
        Matcher header = NPY_HEADER.matcher(new String(npy, 10, headerLength, StandardCharsets.US_ASCII));
        if (!header.matches()) {
            throw new AssertionError("not an .npy header");
        }
        bytes.position(10 + headerLength);
        boolean small = header.group(1).equals("|u1");
        double[][] values = new double[Integer.parseInt(header.group(2))][Integer.parseInt(header.group(3))];
        for (double[] row : values) {
            for (int column = 0; column < row.length; column++) {
                row[column] = small ? Byte.toUnsignedInt(bytes.get()) : bytes.getDouble();
            }
        }
        return values;
    }
}
