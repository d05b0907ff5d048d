package umbra.renders.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;
import umbra.engine.camera.Projection;
import umbra.engine.scene.Scene;
import umbra.formats.image.TextTag;
import umbra.formats.image.Xmp;
import umbra.renders.request.RenderPlan;

/** What a render's files say of themselves: the request that makes them again, and that a 360° picture is one. */
@Component
public final class PictureMetadata {
    private final JsonMapper json;

    PictureMetadata(JsonMapper json) {
        this.json = json;
    }

    public List<TextTag> of(RenderPlan plan) {
        List<TextTag> texts = new ArrayList<>();
        // The line's end lets grep cut the request out of the file.
        texts.add(new TextTag("umbra:request", request(plan) + "\n"));
        panorama(plan.scene()).ifPresent(xmp -> texts.add(xmp.asTag()));
        return texts;
    }

    /** As the job shows it. */
    public String request(RenderPlan plan) {
        return json.writeValueAsString(plan.request());
    }

    public static Optional<Xmp> panorama(Scene scene) {
        return scene.camera().projection() instanceof Projection.Equirectangular
                ? Optional.of(
                        Xmp.wholeSphere(scene.image().width(), scene.image().height()))
                : Optional.empty();
    }
}
