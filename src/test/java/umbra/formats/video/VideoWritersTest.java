package umbra.formats.video;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import umbra.formats.image.PictureWriter;

/** Video files, as ffmpeg reads them. */
class VideoWritersTest {
    @TempDir
    Path folder;

    /** Noise needs the longest codes. Patches of it, with still parts between, would show any drift from the decoder. */
    @ParameterizedTest
    @CsvSource({"1, 1, 3", "16, 16, 1", "50, 35, 130", "131, 67, 9"})
    void theBuiltInEncoderKeepsNoiseToAStepOfItsQuantiser(int width, int height, int count) throws IOException {
        Random random = new Random(width);
        byte[] rgb = new byte[3 * width * height];
        random.nextBytes(rgb);
        List<byte[]> frames = IntStream.range(0, count)
                .mapToObj(frame -> {
                    int from = random.nextInt(rgb.length);
                    int kind = random.nextInt(3);
                    for (int i = from; i < Math.min(rgb.length, from + rgb.length / 3); i++) {
                        rgb[i] = (byte) (kind == 0 ? random.nextInt(256) : kind == 1 ? 255 * random.nextInt(2) : frame);
                    }
                    return rgb.clone();
                })
                .toList();
        VideoSpec spec = new VideoSpec(width, height, 30, false);
        ByteArrayOutputStream planes = new ByteArrayOutputStream();
        for (byte[] frame : frames) {
            fill(
                    new YuvFrame(spec.evenWidth(), spec.evenHeight()).filler(width, yuv -> {
                        planes.write(yuv.luma);
                        planes.write(yuv.blue);
                        planes.write(yuv.red);
                    }),
                    frame);
        }

        byte[] decoded = VideoTools.decode(write("built-in", spec, frames), "yuv420p");

        assertThat(differences(decoded, planes.toByteArray()).max().orElseThrow())
                .isLessThanOrEqualTo(8);
        // A step of 4 that rounds up from two thirds leaves a root mean square of a third of the step.
        assertThat(differences(decoded, planes.toByteArray()).average().orElseThrow())
                .isLessThan(4.0 / 3);
    }

    @Test
    void theBuiltInEncoderHasRoomForTheWorstNoiseAndGivesTheSameBytesOnOneThread() throws IOException {
        Random random = new Random(1);
        List<byte[]> frames =
                Stream.generate(() -> new byte[3 * 32 * 480]).limit(32).toList();
        frames.forEach(rgb -> IntStream.range(0, 32 * 480)
                .forEach(i -> Arrays.fill(rgb, 3 * i, 3 * i + 3, (byte) (255 * random.nextInt(2)))));
        VideoSpec spec = new VideoSpec(32, 480, 30, false);
        ByteArrayOutputStream serial = new ByteArrayOutputStream();
        try (VideoWriter video = new BuiltInMp4Writer(serial, spec, folder, Runnable::run, 1)) {
            for (byte[] frame : frames) {
                fill(video.nextFrame(List.of()), frame);
            }
            video.finish();
        }
        assertThat(write("built-in", spec, frames)).hasBinaryContent(serial.toByteArray());
    }

    @ParameterizedTest
    @ValueSource(strings = {"ffmpeg", "built-in", "gif"})
    void coloursComeBackAsTheyWere(String kind) throws IOException {
        List<byte[]> frames = IntStream.of(0x000000, 0xFFFFFF, 0xFF8C14, 0x7A0A00, 0x2040C0, 0x10E030)
                .mapToObj(color -> plain(32 * 32, color))
                .toList();

        byte[] decoded = VideoTools.decode(write(kind, new VideoSpec(32, 32, 25, false), frames), "rgb24");

        for (int frame = 0; frame < frames.size(); frame++) {
            byte[] seen = Arrays.copyOfRange(decoded, 3 * 32 * 32 * frame, 3 * 32 * 32 * (frame + 1));
            assertThat(differences(seen, frames.get(frame)).max().orElseThrow()).isLessThanOrEqualTo(3);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "ffmpeg, 29.97, 30000/1001, true",
        "ffmpeg, 0.01, 1/100, false",
        "ffmpeg, 1000, 1000/1, false",
        "built-in, 29.97, 30000/1001, true",
        "built-in, 0.01, 1/100, false",
        "built-in, 1000, 1000/1, false"
    })
    void anMp4HasItsRateAndItsTagsButNoClockTime(String kind, double fps, String rate, boolean spherical)
            throws IOException {
        List<byte[]> frames =
                IntStream.range(0, 5).mapToObj(frame -> plain(33 * 17, frame)).toList();

        JsonNode video = VideoTools.probe(write(kind, new VideoSpec(33, 17, fps, spherical), frames));

        assertThat(VideoTools.summary(video)).isEqualTo("h264 yuv420p 34x18, 5 frames at " + rate);
        assertThat(video.required("r_frame_rate").asString()).isEqualTo(rate);
        assertThat(video.findValuesAsString("projection"))
                .isEqualTo(spherical ? List.of("equirectangular") : List.of());
        assertThat(Stream.of("color_range", "color_space", "color_primaries", "color_transfer")
                        .map(tag -> video.path(tag).asString("")))
                .containsExactly("tv", "bt709", "bt709", "iec61966-2-1");
        assertThat(video.findValue("creation_time")).isNull();
    }

