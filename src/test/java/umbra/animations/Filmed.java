package umbra.animations;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.imageio.ImageIO;
import tools.jackson.databind.JsonNode;
import umbra.testing.Api;

/** A film that has succeeded, read as a caller would read it. */
public record Filmed(Api api, JsonNode job) {
    static final String ROUTE = "/v1/animations";

    /** Makes the film. In the request, single quotes may stand for double ones. */
    static Filmed of(Api api, String request) {
        return new Filmed(api, api.run(ROUTE, request.replace('\'', '"')));
    }

    public static List<BufferedImage> frames(byte[] zipFile) {
        List<BufferedImage> frames = new ArrayList<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(zipFile))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                assertThat(entry.getName()).isEqualTo("frame-%05d.png", frames.size());
                frames.add(ImageIO.read(new ByteArrayInputStream(zip.readAllBytes())));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return frames;
    }

    List<BufferedImage> frames() {
        return frames(api.file(job, "frames.zip"));
    }

    double[] times() {
        return lightCurve(0);
    }

    double[] fluxes() {
        return lightCurve(1);
    }

    private double[] lightCurve(int column) {
        String table = new String(api.file(job, "light-curve.csv"), StandardCharsets.UTF_8);
        assertThat(table).startsWith("time,flux\n");
        return table.lines()
                .skip(1)
                .mapToDouble(row -> Double.parseDouble(row.split(",", -1)[column]))
                .toArray();
    }

    List<String> hashes() {
        return job.findValuesAsString("sha256");
    }
}
