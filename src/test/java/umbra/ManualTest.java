package umbra;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import umbra.testing.Api;
import umbra.testing.Commands;
import umbra.testing.Servers;
import umbra.testing.TestServer;

/** The requests that the README and the docs show are run in a shell, as a reader would run them. */
class ManualTest {
    private static final String KEY = "a-key-for-the-manual-0123456789";
    private static final Pattern BLOCK = Pattern.compile("^```\\w*\\n(.*?)^```", Pattern.DOTALL | Pattern.MULTILINE);
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)#?([^)]*)\\)");
    private static final Pattern HEADING = Pattern.compile("^#+ (.*)", Pattern.MULTILINE);

    private static TestServer open;
    private static TestServer withKeys;

    @BeforeAll
    static void start() {
        open = TestServer.start();
        withKeys = TestServer.start("umbra.auth.keys.reader=" + KEY);
    }

    @AfterAll
    static void stop() {
        open.close();
        withKeys.close();
    }

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            return Stream.concat(Stream.of(Path.of("README.md")), docs.sorted())
                    .filter(page -> page.toString().endsWith(".md"))
                    .toList();
        }
    }

    static Stream<Path> pagesWithRequests() throws IOException {
        return pages().stream().filter(page -> !requestsOn(page).isEmpty());
    }

    @ParameterizedTest
    @MethodSource("pagesWithRequests")
    void eachRequestAndItsJobSucceed(Path page, @TempDir Path folder) throws Exception {
        Servers.skipUnless(
                Commands.onPath("bash").isPresent() && Commands.onPath("curl").isPresent(),
                "Left out: the manual's requests need bash and curl on the PATH");
        String requests = requestsOn(page);
        Api api = requests.contains("$KEY") ? withKeys.api().as(KEY) : open.api();
        ImageIO.write(
                new BufferedImage(300, 200, BufferedImage.TYPE_INT_RGB),
                "jpeg",
                folder.resolve("school.jpg").toFile());
        Files.copy(Path.of("examples/benchmark.json"), folder.resolve("request.json"));

        String script = "curl() { command curl --fail --silent --show-error --noproxy '*' \"$@\"; }\nKEY=" + KEY + "\n"
                + requests.replace("localhost:8080", "127.0.0.1:" + api.port());
        Path errors = folder.resolve("errors");
        Process shell = new ProcessBuilder("bash", "-euxo", "pipefail", "-c", script)
                .directory(folder.toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(errors.toFile())
                .start();

        assertThat(shell.waitFor(3, TimeUnit.MINUTES)).isTrue();
        assertThat(shell.exitValue()).as(Files.readString(errors)).isZero();
        for (JsonNode job : api.get("/v1/jobs").expect(200).json().get("jobs")) {
            String path = "/v1/jobs/" + job.get("id").asString();
            assertThat(api.ended(path).get("status").asString()).as("%s", job).isEqualTo("succeeded");
            api.delete(path).expect(204);
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void eachLinkLeadsSomewhere(Path page) {
        for (MatchResult link : LINK.matcher(read(page)).results().toList()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (!link.group(2).isEmpty()) {
                assertThat(anchorsOf(target)).as("%s", target).contains(link.group(2));
            }
        }
    }

    private static String requestsOn(Path page) {
        return BLOCK.matcher(read(page))
                .results()
                .map(block -> block.group(1))
                .filter(block -> block.contains("curl "))
                .collect(Collectors.joining("\n"));
    }

    private static List<String> anchorsOf(Path page) {
        return HEADING.matcher(read(page))
                .results()
                .map(heading -> heading.group(1)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\d -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static String read(Path page) {
        try {
            return Files.readString(page);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
