package umbra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import umbra.renders.ScienceTools;
import umbra.testing.Api;
import umbra.testing.ApiResponse;
import umbra.testing.Servers;
import umbra.testing.UmbraExtension;

/** Runs the code of docs/recipes.md as it stands there. */
@ExtendWith(UmbraExtension.class)
class RecipesTest {

    private final Api api;

    @TempDir
    Path folder;

    RecipesTest(Api api) {
        this.api = api;
    }

    @Test
    void pythonLoadsLayersAndASurvey() throws IOException {
        Path script = Files.writeString(folder.resolve("recipe.py"), code("python"));

        List<String> printed =
                ScienceTools.python(script.toString(), List.of()).lines().toList();

        assertThat(printed).hasSize(7).first().asString().matches("\\(100, 200\\) -19\\.90*\\d? 9\\.90*\\d? None");
        assertThat(Double.parseDouble(printed.get(1).replace("0.0 17.0 ", "")))
                .isCloseTo(2 * Math.sqrt(27), within(1e-9));
    }

    @Test
    void typeScriptCompilesAgainstTheOpenApiFileAndRuns() throws Exception {
        Path modules = Path.of("src/test/typescript/node_modules").toAbsolutePath();
        Servers.skipUnless(Files.isDirectory(modules), "The TypeScript tools are missing; .ci/client installs them");
        Files.createSymbolicLink(folder.resolve("node_modules"), modules);
        Files.writeString(folder.resolve("recipe.mts"), code("ts"));
        String generate = code("sh").replaceFirst("npm install .*", "").replace("npx ", "node_modules/.bin/");
        ProcessBuilder shell = new ProcessBuilder("sh", "-ec", generate + """
                    node_modules/.bin/tsc --strict --skipLibCheck --target es2023 --module preserve recipe.mts
                    node recipe.mjs
                    """)
                .directory(folder.toFile())
                .redirectErrorStream(true);
        shell.environment().put("NO_PROXY", "127.0.0.1");

        String printed = new String(shell.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(printed).containsPattern("0\\.5903957876\\d*\\S*\\simage/png");
    }

    @Test
    void theImgShowsAPicture() throws IOException {
        String address = between("src=\"http://127.0.0.1:" + api.port(), "\"", code("html"))
                .replace("&amp;", "&");

        assertThat(widthOf(api.get(address, "Accept", "image/avif,image/webp,image/*,*/*;q=0.8")))
                .isEqualTo(480);
    }

    /** The suite has no PowerShell, so this sends what that command sends. */
    @Test
    void thePowerShellRequestGivesAPicture() throws IOException {
        String code = code("powershell");

        ApiResponse answer = api.post(
                between(":" + api.port(), " ", code),
                between("$scene = '", "'", code),
                "Content-Type",
                "application/x-www-form-urlencoded",
                "Accept",
                between("Accept = '", "'", code));

        assertThat(widthOf(answer)).isEqualTo(320);
    }

    /** All the page's blocks in this language, for the test's service. */
    private String code(String language) throws IOException {
        return Pattern.compile("^```" + language + "\\n(.*?)^```", Pattern.DOTALL | Pattern.MULTILINE)
                .matcher(Files.readString(Path.of("docs/recipes.md")))
                .results()
                .map(block -> block.group(1).replace("localhost:8080", "127.0.0.1:" + api.port()))
                .collect(Collectors.joining());
    }

    private static String between(String before, String after, String text) {
        int start = text.indexOf(before) + before.length();
        return text.substring(start, text.indexOf(after, start));
    }

    private static int widthOf(ApiResponse picture) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(picture.expect(200).bytes()))
                .getWidth();
    }
}
