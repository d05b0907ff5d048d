package umbra.renders.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;
import umbra.engine.camera.ImageSettings;
import umbra.engine.camera.Projection;
import umbra.engine.scene.Scene;
import umbra.formats.image.JpegWriter;
import umbra.formats.image.PngWriter;
import umbra.formats.image.TextTag;
import umbra.formats.image.Xmp;
import umbra.renders.request.RenderPlan;
import umbra.renders.request.image.RenderFormat;

/** What a render's files say of themselves: the request that makes them again, and that a 360° picture is one. */
@Component
public record PictureMetadata(JsonMapper json) {

    public List<TextTag> of(RenderPlan plan) {
        List<TextTag> texts = new ArrayList<>();
        // The line's end lets grep cut the request out of the file.
        texts.add(new TextTag("umbra:request", request(plan) + "\n"));
        panorama(plan.scene()).ifPresent(xmp -> texts.add(xmp.asTag()));
        return texts;
    }

    /** A PNG with these tags. */
    public PngWriter png(RenderPlan plan, OutputStream out, Executor executor) throws IOException {
        ImageSettings image = plan.scene().image();
        return new PngWriter(out, image.width(), image.height(), plan.pixels(RenderFormat.PNG), of(plan), executor);
    }

    /** A JPEG, which says only whether it is a 360° picture. */
    public JpegWriter jpeg(RenderPlan plan, OutputStream out) {
        ImageSettings image = plan.scene().image();
        return new JpegWriter(
                out, image.width(), image.height(), panorama(plan.scene()).orElse(null));
    }

    /** As the job shows it. */
    public String request(RenderPlan plan) {
        return json.writeValueAsString(plan.request());
    }

    private static Optional<Xmp> panorama(Scene scene) {
        return scene.camera().projection() instanceof Projection.Equirectangular
                ? Optional.of(
                        Xmp.wholeSphere(scene.image().width(), scene.image().height()))
                : Optional.empty();
    }
}
