package umbra.formats.image;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import umbra.formats.video.VideoTools;
import umbra.testing.Commands;
import umbra.testing.Servers;

/** An RGBA OpenEXR file, as OpenEXR's own library and ffmpeg read it. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record ExrFile(String header, float[] red, float[] green, float[] blue, float[] alpha) {

    public static void require() {
        VideoTools.require();
        Servers.skipUnless(
                Commands.onPath("exrheader").isPresent(), "exrheader is missing; .ci/media-tools installs it");
    }

    public static ExrFile read(byte[] bytes, Path folder) throws IOException {
        require();
        Path file = Files.write(folder.resolve("image.exr"), bytes);
        Path header = folder.resolve("header.txt");
        Process exrheader = new ProcessBuilder("exrheader", file.toString())
                .redirectOutput(header.toFile())
                .start();
        assertThat(exrheader.onExit().join().exitValue()).isZero();
        Path copy = folder.resolve("copy.exr");
        Commands.run("exrmaketiled", "-z", "none", file.toString(), copy.toString());
        float[][] planes = planes(file);
        assertThat(planes(copy)).isDeepEqualTo(planes);
        return new ExrFile(Files.readString(header), planes[2], planes[0], planes[1], planes[3]);
    }

    /** They are not converted, since that would clip them. Newer releases of ffmpeg keep half floats. */
    private static float[][] planes(Path file) throws IOException {
        String format = VideoTools.probe(file).required("pix_fmt").asString();
        ByteBuffer bytes = ByteBuffer.wrap(VideoTools.decode(file, format)).order(ByteOrder.LITTLE_ENDIAN);
        boolean half = format.contains("f16");
        float[][] planes = new float[4][bytes.remaining() / (half ? 8 : 16)];
        for (float[] plane : planes) {
            for (int i = 0; i < plane.length; i++) {
                plane[i] = half ? Float.intBitsToFloat(bytes.getShort() << 13) * 0x1p112f : bytes.getFloat();
            }
        }
        return planes;
    }

    public String request() {
        return Pattern.compile("(?m)^umbra:request\\.\\d+ \\(type string\\): \"(.*?)\\n?\"$")
                .matcher(header)
                .results()
                .map(piece -> piece.group(1))
                .collect(Collectors.joining());
    }

    /** Red, green, blue or alpha. */
    public float[] channel(int index) {
        return List.of(red, green, blue, alpha).get(index);
    }
}
