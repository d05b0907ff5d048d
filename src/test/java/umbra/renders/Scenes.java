package umbra.renders;

import java.util.List;
import java.util.Optional;
import tools.jackson.databind.json.JsonMapper;
import umbra.engine.scene.Scene;
import umbra.renders.request.RenderPlan;
import umbra.renders.request.RenderRequest;
import umbra.web.limits.Limits;
import umbra.web.problem.ValidationErrors;
import umbra.web.validation.Words;

/** Plans render requests without a service, for tests and benchmarks of the engine. */
public final class Scenes {

    private static final JsonMapper JSON = JsonMapper.builder()
            .enumNamingStrategy((config, type, name) -> Words.of(type.getRawType(), name))
            .build();

    private Scenes() {}

    /** Single quotes may stand for double ones. */
    public static Scene of(String request) {
        return plan(request).scene();
    }

    static RenderPlan plan(String request) {
        return plan(JSON.readValue(request.replace('\'', '"'), RenderRequest.class));
    }

    static RenderPlan plan(RenderRequest given) {
        return new RenderPlanner(Limits.defaults())
                .plan(given, List.of(), new ValidationErrors(), id -> Optional.empty());
    }
}
