package umbra.presets;

import java.awt.Image;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;
import umbra.animations.Filmed;
import umbra.testing.Api;
import umbra.testing.TestServer;

/** Renders the presets of pictures and films on a service of its own, and rewrites the pictures of docs/gallery.md. */
public final class Gallery {
    static final Path PAGE = Path.of("docs/gallery.md");
    static final Path PICTURES = Path.of("docs/gallery");

    private static final String MARK = "<!-- docs/make-gallery writes everything below this line. -->\n";
    private static final int WIDTH = 300;
    private static final int COLUMNS = 3;

    private Gallery() {}

    public static void main(String[] arguments) throws IOException {
        if (arguments.length == 0) {
            FileSystemUtils.deleteRecursively(PICTURES);
        }
        Files.createDirectories(PICTURES);
        try (TestServer server = TestServer.start()) {
            List<JsonNode> presets = shownPresets(server.api());
            for (JsonNode preset : presets) {
                if (arguments.length == 0
                        || List.of(arguments).contains(preset.get("name").asString())) {
                    draw(server.api(), preset);
                }
            }
            String page = Files.readString(PAGE);
            Files.writeString(PAGE, page.substring(0, page.indexOf(MARK)) + listing(presets));
        }
    }

    static List<JsonNode> shownPresets(Api api) {
        return Stream.concat(presets(api, "render").stream(), presets(api, "animation").stream())
                .toList();
    }

    static List<JsonNode> presets(Api api, String kind) {
        return api.get("/v1/presets")
                .expect(200)
                .json()
                .get("presets")
                .valueStream()
                .filter(preset -> preset.get("kind").asString().equals(kind))
                .toList();
    }

    /** The end of the page. Presets whose names begin alike share a table. */
    static String listing(List<JsonNode> presets) {
        StringBuilder text = new StringBuilder(MARK);
        List<JsonNode> row = new ArrayList<>();
        for (JsonNode preset : presets) {
            if (row.size() == COLUMNS || (!row.isEmpty() && !family(row.get(0)).equals(family(preset)))) {
                text.append(table(row));
                row.clear();
            }
            row.add(preset);
        }
        return text.append(table(row)).toString();
    }

    /** The figure of the paper, or the real hole, that a preset shows. All films are one family. */
    private static String family(JsonNode preset) {
        String name = preset.get("name").asString();
        return name.startsWith("paper-")
                ? name.replaceFirst("^(paper-(lambda-)?[a-z0-9]+).*", "$1")
                : name.replaceFirst("-eht$|(?<=-plasma)-.*|(?<=^film|^observed|^cinema|^ride)-.*", "");
    }

    private static String table(List<JsonNode> presets) {
        return "\n"
                + line(presets, preset -> preset.get("title").asString().replace("*", "\\*"))
                + line(presets, preset -> "---")
                + line(
                        presets,
                        preset -> "![%1$s](gallery/%1$s.jpg)"
                                .formatted(preset.get("name").asString()))
                + line(
                        presets,
                        preset -> "`%s`: %s"
                                .formatted(
                                        preset.get("name").asString(),
                                        preset.get("description").asString().replace("*", "\\*")));
    }

    private static String line(List<JsonNode> presets, Function<JsonNode, String> cell) {
        return presets.stream().map(cell).collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    private static void draw(Api api, JsonNode preset) throws IOException {
        String name = preset.get("name").asString();
        ObjectNode request =
                (ObjectNode) api.get("/v1/presets/" + name).expect(200).json();
        BufferedImage full = preset.get("kind").asString().equals("render")
                ? ImageIO.read(new ByteArrayInputStream(api.file(finished(api, "/v1/renders", request), "image.png")))
                : middleFrame(api, request);
        BufferedImage small =
                new BufferedImage(WIDTH, WIDTH * full.getHeight() / full.getWidth(), BufferedImage.TYPE_INT_RGB);
        small.getGraphics()
                .drawImage(full.getScaledInstance(WIDTH, small.getHeight(), Image.SCALE_AREA_AVERAGING), 0, 0, null);
        ImageIO.write(small, "jpeg", PICTURES.resolve(name + ".jpg").toFile());
        System.out.println(name);
    }

    private static BufferedImage middleFrame(Api api, ObjectNode film) {
        film.put("frames", 3).putArray("formats").add("zip");
        return Filmed.frames(api.file(finished(api, "/v1/animations", film), "frames.zip"))
                .get(1);
    }

    private static JsonNode finished(Api api, String route, JsonNode request) {
        String address = api.submit(route, request.toString());
        JsonNode job = api.ended(address);
        while (!job.has("finishedAt")) {
            job = api.ended(address);
        }
        return job;
    }
}
