package umbra.renders.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import umbra.renders.Rendered;
import umbra.renders.ScienceTools;
import umbra.testing.Api;
import umbra.testing.UmbraExtension;

/** What a picture says of itself, as other libraries read it. */
@ExtendWith(UmbraExtension.class)
class PictureMetadataTest {
    private final Api api;

    PictureMetadataTest(Api api) {
        this.api = api;
    }

    @Test
    void aPngCarriesTheRequestThatMakesItAgain() throws IOException {
        Rendered render = Rendered.of(api, """
            {'units': 'si', 'blackHole': {'spin': 0.7}, 'sky': {'source': 'grid', 'id': 'é \\u0000 黒'},
             'image': {'width': 32, 'height': 18}, 'formats': ['npz', 'png']}\
            """);
        ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
        reader.setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(render.file("image.png"))));
        Element chunk = (Element) ((IIOMetadataNode) reader.getImageMetadata(0).getAsTree("javax_imageio_png_1.0"))
                .getElementsByTagName("iTXtEntry")
                .item(0);
        String request = chunk.getAttribute("text");

        assertThat(chunk.getAttribute("keyword")).isEqualTo("umbra:request");
        assertThat(request).as("one line, for grep").matches("\\{\"units\".*\n");
        assertThat(JsonMapper.shared().readTree(request)).isEqualTo(render.job().get("request"));
        assertThat(api.post("/v1/renders", request, "Accept", "image/png").bytes())
                .isEqualTo(render.file("image.png"));
        assertThat(api.post("/v1/previews", request).bytes()).isEqualTo(render.file("image.png"));
    }

    @Test
    void onlyA360PictureIsTaggedAsOne(@TempDir Path folder) throws IOException {
        List<String> paths = new ArrayList<>();
        for (String projection : List.of("equirectangular", "fisheye")) {
            Rendered render = Rendered.of(api, """
                {'camera': {'projection': '%s'}, 'image': {'width': 48, 'height': 24}, 'formats': ['png', 'jpeg']}\
                """.formatted(projection));
            for (String name : List.of("image.png", "image.jpg")) {
                paths.add(Files.write(folder.resolve(projection + name), render.file(name))
                        .toString());
            }
        }
        List<JsonNode> tags = JsonMapper.shared()
                .readTree(ScienceTools.python("src/test/python/read_xmp.py", paths))
                .valueStream()
                .toList();

        for (JsonNode sphere : tags.subList(0, 2)) {
            assertThat(sphere.path("ProjectionType").asString()).isEqualTo("equirectangular");
            assertThat(sphere.path("FullPanoWidthPixels").asString()).isEqualTo("48");
            assertThat(sphere.path("CroppedAreaImageHeightPixels").asString()).isEqualTo("24");
        }
        assertThat(tags.subList(2, 4)).allMatch(JsonNode::isEmpty);
    }
}