    @ParameterizedTest
    @CsvSource({"30, 1.0", "24, 1.25", "200, 0.6"})
    void aGifKeepsItsPaceAsFarAsItCan(double fps, double seconds) throws IOException {
        List<byte[]> frames = IntStream.range(0, 30)
                .mapToObj(frame -> plain(5 * 3, 8 * frame))
                .toList();

        JsonNode video = VideoTools.probe(write("gif", new VideoSpec(5, 3, fps, false), frames));

        assertThat(video.required("nb_read_frames").asString()).isEqualTo("30");
        assertThat(video.required("duration").asDouble()).isCloseTo(seconds, within(0.011));
    }

    /** Only ffmpeg 8 shifts the colours without them, and an older one may be installed. */
    @Test
    void ffmpegIsToldTheColoursOfItsInput() throws IOException {
        Path script = Files.writeString(folder.resolve("recorder"), "#!/bin/sh\necho \"$@\"; exit 1\n");
        assertThat(script.toFile().setExecutable(true)).isTrue();
        try (VideoWriter video = new FfmpegWriter(
                script.toString(),
                FfmpegWriter.Codec.H264,
                OutputStream.nullOutputStream(),
                new VideoSpec(16, 16, 30, false),
                folder)) {
            assertThatThrownBy(video::finish)
                    .message()
                    .containsSubsequence(
                            "-colorspace bt709",
                            "-color_primaries bt709",
                            "-color_trc iec61966-2-1",
                            "-color_range tv",
                            " -i ");
        }
    }

    @Test
    void aProgramThatFailsIsReportedAndNotWaitedFor() throws IOException {
        try (VideoWriter video = new FfmpegWriter(
                "false",
                FfmpegWriter.Codec.H264,
                OutputStream.nullOutputStream(),
                new VideoSpec(640, 480, 30, false),
                folder)) {
            assertThatThrownBy(() -> fill(video.nextFrame(List.of()), plain(640 * 480, 0)))
                    .hasMessageContaining("ended with 1");
        }
    }

    private Path write(String kind, VideoSpec spec, List<byte[]> frames) throws IOException {
        VideoTools.require();
        Path file = folder.resolve(kind.equals("gif") ? "video.gif" : "video.mp4");
        try (OutputStream out = Files.newOutputStream(file);
                VideoWriter video = switch (kind) {
                    case "gif" -> new GifWriter(out, spec, new Palette(frames));
                    case "ffmpeg" -> new FfmpegWriter("ffmpeg", FfmpegWriter.Codec.H264, out, spec, folder);
                    default -> new BuiltInMp4Writer(out, spec, folder, ForkJoinPool.commonPool(), 2);
                }) {
            for (byte[] frame : frames) {
                fill(video.nextFrame(List.of()), frame);
            }
            video.finish();
        }
        return file;
    }

    private static void fill(PictureWriter picture, byte[] rgb) throws IOException {
        picture.write(rgb);
        picture.finish();
    }

    private static byte[] plain(int pixels, int color) {
        byte[] rgb = new byte[3 * pixels];
        for (int i = 0; i < rgb.length; i++) {
            rgb[i] = (byte) (color >> (16 - i % 3 * 8));
        }
        return rgb;
    }

    private static IntStream differences(byte[] one, byte[] other) {
        assertThat(one.length).isEqualTo(other.length);
        return IntStream.range(0, one.length).map(i -> Math.abs((one[i] & 255) - (other[i] & 255)));
    }
}
