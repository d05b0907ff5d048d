package umbra.renders.preview;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import umbra.engine.camera.ImageSettings;
import umbra.engine.render.PixelRay;
import umbra.engine.scene.Scene;
import umbra.renders.RenderCost;
import umbra.renders.RenderPlanner;
import umbra.renders.request.RenderPlan;
import umbra.renders.request.RenderRequest;
import umbra.renders.request.image.RenderFormat;
import umbra.skies.SkyService;
import umbra.web.Caller;
import umbra.web.Input;
import umbra.web.limits.LimitValidator;
import umbra.web.limits.Limits;
import umbra.web.problem.ValidationErrors;
import umbra.web.tomcat.PendingInputValve;

/** Traces the ray of one pixel at once. */
@RestController
@Tag(name = PreviewController.TAG)
record PixelRayController(RenderPlanner planner, PreviewService work, SkyService skies, Limits limits) {
    @PostMapping("/v1/rays")
    @Operation(summary = "Trace one pixel's ray at once")
    RayResult traceRay(Input<RayRequest> input, HttpServletRequest request, HttpServletResponse response) {
        RenderPlan plan = input.resolve((given, errors) -> {
            ValidationErrors render = errors.within("/render");
            return planner.plan(
                    requireNonNullElse(given.render(), RenderRequest.EMPTY),
                    List.of(RenderFormat.PNG, RenderFormat.NPZ),
                    render,
                    skies,
                    (scene, coreSeconds) -> {
                        checkWithin(errors, "col", given.col(), scene.image().width());
                        checkWithin(errors, "row", given.row(), scene.image().height());
                        // It is followed twice: for its values, and for its path.
                        LimitValidator.checkPreviewWork(
                                limits, render, "/steps", 2 * RenderCost.secondsPerRay(scene), "use fewer steps");
                    });
        });
        Scene scene = plan.scene();
        ImageSettings image = scene.image();
        int column = requireNonNullElse(input.valid().col(), image.width() / 2);
        int row = requireNonNullElse(input.valid().row(), image.height() / 2);
        // JSON may begin with spaces, so those are the heartbeat.
        response.setContentType(MediaType.APPLICATION_JSON_VALUE);
        HeartbeatResponse spaces = new HeartbeatResponse(response, PendingInputValve.of(request));
        spaces.writeBytes(" ".repeat(64).getBytes(StandardCharsets.US_ASCII));
        WorkBudget budget =
                new WorkBudget(limits, "/render/steps", "use fewer steps, or the method auto", spaces::checkCaller);
        return work.run(
                Caller.current(),
                budget,
                () -> RayResult.of(new PixelRay(scene, column, row, work.kernel(), budget), plan, input.warnings()));
    }

    private static void checkWithin(ValidationErrors errors, String name, @Nullable Integer pixel, int count) {
        if (pixel != null && pixel >= count) {
            errors.reject(
                    "/" + name,
                    name + " " + pixel + " lies outside the picture; use a whole number from 0 to " + (count - 1));
        }
    }
}
