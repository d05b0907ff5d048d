package umbra.renders;

import java.util.List;
import java.util.Optional;
import tools.jackson.databind.json.JsonMapper;
import umbra.engine.formula.Accelerator;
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

    /** The same, with its plasma on this device. */
    public static Scene of(String request, Accelerator accelerator) {
        return plan(read(request), accelerator).scene();
    }

    static RenderPlan plan(String request) {
        return plan(read(request));
    }

    private static RenderRequest read(String request) {
        return JSON.readValue(request.replace('\'', '"'), RenderRequest.class);
    }

    static RenderPlan plan(RenderRequest given) {
        return plan(given, Accelerator.NONE);
    }

    private static RenderPlan plan(RenderRequest given, Accelerator accelerator) {
        return new RenderPlanner(Limits.defaults(), accelerator)
                .plan(given, List.of(), new ValidationErrors(), id -> Optional.empty());
    }
}
