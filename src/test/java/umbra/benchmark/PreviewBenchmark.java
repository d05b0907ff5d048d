package umbra.benchmark;

import com.microsoft.playwright.Browser.NewContextOptions;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import umbra.page.Chromium;
import umbra.testing.JarProcess;

/** Drags the hole in Chromium, times each move until a picture that shows it, and prints the table of docs/performance.md. */
public final class PreviewBenchmark {

    private static final int WARM_UP_SECONDS = 20;
    private static final int SECONDS = 10;
    private static final String LARGE_JOB = "{\"image\": {\"width\": 8000, \"height\": 8000}, \"accuracy\": \"high\"}";

    /** Watches from outside the page's own code: when the pointer moved, and when a picture was ready to paint. */
    private static final String WATCH = """
        () => {
          performance.setResourceTimingBufferSize(100000);
          const image = document.querySelector('.surface img');
          window.seen = { moves: [], pictures: [] };
          addEventListener('pointermove', (event) => event.buttons && seen.moves.push(event.timeStamp), true);
          image.addEventListener('load', () => {
            const width = image.naturalWidth;
            image.decode().then(() => seen.pictures.push({ time: performance.now(), width }), () => {});
          });
        }\
        """;

    /** A move shows in the first preview that was asked for after it. */
    private static final String RESULTS = """
        () => {
          const previews = performance.getEntriesByName(location.origin + '/v1/previews');
          return seen.moves.splice(0).map((move) => {
            const preview = previews.find(({ startTime }) => startTime >= move);
            const picture = seen.pictures.find(({ time }) => time >= preview.responseEnd);
            return [picture.time - move, picture.width];
          });
        }\
        """;

    private PreviewBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Path data = Files.createTempDirectory(Path.of("target"), "preview");
        try (JarProcess jar = JarProcess.start(data, List.of(JarProcess.VECTOR));
                Chromium chromium = new Chromium()) {
            Page page = chromium.browser()
                    .newContext(new NewContextOptions().setViewportSize(1440, 900))
                    .newPage();
            page.navigate("http://127.0.0.1:" + jar.api().port());
            awaitFullPicture(page);
            page.evaluate(WATCH);
            drag(page, WARM_UP_SECONDS, 16);

            System.out.printf(
                    "JDK %s, Chromium %s, %d cores for both; a window of 1440 × 900.%n%n",
                    Runtime.version(),
                    chromium.browser().version(),
                    Runtime.getRuntime().availableProcessors());
            System.out.println("| Hand | Moves | Median (ms) | 95th percentile (ms) | Median width (pixels) |");
            System.out.println("|---|--:|--:|--:|--:|");
            print("Five moves a second", drag(page, SECONDS, 200));
            print("A steady drag", drag(page, SECONDS, 16));

            // The second waits its turn, so that one runs throughout.
            String job = jar.api().submit("/v1/renders", LARGE_JOB);
            jar.api().submit("/v1/renders", LARGE_JOB);
            print("A steady drag, while a large job runs", drag(page, SECONDS, 16));
            System.out.printf(
                    Locale.ROOT,
                    "%nMeanwhile that job did %.0f%% of its 64 million pixels.%n",
                    100 * jar.api().get(job).json().path("progress").asDouble());
        }
    }

    /** Gives the milliseconds and the picture's width for each move. */
    @SuppressWarnings("unchecked")
    private static List<List<Number>> drag(Page page, int seconds, int millisecondsBetweenMoves) {
        page.mouse().move(550, 450);
        page.mouse().down();
        long end = System.nanoTime() + seconds * 1_000_000_000L;
        for (int move = 1; System.nanoTime() < end; move++) {
            page.mouse().move(550 + 300 * Math.sin(move / 30.0), 500 - 50 * Math.cos(move / 20.0));
            page.waitForTimeout(millisecondsBetweenMoves);
        }
        page.mouse().up();
        awaitFullPicture(page);
        return (List<List<Number>>) page.evaluate(RESULTS);
    }

    private static void awaitFullPicture(Page page) {
        page.locator(".surface img[aria-busy=false]").waitFor();
    }

    private static void print(String hand, List<List<Number>> moves) {
        System.out.printf(
                Locale.ROOT,
                "| %s | %d | %.0f | %.0f | %.0f |%n",
                hand,
                moves.size(),
                quantile(moves, 0, 0.5),
                quantile(moves, 0, 0.95),
                quantile(moves, 1, 0.5));
    }

    private static double quantile(List<List<Number>> rows, int column, double share) {
        return Percentiles.at(
                rows.stream().map(row -> row.get(column).doubleValue()).toList(), share);
    }
}
