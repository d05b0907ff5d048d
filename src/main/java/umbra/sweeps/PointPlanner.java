package umbra.sweeps;

import java.util.List;
import umbra.renders.RenderPlanner;
import umbra.renders.request.RenderPlan;
import umbra.renders.request.RenderRequest;
import umbra.renders.request.image.RenderFormat;
import umbra.skies.SkyLookup;
import umbra.web.Input;
import umbra.web.problem.FieldError;
import umbra.web.problem.ProblemException;
import umbra.web.problem.ValidationErrors;
import umbra.web.validation.RecordBuilder;

/** Plans the points of a sweep when they are asked for. Each is planned as a picture, whether or not it is drawn. */
final class PointPlanner {

    private final RenderPlanner planner;
    private final SkyLookup skies;
    private final RenderRequest scene;
    private final Grid grid;

    PointPlanner(RenderPlanner planner, SkyLookup skies, RenderRequest render, Grid grid) {
        this.planner = planner;
        this.skies = skies.askedOnce();
        this.grid = grid;
        scene = RecordBuilder.from(render.asPicture())
                .set(RenderRequest::products, render.products())
                .build();
    }

    /** Throws the point's errors. Its work is checked with that of the whole sweep. */
    RenderPlan plan(int point, ValidationErrors errors) {
        return plan(grid.applyTo(scene, point), errors);
    }

    /** The errors that the scene has even without the grid. */
    List<FieldError> errorsOfTheScene() {
        try {
            plan(scene, new ValidationErrors());
            return List.of();
        } catch (ProblemException refusal) {
            return refusal.errorsOrThrow();
        }
    }

    private RenderPlan plan(RenderRequest request, ValidationErrors errors) {
        return new Input<>(request, errors, null)
                .resolve((given, checks) ->
                        planner.plan(given, List.of(RenderFormat.PNG), checks, skies, (drawn, work) -> {}));
    }
}
