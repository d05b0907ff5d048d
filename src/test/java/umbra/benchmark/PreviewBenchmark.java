package umbra.benchmark;

import com.microsoft.playwright.Browser.NewContextOptions;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import umbra.page.Chromium;
import umbra.testing.Api;
import umbra.testing.JarProcess;

/** Drags each live view in Chromium, times each move until a picture that shows it, and prints the table of docs/performance.md. */
public final class PreviewBenchmark {

    private static final int WARM_UP_SECONDS = 12;
    private static final int SECONDS = 6;
    private static final int STEADY_MS = 16;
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
          return seen.moves.splice(0).flatMap((move) => {
            const preview = previews.find(({ startTime }) => startTime >= move);
            // The last moves on a slider may be too small to change it.
            if (!preview) return [];
            const picture = seen.pictures.find(({ time }) => time >= preview.responseEnd);
            return [[picture.time - move, picture.width]];
          });
        }\
        """;

    private PreviewBenchmark() {}

    /** Starts the jar, unless the argument is the port of a service that already runs on this machine. */
    public static void main(String[] arguments) throws IOException {
        try (Chromium chromium = new Chromium()) {
            if (arguments.length > 0) {
                printTable(chromium, new Api(Integer.parseInt(arguments[0])));
                return;
            }
            Path data = Files.createTempDirectory(Path.of("target"), "preview");
            try (JarProcess jar = JarProcess.start(data, List.of(JarProcess.VECTOR))) {
                printTable(chromium, jar.api());
            }
        }
    }

    private static void printTable(Chromium chromium, Api api) {
        System.out.printf(
                "JDK %s, Chromium %s, %d cores for both; a window of 1440 × 900.%n%n",
                Runtime.version(),
                chromium.browser().version(),
                Runtime.getRuntime().availableProcessors());
        Page page = chromium.browser()
                .newContext(new NewContextOptions().setViewportSize(1440, 900))
                .newPage();
        System.out.println("| View | Hand | Moves | Median (ms) | 95th percentile (ms) | Median width (pixels) |");
        System.out.println("|---|---|--:|--:|--:|--:|");
        Locator picture = page.locator(".surface");

        warmUp(page, api, "ride");
        print("Ride | Through proper time", drag(slider(page, "Proper time"), SECONDS, STEADY_MS));
        print("Ride | Looking round", drag(picture, SECONDS, STEADY_MS));

        warmUp(page, api, "telescope");
        print("Telescope | Through frequency", drag(slider(page, "Frequency"), SECONDS, STEADY_MS));
        page.getByLabel("Polarisation").check();
        drag(picture, SECONDS, STEADY_MS);
        print("Telescope | A steady drag, with polarisation", drag(picture, SECONDS, STEADY_MS));

        warmUp(page, api, "render");
        print("Picture, cinema look | Five moves a second", drag(picture, SECONDS, 200));
        print("Picture, cinema look | A steady drag", drag(picture, SECONDS, STEADY_MS));

        // The second waits its turn, so that one runs throughout.
        String job = api.submit("/v1/renders", LARGE_JOB);
        String next = api.submit("/v1/renders", LARGE_JOB);
        print("Picture, cinema look | A steady drag, while a large job runs", drag(picture, SECONDS, STEADY_MS));
        System.out.printf(
                Locale.ROOT,
                "%nMeanwhile that job did %.0f%% of its 64 million pixels.%n",
                100 * api.get(job).json().path("progress").asDouble());
        List.of(next, job).forEach(api::delete);
    }

    private static void warmUp(Page page, Api api, String view) {
        page.navigate("about:blank");
        page.navigate("http://127.0.0.1:" + api.port() + "/#" + view);
        awaitFullPicture(page);
        page.evaluate(WATCH);
        drag(page.locator(".surface"), WARM_UP_SECONDS, STEADY_MS);
    }

    private static Locator slider(Page page, String label) {
        return page.getByRole(AriaRole.SLIDER, new Page.GetByRoleOptions().setName(label));
    }

    /** Swings to and fro over a picture or a slider, and gives the milliseconds and the picture's width for each move. */
    @SuppressWarnings("unchecked")
    private static List<List<Number>> drag(Locator control, int seconds, int millisecondsBetweenMoves) {
        Page page = control.page();
        BoundingBox box = control.boundingBox();
        double x = box.x + box.width / 2;
        double y = box.y + box.height / 2;
        page.mouse().move(x, y);
        page.mouse().down();
        long end = System.nanoTime() + seconds * 1_000_000_000L;
        for (int move = 1; System.nanoTime() < end; move++) {
            page.mouse()
                    .move(
                            x + 0.45 * box.width * Math.sin(move / 30.0),
                            y + 0.06 * box.height * (1 - Math.cos(move / 20.0)));
            page.waitForTimeout(millisecondsBetweenMoves);
        }
        page.mouse().up();
        awaitFullPicture(page);
        return (List<List<Number>>) page.evaluate(RESULTS);
    }

    private static void awaitFullPicture(Page page) {
        page.locator(".surface img[aria-busy=false]").waitFor();
    }

    private static void print(String row, List<List<Number>> moves) {
        System.out.printf(
                Locale.ROOT,
                "| %s | %d | %.0f | %.0f | %.0f |%n",
                row,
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
