package umbra.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.JsonNode;
import umbra.testing.Api;
import umbra.testing.Commands;
import umbra.testing.JarProcess;

/**
 * Times a film with only a time track against its frames as stills, and makes long and large films in a small heap. The
 * argument "speed" or "memory" runs one half.
 */
public final class FilmBenchmark {

    private static final int FRAMES = 120;
    private static final double LAST_TIME = 200;
    private static final String SCENE = """
        {"blackHole": {"spin": 0.95}, "time": %s, "image": {"width": %d, "height": %d},
         "disk": {"features": [{"type": "hot-spot", "radius": 8}, {"type": "turbulence"}]}}\
        """;

    private static final String SMALL_HEAP = "-Xmx384m";

    /** The heap after a collection, in the log of -Xlog:gc. */
    private static final Pattern AFTER_COLLECTION = Pattern.compile("Pause Young.* \\d+M->(\\d+)M");

    private interface Trial {
        void run(JarProcess service) throws IOException;
    }

    private FilmBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        if (!List.of(arguments).contains("memory")) {
            speed();
        }
        if (!List.of(arguments).contains("speed")) {
            memory();
        }
    }

    private static void speed() throws IOException {
        System.out.println("| 120 frames of 1280 × 720 | Seconds | Share of the stills | MB |\n|---|--:|--:|--:|");
        double[] stills = new double[1];
        withService(List.of(), "umbra.films.ffmpeg=", service -> {
            stills(service.api(), 10);
            stills[0] = stills(service.api(), FRAMES);
            System.out.printf(Locale.ROOT, "| Stills | %.1f | 1 | |%n", stills[0]);
            for (String format : List.of("zip", "gif", "mp4")) {
                timeFilm(service.api(), format, stills[0]);
            }
        });
        if (Commands.onPath("ffmpeg").isPresent()) {
            withService(List.of(), "umbra.films.ffmpeg=ffmpeg", service -> timeFilm(service.api(), "mp4", stills[0]));
        }
    }

    /** The seconds that so many stills take, each submitted when the one before is done. */
    private static double stills(Api api, int count) {
        long start = System.nanoTime();
        for (int frame = 0; frame < count; frame++) {
            api.runUnchecked("/v1/renders", SCENE.formatted(LAST_TIME * frame / (FRAMES - 1), 1280, 720));
        }
        return (System.nanoTime() - start) / 1e9;
    }

    private static void timeFilm(Api api, String format, double stills) {
        film(api, 1280, 720, 30, format);
        long start = System.nanoTime();
        JsonNode job = film(api, 1280, 720, FRAMES, format);
        double seconds = (System.nanoTime() - start) / 1e9;
        System.out.printf(
                Locale.ROOT,
                "| Film, `%s` %s | %.1f | %.2f | %.1f |%n",
                format,
                job.at("/result/encoder").asString(""),
                seconds,
                seconds / stills,
                job.findValues("bytes").stream().mapToLong(JsonNode::asLong).sum() / 1e6);
    }

    private static void memory() throws IOException {
        System.out.println("\n| MP4 in `" + SMALL_HEAP + "` | Frames | Seconds | Peak heap after a collection (MB) |");
        System.out.println("|---|--:|--:|--:|");
        for (int[] film : new int[][] {{640, 360, 120}, {640, 360, 1200}, {4096, 4096, 8}}) {
            withService(List.of(SMALL_HEAP, "-XX:+UseG1GC", "-Xlog:gc"), "umbra.films.ffmpeg=", service -> {
                int before = service.log().length();
                JsonNode job = film(service.api(), film[0], film[1], film[2], "mp4");
                int heap = AFTER_COLLECTION
                        .matcher(service.log().substring(before))
                        .results()
                        .mapToInt(FilmBenchmark::megabytes)
                        .max()
                        .orElseThrow();
                System.out.printf(
                        Locale.ROOT,
                        "| %d × %d | %d | %.1f | %d |%n",
                        film[0],
                        film[1],
                        film[2],
                        job.at("/result/seconds").asDouble(),
                        heap);
            });
        }
    }

    private static int megabytes(MatchResult collection) {
        return Integer.parseInt(collection.group(1));
    }

    private static JsonNode film(Api api, int width, int height, int frames, String format) {
        String address = api.submit(
                "/v1/animations", """
                    {"render": %s, "frames": %d, "formats": ["%s"], "tracks": {"time": [0, %s]}}\
                    """.formatted(SCENE.formatted(0, width, height), frames, format, LAST_TIME));
        JsonNode job;
        do {
            job = api.ended(address);
        } while (!job.has("finishedAt"));
        if (!job.has("result")) {
            throw new IllegalStateException("The film failed: " + job.path("error"));
        }
        return job;
    }

    private static void withService(List<String> flags, String setting, Trial trial) throws IOException {
        Path data = Files.createTempDirectory(Path.of("target"), "benchmark");
        List<String> all =
                Stream.concat(Stream.of(JarProcess.VECTOR), flags.stream()).toList();
        try (JarProcess service = JarProcess.start(data, all, setting)) {
            trial.run(service);
        } finally {
            FileSystemUtils.deleteRecursively(data);
        }
    }
}
